import { sum } from '../../core/numbers';
import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { airtightness, fans } from './source';

/** v_50 in m³/(h·m²), from the flows of both modes and the loss areas of the units tested together. */
export function specificLeakage(over: number, under: number, areas: readonly number[], step: Step): number {
  const flow = step('V_50', 'm³/h', airtightness('3.5.3'), (over + under) / 2);
  const area = step('A_test', 'm²', airtightness('3.5.1'), sum(areas));
  return step('v_50', 'm³/(h·m²)', airtightness('1.1'), flow / area);
}

/** The power to report for a fan group, in whole watts. Nothing may be deducted from the readings. */
export function reportedPower(readings: readonly number[], step: Step): number {
  const measured = step('P_measured', 'W', fans('3'), sum(readings));
  return step('P_elec', 'W', fans('4'), roundHalfUp(measured), 'rounded to the unit');
}
