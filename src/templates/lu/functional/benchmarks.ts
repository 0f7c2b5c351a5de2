import { t, type Text } from '../../../core/text';
import {
  LU_E_REF_FLAT,
  LU_E_REF_HEAT,
  LU_E_REF_SERVERS,
  LU_E_REF_SERVICES,
} from '../../../functions/lu/functional/consumption';
import { FLAT_CATEGORIES, SERVER_LEVELS } from '../../../functions/lu/words/functional';
import type { Energy } from '../../../methods/lu/functional/consumption';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, type Formula, iff, is, type Term } from '../../kit';
import { orZero, PER_AREA, YES_OR_NO, ZERO } from '../rows';
import type { Energies } from './classes';
import type { Functional } from './project';

export interface BenchmarkData {
  storeys: number;
  lift: boolean;
  servers: keyof typeof SERVER_LEVELS;
}

const SHEET = {
  name: t('Benchmarks', 'Valeurs de référence'),
  title: t('Consumption against its benchmarks', 'Consommation et valeurs de référence'),
  intro: t(
    'Metered consumption is compared with these estimates. It gets no class.',
    'La consommation mesurée est comparée à ces estimations. Elle ne reçoit pas de classe.',
  ),
};

const KINDS = {
  'from the calculation': { fr: 'd’après le calcul', nl: 'uit de berekening' },
  ...FLAT_CATEGORIES,
};

export function benchmarks(
  book: Book,
  { area, isWhole }: Functional,
  { own, needs }: Pick<Energies, 'own' | 'needs'>,
  data?: BenchmarkData,
) {
  const form = book.sheet(SHEET).form();
  const category = form.input({
    label: t(
      'Benchmarks: calculated, or flat for these uses',
      'Valeurs de référence : calculées, ou forfaitaires pour ces usages',
    ),
    clause: LU_E_REF_FLAT.clause,
    name: 'Benchmark_kind',
    accepts: { choices: KINDS },
    default: 'from the calculation',
  });
  const isFlat = is(category, 'workshop or garage', 'indoor pool');
  const when = f`AND(${isWhole},NOT(${isFlat}))`;
  const { args } = LU_E_REF_SERVICES;
  const storeys = form.input({
    label: args.storeys.help,
    clause: fon('7.3'),
    name: 'Storeys',
    accepts: args.storeys,
    decimals: 0,
    when,
    value: data?.storeys,
  });
  const lift = form.input({
    label: args.lift.help,
    clause: fon('7.3'),
    name: 'Lift',
    accepts: YES_OR_NO,
    when,
    value: data?.lift,
  });
  const hasServers = f`AND(${when},NOT(${needs.hasServerRoom}))`;
  const level = form.input({
    label: LU_E_REF_SERVERS.args.level.help,
    clause: LU_E_REF_SERVERS.clause,
    name: 'Servers',
    accepts: LU_E_REF_SERVERS.args.level,
    when: hasServers,
    value: data?.servers,
  });
  const row = (label: Text, symbol: string, formula: Formula) =>
    form.calc({ ...PER_AREA, label, symbol, clause: fon('7.1'), when, formula });
  const fuel = row(LU_E_REF_HEAT.args.fuel.help, 'Q_f,brenn', f`${own.fuel}/${area}`);
  const plant = row(
    t('Calculated electricity', 'Besoin en énergie finale électrique'),
    'Q_f,s',
    f`${own.electricity}/${area}`,
  );
  const services = row(
    t('Lifts and sundry services', 'Ascenseurs et services divers'),
    'e_Ref,ds',
    call(LU_E_REF_SERVICES, { storeys, lift }),
  );
  const servers = row(
    t(
      'Central computing; 0 if a zone is a server room',
      'Services centraux ; 0 si une zone est un local de serveurs',
    ),
    'e_Ref,cs',
    iff(hasServers, call(LU_E_REF_SERVERS, { level }), ZERO),
  );
  const benchmark = (kind: Energy, label: Text, symbol: string, calculated: Term) => {
    const caption = { ...PER_AREA, label, symbol, clause: fon('7.1') };
    const formula = iff(isFlat, call(LU_E_REF_FLAT, { kind, category }), calculated);
    return {
      ...caption,
      value: form.calc({
        ...caption,
        name: `Benchmark_${kind}`,
        result: true,
        when: f`OR(${isFlat},${isWhole})`,
        formula,
      }),
    };
  };
  return {
    form,
    usesFuel: f`${orZero(fuel)}>0`,
    heat: benchmark(
      'heat',
      t('Benchmark for heat', 'Valeur de référence chaleur'),
      'e_Ref,w',
      call(LU_E_REF_HEAT, { fuel }),
    ),
    electricity: benchmark(
      'electricity',
      t('Benchmark for electricity', 'Valeur de référence électricité'),
      'e_Ref,s',
      f`${plant}+${needs.equipment}+${services}+${servers}`,
    ),
  };
}
