import type { Step } from '../../core/trace';
import { drt } from './source';

export type HeatFlow = 'horizontal' | 'up' | 'down';
export type Boundary = 'outside' | 'inside' | 'ground';

const TABLE_1 = drt('5.3', 'Table 1');
export const R_SI: Record<HeatFlow, number> = { up: 0.1, horizontal: 0.13, down: 0.17 };
export const R_SE = 0.04;

/** Surface resistance on the warm side, in m²·K/W. */
export const insideResistance = (heatFlow: HeatFlow, step: Step): number =>
  step.table('R_si', 'm²·K/W', TABLE_1, R_SI[heatFlow], `heat flow ${heatFlow}`);

/** Surface resistance on the cold side, in m²·K/W. */
export function outsideResistance(heatFlow: HeatFlow, boundary: Boundary, step: Step): number {
  if (boundary === 'outside') return step.table('R_se', 'm²·K/W', TABLE_1, R_SE, 'outside air');
  if (boundary === 'ground') return step('R_se', 'm²·K/W', drt('15.2.1', 'Eq. 43'), 0, 'against the ground');
  return step('R_se', 'm²·K/W', drt('6.1', 'note 2'), R_SI[heatFlow], 'R_si on both faces');
}
