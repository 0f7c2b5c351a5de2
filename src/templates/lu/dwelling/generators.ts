import { t } from '../../../core/text';
import { LU_AUX_H, LU_AUX_H_EXISTING, LU_E_H, LU_E_H_EXISTING } from '../../../functions/lu/dwelling/heating';
import type { Carrier } from '../../../methods/lu/carriers';
import type { Location } from '../../../methods/lu/dwelling/by-area';
import type { Combination } from '../../../methods/lu/dwelling/heating-plant';
import { PAIRS, WOODS } from '../../../methods/lu/dwelling/pairings';
import type { HeatGenerator } from '../../../methods/lu/dwelling/tables/generators';
import { hab } from '../../../methods/lu/source';
import { call, f, type Form, iff, is, join, type Term } from '../../kit';
import { orZero, PER_AREA, replaceable } from '../rows';
import type { Dwelling } from './project';
import { EXPENDITURE, SMALL_ENERGY, supply, wordsOf } from './supply';

export interface GeneratorData {
  kind: HeatGenerator;
  location?: Location;
  carrier?: Carrier;
}

export interface Duty {
  /** Of its defined names. */
  prefix: string;
  role: 'base' | 'peak';
  combination: Term<Combination>;
  share: Term;
  when?: Term;
  circuit: Term;
  /** q_H, and Q_H with the losses of pipes and tank. */
  need: Term;
  supplied: Term;
}

/** Refuses a generator that is not the one that its combination names. */
const unlessPaired = ({ role, combination }: Duty) => ({
  when(entry: Term<string>) {
    const tests = Object.entries(PAIRS).map(([pair, patterns]) => {
      const fitting = wordsOf(entry).filter((kind) => patterns[role].test(kind));
      return f`AND(${is(combination, pair as Combination)},NOT(${is(entry, ...fitting)}))`;
    });
    return f`OR(${join(tests, ',')})`;
  },
  reason: t('not in the chosen combination', 'hors de la combinaison choisie'),
});

/** One heat generator, by the tables for new plant or the simplified ones. */
export function heatGenerator(form: Form, dwelling: Dwelling, duty: Duty, data?: GeneratorData) {
  const { area: a_n, category, isDetailed, isSimplified, pipeInsulation } = dwelling;
  const { prefix, share, when, circuit } = duty;
  const andWhen = (condition: Term) => (when ? f`AND(${when},${condition})` : condition);
  const generator = form.input({
    label: LU_E_H.args.generator.help,
    clause: LU_E_H.clause,
    name: `${prefix}_generator`,
    accepts: LU_E_H.args.generator,
    when: andWhen(isDetailed),
    value: data?.kind,
    refuse: unlessPaired(duty),
  });
  const isBoiler = is(generator, 'standard boiler', 'low-temperature boiler', 'condensing boiler');
  const location = form.input({
    label: t('Boiler, relative to the envelope', 'Chaudière, par rapport à l’enveloppe'),
    name: `${prefix}_location`,
    accepts: LU_E_H.args.location,
    when: isBoiler,
    value: data?.location,
  });
  const old = form.input({
    label: LU_E_H_EXISTING.args.generator.help,
    clause: LU_E_H_EXISTING.clause,
    name: `${prefix}_existing`,
    accepts: LU_E_H_EXISTING.args.generator,
    when: andWhen(isSimplified),
    refuse: unlessPaired(duty),
  });
  const { carrier, buys } = supply(form, prefix, [generator, old], data?.carrier, when);
  const factor = replaceable(form, {
    label: t('Expenditure factor', 'Facteur de dépense'),
    symbol: 'e_E,H',
    clause: hab('5.2.4'),
    name: `${prefix}_factor`,
    when,
    formula: iff(
      isSimplified,
      call(LU_E_H_EXISTING, { generator: old, category, q_h: duty.need, insulation: pipeInsulation }),
      call(LU_E_H, { generator, a_n, circuit, location: f`IF(${isBoiler},${location},"inside")` }),
    ),
    enteredInstead: { accepts: EXPENDITURE },
  });
  const auxiliary = form.calc({
    ...PER_AREA,
    label: t('Auxiliary energy', 'Énergie auxiliaire'),
    symbol: 'q_H,Hilf',
    clause: hab('5.4.2'),
    name: `${prefix}_auxiliary`,
    when,
    formula: iff(
      isSimplified,
      call(LU_AUX_H_EXISTING, { generator: old, category }),
      call(LU_AUX_H, { generator, a_n }),
    ),
    enteredInstead: { accepts: SMALL_ENERGY },
  });
  const final = form.calc({
    ...PER_AREA,
    label: t('Final energy', 'Énergie finale'),
    symbol: 'Q_E,H',
    clause: hab('5.2.4'),
    when,
    formula: f`${duty.supplied}*${share}*${factor}`,
  });
  return {
    generator,
    old,
    burnsWood: is(carrier, ...WOODS),
    purchase: buys(final),
    auxiliary: f`${share}*${orZero(auxiliary)}`,
  };
}
