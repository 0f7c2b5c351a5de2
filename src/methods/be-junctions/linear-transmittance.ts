import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { numerical } from './source';

export interface JunctionModel {
  /** Φ_2D, in W. */
  heatFlow: number;
  /** θ_i − θ_e, in K. */
  temperatureDifference: number;
  /** On exterior dimensions. */
  elements: readonly { transmittance: number; area: number }[];
  length: number;
}

/** Linear thermal transmittance of a junction on exterior dimensions, in W/(m·K). Negative at most outer corners. */
export function linearTransmittance(model: JunctionModel, step: Step): number {
  const { heatFlow, temperatureDifference, elements, length } = model;
  const conductance = sum(elements.map(({ transmittance, area }) => transmittance * area));
  const plainFlow = step('Φ_1D', 'W', numerical('7.1', 'Eq. 6'), conductance * temperatureDifference);
  return step(
    'Ψ_e',
    'W/(m·K)',
    numerical('7.1', 'Eq. 5'),
    (heatFlow - plainFlow) / (length * temperatureDifference),
  );
}
