import { sum } from '../../core/numbers';
import { at, interpolate } from '../../core/tables';
import type { Step } from '../../core/trace';
import { HEAT_PUMP_CLASSES } from '../be-per/tables/preferred-shares';
import type { Served } from './hot-water';
import { COOLING_BANDS, PROFILE_COLUMNS, UNRATED_HEAT_PUMP, VRF_SUM } from './readings';
import { annexX, type Edition, pen } from './source';
import {
  FLUCTUATING_HEAT_PUMP_SHARES,
  GENERAL_SHARES,
  STEADY_HEAT_PUMP_SHARES,
} from './tables/preferred-shares';
import { parameter } from './uses';

export interface Preferred {
  kind: 'cogeneration' | 'outdoor-air heat pump' | 'other';
  /** More than half of the area that it heats has a constant profile. */
  steady: boolean;
  additive: boolean;
  largeStore: boolean;
  /** X_HP. */
  performance?: number;
}

const read = (table: number[][], load: number, column: number) =>
  interpolate(
    table.map((row) => at(row, 0)),
    load,
    (row) => at(at(table, row), column + 1),
  );

function cogenerationShare(load: number, largeStore: boolean): number {
  if (load >= (largeStore ? 0.42 : 0.92)) return 0.77 / (load + 0.62);
  if (largeStore) return load >= 0.25 ? 0.94 * load + 0.345 : Math.max(0, 2.9 * load - 0.145);
  return load >= 0.6 ? 0.5 : Math.max(0, 1.25 * load - 0.25);
}

/** The month's share of the heat that the preferred one of several generators supplies, at the load x_m. */
export function preferredHeatShare(
  load: number,
  { kind, steady, additive, largeStore, performance }: Preferred,
  step: Step,
): number {
  const note = `${steady ? 'constant' : 'fluctuating'} profile, ${additive ? 'additive' : 'switched'} control`;
  const share = (table: number, value: number, row = note) =>
    step.table('f_heat,pref', '', pen('7.3.1', `Table ${table}`), value, row);
  if (kind === 'cogeneration')
    return share(18, cogenerationShare(load, largeStore), largeStore ? 'large store' : 'small store');
  step.reading(PROFILE_COLUMNS);
  if (kind === 'other') return share(47, read(GENERAL_SHARES, load, (steady ? 0 : 2) + Number(additive)));
  if (performance === undefined) step.reading(UNRATED_HEAT_PUMP);
  const rank = HEAT_PUMP_CLASSES.filter((from) => (performance ?? 0) >= from).length;
  return share(
    48,
    read(
      steady ? STEADY_HEAT_PUMP_SHARES : FLUCTUATING_HEAT_PUMP_SHARES,
      load,
      rank + (additive ? HEAT_PUMP_CLASSES.length + 1 : 0),
    ),
  );
}

/** The shares of table 19, then of table 11 of annex X, each from this ratio of the powers on. */
const BANDS = {
  cooling: [
    [0, 0.1],
    [0.1, 0.2],
    [0.2, 0.5],
    [0.3, 0.8],
    [0.5, 1],
  ],
  'heat pump': [
    [0, 0],
    [0.1, 0.48],
    [0.2, 0.79],
    [0.3, 0.93],
    [0.4, 0.97],
    [0.6, 0.98],
    [0.8, 1],
  ],
  other: [
    [0, 0],
    [0.2, 0.5],
    [0.3, 0.8],
    [0.4, 1],
  ],
};

/** The preferred generator's share from its power and that of the others: for cooling, and for heating by annex X. */
export function shareByPower(
  kind: keyof typeof BANDS,
  preferred: number,
  others: number,
  step: Step,
): number {
  step.reading(COOLING_BANDS);
  const clause = kind === 'cooling' ? pen('7.3.2', 'Table 19') : annexX('7.3.1', 'Table 11');
  const ratio = step('β_gen', '', clause, preferred / (preferred + others));
  const band = BANDS[kind].findLastIndex((row) => ratio >= at(row, 0) - 1e-12);
  return step.table('f_pref', '', clause, at(at(BANDS[kind], band), 1), kind);
}

/** The heating efficiency of a multi-split system whose combination is not documented (Eq. 411). */
export const UNDOCUMENTED_MULTI_SPLIT = 3.3;

/** C_rec of the parts on one VRF system. */
export function simultaneity(parts: readonly Served[], step: Step): number {
  const [largest, ...others] = parts
    .toSorted((a, b) => b.area - a.area)
    .map(({ use, area }) => ({ area, constant: parameter(use, 'c_rec', step) }));
  const areaOf = (some: readonly { area: number }[]) => sum(some.map(({ area }) => area));
  const raised =
    largest?.constant === 1.08 &&
    areaOf(others.filter(({ constant }) => constant === 1.08)) > 0.25 * areaOf(parts);
  return step('C_rec', '', pen('7.5.1.1', 'Table 49'), raised ? 1.25 : (largest?.constant ?? 1));
}

/** f_rec of a VRF system that moves heat from the rooms that it cools to those that it heats. */
export function recoveryFactor(
  heat: number,
  cold: number,
  constant: number,
  edition: Edition,
  step: Step,
): number {
  const heating = heat + cold === 0 ? 1 : heat / (heat + cold);
  const mixed = (exponent: number) => heating ** exponent + (1 - heating) ** exponent;
  if (edition === 'annex X') return step('f_rec', '', annexX('7.5.1'), 0.85 * mixed(1.2));
  step.reading(VRF_SUM);
  return step('f_rec', '', pen('7.5.1.1', 'Eq. 414'), mixed(constant));
}

/** For the longest pipe of a VRF system, in m. Annex X has no such factor. */
export function pipeFactor(heats: boolean, length: number | undefined, edition: Edition, step: Step): number {
  if (edition === 'annex X') return step('f_length', '', annexX('7.5'), 1);
  const clause = heats ? pen('7.5.1.2', 'Eq. 415') : pen('7.5.2.4', 'Eq. 416');
  if (length === undefined) return step.byDefault('f_length', '', clause, heats ? 0.9 : 0.7);
  return step('f_length', '', clause, Math.min(1, 1 - (length - 7) * (heats ? 0.00035 : 0.001)));
}
