import { t, type Text } from '../../../core/text';
import { LU_V_LM } from '../../../functions/lu/dwelling/losses';
import { LU_Q_L_MAX } from '../../../functions/lu/dwelling/requirements';
import { FRACTION } from '../../../functions/measures';
import { LEAST_RECOVERY } from '../../../methods/lu/dwelling/ventilation';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type Form, given, is, type Table, type Term } from '../../kit';
import type { Entry } from '../../kit/quantity';
import { FAILS, orZero, YES_OR_NO } from '../rows';
import type { Dwelling } from './project';

export interface AirHandlerData {
  name: Text;
  airChange?: number;
  recovery?: number;
  fanPower: number;
  centralInFlats?: boolean;
}

function fanCheck(
  table: Table<AirHandlerData>,
  dwelling: Dwelling,
  standard: Term,
  fanPower: Term,
  recovery: Term,
  form: Form,
): Term {
  const flag = (label: Text, when = dwelling.hasWorks, value?: (item: AirHandlerData) => Entry) =>
    table.input({ label, accepts: YES_OR_NO, default: 'no', when, width: 13, value });
  const filter = flag(LU_Q_L_MAX.args.pollen_filter.help);
  const extractOnly = flag(LU_Q_L_MAX.args.extract_only.help);
  const central = flag(
    t('Shared by flats', 'Collective'),
    f`AND(${dwelling.hasWorks},${is(dwelling.category, 'flats')})`,
    (item) => item.centralInFlats,
  );
  const leastRecovery = form.constant({
    label: t('Least efficiency of a heat recovery', 'Rendement minimal d’une récupération de chaleur'),
    clause: hab('1.5'),
    value: LEAST_RECOVERY,
  });
  const limit = table.calc({
    label: t('Fan power must be under', 'Puissance absorbée inférieure à'),
    symbol: 'q_L,max',
    decimals: 3,
    width: 13,
    when: f`AND(${dwelling.hasWorks},NOT(${is(central, 'yes')}))`,
    formula: call(LU_Q_L_MAX, { standard, pollen_filter: filter, extract_only: extractOnly }),
  });
  const tooStrong = f`AND(${given(limit)},${fanPower}>=${orZero(limit)})`;
  return table.calc({
    ...FAILS,
    when: dwelling.hasWorks,
    formula: f`IF(OR(${tooStrong},AND(${recovery}>0,${recovery}<${leastRecovery})),1,0)`,
  }).total;
}

/** The ventilation units, with their totals. `form` takes the constant that their check needs. */
export function airHandlers(
  book: Book,
  dwelling: Dwelling,
  { airVolume, standard, form }: { airVolume: Term; standard: Term; form: Form },
  items?: AirHandlerData[],
) {
  const sheet = book.sheet({
    name: t('Ventilation units', 'Centrales de ventilation'),
    intro: t(
      'Leave the list empty for natural ventilation. A unit serves the whole building at 0.35 1/h all day, unless its row says otherwise. One that serves several flats has no limit on its fan power.',
      'Laissez la liste vide en ventilation naturelle. Une centrale dessert tout le bâtiment à 0,35 1/h en permanence, sauf indication contraire. Une centrale collective, qui dessert plusieurs logements, n’a pas de limite de puissance.',
    ),
  });
  const list = book.list({ id: 'ventilation_units', items, rows: 2 });
  const { args } = LU_V_LM;
  const flows = sheet.table(list, {
    title: t('Flow', 'Débit'),
    name: { label: t('Unit', 'Centrale'), value: (item) => item.name },
  });
  const volume = flows.input({
    label: args.volume.help,
    symbol: 'V_r,L',
    accepts: args.volume,
    default: airVolume,
    total: true,
  });
  const airChange = flows.input({
    label: t('Air change at full load', 'Renouvellement à pleine charge'),
    symbol: 'n_H',
    accepts: args.air_change,
    optional: true,
    width: 15,
    value: (item) => item.airChange,
  });
  const known = flows.input({
    label: t('Or known flow', 'Ou débit connu'),
    symbol: 'V_L',
    accepts: args.flow,
    optional: true,
  });
  const hours = flows.input({
    label: t('Hours a day; 24, or 14 with a known flow', 'Heures par jour ; 24, ou 14 si débit connu'),
    symbol: 't_B,H',
    accepts: args.hours,
    optional: true,
    width: 14,
  });
  const partLoad = flows.input({
    label: t('Air change at part load', 'Renouvellement à charge partielle'),
    symbol: 'n_N',
    accepts: args.part_load,
    optional: true,
    width: 15,
  });
  const flow = flows.calc({
    label: t('Mean flow', 'Débit pondéré'),
    symbol: 'V_L,m',
    formula: call(LU_V_LM, { volume, air_change: airChange, flow: known, hours, part_load: partLoad }),
  });

  const table = sheet.table(list, {
    title: t('Heat recovery and fans', 'Récupération de chaleur et ventilateurs'),
  });
  const recovery = table.input({
    label: t('Certified heat recovery', 'Récupération certifiée'),
    symbol: 'η_L',
    accepts: FRACTION,
    default: 0,
    width: 13,
    value: (item) => item.recovery,
  });
  const fanPower = table.input({
    label: t('Specific fan power', 'Puissance absorbée spécifique'),
    symbol: 'q_L',
    accepts: { unit: 'W/(m³/h)', above: 0, max: 3 },
    value: (item) => item.fanPower,
  });
  const unrecovered = table.calc({
    label: t('Flow not recovered', 'Débit non récupéré'),
    unit: 'm³/h',
    total: true,
    formula: f`${flow}*(1-${recovery})`,
  });
  const power = table.calc({
    label: t('Mean fan power', 'Puissance moyenne'),
    unit: 'W',
    total: true,
    formula: f`${flow}*${fanPower}`,
  });
  const fails = fanCheck(
    sheet.table(list, { title: t('Minimum requirements', 'Exigences minimales') }),
    dwelling,
    standard,
    fanPower,
    recovery,
    form,
  );
  return {
    count: flows.count,
    served: volume.total,
    unrecovered: unrecovered.total,
    power: power.total,
    fails,
  };
}
