import { InputError } from '../../../core/errors';
import { roundHalfUp } from '../../../core/rounding';
import type { Step } from '../../../core/trace';
import { HOURS_PER_DAY } from '../calendar';
import { hab } from '../source';

/** In 1/h (§5.2.1.5). */
export const HYGIENIC_AIR_CHANGE = 0.35;
export const USE_AIR_CHANGE = 0.05;

/** In Wh/(m³·K). */
export const AIR_CAPACITY = 0.34;

/** 185 days (§5.4.1). */
export const FAN_HOURS = 4440;

/** §1.5. */
export const LEAST_RECOVERY = 0.75;

/** Table 11. */
export const WIND_COEFFICIENTS = { none: 0.1, medium: 0.07, high: 0.04 };

/** §5.2.1.5. */
export const GROUND_EXCHANGERS = { none: 0, standard: 0.2, 'over 40 m': 0.3 };

/** Table 2, in 1/h. */
export const N50_LIMITS = {
  'without ventilation plant': 3,
  'with ventilation plant': 1.5,
  'energy-saving house': 1.5,
  'low-energy house': 1,
  'passive house': 0.6,
};
export type Standard = keyof typeof N50_LIMITS;

/** Table 18, in 1/h. */
export const N50_EXISTING = { leaky: 8, 'rather leaky': 6, tight: 4, 'partly renovated': 3, renovated: 2 };

export interface AirHandler {
  /** The air volume that it serves, in m³. */
  volume: number;
  /** At full load: in 1/h, or in m³/h if the flow is known. */
  airChange?: number;
  flow?: number;
  hours?: number;
  partLoad?: number;
}

/** The flow weighted by running time, in m³/h. */
export function meanFlow({ volume, airChange, flow, hours, partLoad }: AirHandler, step: Step): number {
  const clause = hab('5.4.1');
  if (airChange !== undefined && flow !== undefined)
    throw new InputError('Give air_change or flow, not both.', clause);
  const full =
    flow === undefined
      ? (airChange ?? step.byDefault('n_H', '1/h', clause, HYGIENIC_AIR_CHANGE))
      : step('n_H', '1/h', clause, flow / volume);
  const fullHours = hours ?? step.byDefault('t_B,H', 'h', clause, flow === undefined ? HOURS_PER_DAY : 14);
  const part = partLoad ?? step.byDefault('n_N', '1/h', clause, HYGIENIC_AIR_CHANGE);
  const mean = (full * fullHours + part * (HOURS_PER_DAY - fullHours)) / HOURS_PER_DAY;
  const note = mean < HYGIENIC_AIR_CHANGE - 1e-9 ? 'raised to 0.35 1/h' : undefined;
  return step('V_L,m', 'm³/h', clause, volume * Math.max(HYGIENIC_AIR_CHANGE, mean), note);
}

export function naturalVolume(volume: number, served: number, step: Step): number {
  const clause = hab('5.2.1.5');
  if (served > volume * (1 + 1e-9)) {
    throw new InputError(`served is ${served} m³, more than the whole air volume of ${volume} m³.`, clause);
  }
  return step('V_r', 'm³', clause, Math.max(0, volume - served));
}

const FAN_REDUCTIONS: Partial<Record<Standard, number>> = { 'low-energy house': 0.05, 'passive house': 0.1 };

/** In W/(m³/h); the fan must stay strictly under it. */
export function fanLimit(standard: Standard, filter: boolean, extractOnly: boolean, step: Step): number {
  const clause = hab('1.5', 'Table 4');
  const listed = step.table(
    'q_L',
    'W/(m³/h)',
    clause,
    filter ? 0.6 : 0.5,
    filter ? 'with pollen filter' : 'no pollen filter',
  );
  const limit = listed * (extractOnly ? 0.75 : 1) - (FAN_REDUCTIONS[standard] ?? 0);
  return step('q_L,max', 'W/(m³/h)', clause, roundHalfUp(limit, 6), standard);
}
