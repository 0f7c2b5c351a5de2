import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { numerical } from '../be-junctions/source';
import { type HeatFlow, insideResistance, outsideResistance } from '../be-transmission/surface-resistance';
import { UNHEATED_SIGNS, UNHEATED_SURFACES } from './readings';

/** U_2 of an element towards an unheated space, cellar or crawl space, in W/(m²·K). No reduction factor enters. */
export function unheatedTransmittance(layers: number, heatFlow: HeatFlow, step: Step): number {
  step.reading(UNHEATED_SIGNS);
  step.reading(UNHEATED_SURFACES);
  return step(
    'U_2',
    'W/(m²·K)',
    numerical('7.2', 'Eq. 10'),
    1 / (2 * insideResistance(heatFlow, step) + layers),
  );
}

export interface Frame {
  depth: number;
  transmittance: number;
  /** Whether it has a thermal break that the wall's insulation does not meet. */
  breakApart: boolean;
  heatFlow: HeatFlow;
}

/** λ of the plain block that has the U of a frame, in W/(m·K). */
export function frameConductivity({ depth, transmittance, breakApart, heatFlow }: Frame, step: Step): number {
  const clause = numerical('7.4.2', 'Eq. 14');
  if (breakApart) {
    throw new InputError(
      'break_apart is yes: such a frame must be drawn in detail, not as one block.',
      numerical('7.4.2'),
    );
  }
  const surfaces = insideResistance(heatFlow, step) + outsideResistance(heatFlow, 'outside', step);
  if (1 / transmittance <= surfaces) {
    const most = (1 / surfaces).toFixed(2);
    throw new InputError(`u_f is ${transmittance}; no block has a U of ${most} W/(m²·K) or more.`, clause);
  }
  return step('λ′_f', 'W/(m·K)', clause, depth / (1 / transmittance - surfaces));
}

/** U of an element with studs, rafters or rails, from a model of it alone, in W/(m²·K). */
export const numericalTransmittance = (
  heatFlow: number,
  temperatureDifference: number,
  area: number,
  step: Step,
): number => step('U', 'W/(m²·K)', numerical('7.5', 'Eq. 15'), heatFlow / (area * temperatureDifference));
