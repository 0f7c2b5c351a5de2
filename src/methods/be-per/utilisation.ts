import type { Step } from '../../core/trace';
import { utilisation } from '../../core/utilisation';
import { per } from './source';

export type Construction = 'heavy' | 'semi-heavy' | 'slightly heavy' | 'light';

/** Table 41, in J/K for each m³. */
const SPECIFIC_CAPACITY: Record<Construction, number> = {
  heavy: 123_000,
  'semi-heavy': 87_000,
  'slightly heavy': 55_000,
  light: 37_000,
};

/** In seconds. */
const REFERENCE_TIME_CONSTANT = 54_000;

/** Effective thermal capacity of an energy sector by the simplified method, in J/K. */
export function thermalCapacity(construction: Construction, volume: number, step: Step): number {
  const clause = per('7.6.2', 'Table 41');
  const specific = step.table('C/V', 'J/(K·m³)', clause, SPECIFIC_CAPACITY[construction], construction);
  return step('C', 'J/K', clause, specific * volume);
}

/** Share of the gains that is put to use, from the gain-to-loss ratio and the time constant in seconds. */
export function utilisationFactor(ratio: number, timeConstant: number, step: Step): number {
  const exponent = step('a', '', per('7.6', 'Eq. 25'), 1 + timeConstant / REFERENCE_TIME_CONSTANT);
  return step('η_util', '', per('7.6', 'Eq. 23'), utilisation(ratio, exponent));
}
