import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { ROUNDED_FOR_LIMITS } from './readings';
import { agw2008 } from './source';

export interface Judged {
  area: number;
  transmittance: number;
  resistance?: number;
  /** An element with both limits needs to meet one. */
  uMax?: number;
  rMin?: number;
}

/** The element's area if it misses its limit, otherwise 0. */
export function areaOverLimit(
  { area, transmittance, resistance = 0, uMax, rMin }: Judged,
  step: Step,
): number {
  const clause = agw2008('annex III');
  step.reading(ROUNDED_FOR_LIMITS);
  const meets = [
    uMax &&
      step('U ≤ U_max', '', clause, step('U', 'W/(m²·K)', clause, roundHalfUp(transmittance, 2)) <= uMax),
    rMin && step('R ≥ R_min', '', clause, step('R', 'm²·K/W', clause, roundHalfUp(resistance, 2)) >= rMin),
  ].filter((verdict) => verdict !== undefined);
  return step('A', 'm²', clause, meets.length === 0 || meets.includes(true) ? 0 : area);
}
