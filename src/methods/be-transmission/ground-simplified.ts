import type { Step } from '../../core/trace';
import { drt } from './source';

/** Temperature reduction factor of a floor on the ground, from its equivalent U in W/(m²·K). */
export const groundFactor = (equivalentU: number, step: Step): number =>
  step('a', '', drt('15.2.1', 'Eq. 44'), 1 / (equivalentU + 1));
