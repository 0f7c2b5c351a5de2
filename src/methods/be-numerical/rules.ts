import { isAir, type Model, modelError } from '../../conduction/model';
import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { numerical } from '../be-junctions/source';
import { CUT_OFF_THICKNESS } from './readings';

export type SoilDirection = 'inside' | 'outside' | 'below';

export const SOIL_RULE = numerical('6.1.1.2');

/** In W/(m·K), by §6.2.1. */
export const SOIL_CONDUCTIVITY = 2;

/** In m: with a building this wide, the soil reaches the 4 m and 20 m that are always enough. */
export const WIDEST_NEEDED = 8;

const SOIL_PER_WIDTH: Record<SoilDirection, number> = { inside: 0.5, outside: 2.5, below: 2.5 };

/** How far a flanking element must run on from the junction, in m. */
export function cutOffDistance(thickness: number, step: Step): number {
  step.reading(CUT_OFF_THICKNESS);
  return step('d_min', 'm', numerical('6.1.1.1', 'Eq. 1'), Math.max(1, 3 * thickness));
}

/** How far the soil must be modelled, in m. */
export function soilExtent(width: number, direction: SoilDirection, step: Step): number {
  const counted = step('b', 'm', SOIL_RULE, Math.min(width, WIDEST_NEEDED), 'no more than 8 m need count');
  return step('extent', 'm', SOIL_RULE, SOIL_PER_WIDTH[direction] * counted, direction);
}

/** θ_i − θ_e of a model, in K. The annex knows two temperatures only. */
export function temperatureDifference({ blocks }: Model, step: Step): number {
  const clause = numerical('6.2.3');
  const airs = blocks.filter(isAir);
  const temperatures = airs.map(({ temperature }) => temperature);
  const [inside, outside] = [Math.max(...temperatures), Math.min(...temperatures)];
  if (!(inside > outside)) throw modelError('needs air at two temperatures: rows with λ empty, θ and R_s.');
  const third = airs.find(({ temperature }) => temperature !== inside && temperature !== outside);
  if (third) {
    throw new InputError(
      `blocks, row ${third.row}, is air at a third temperature, ${third.temperature} °C. An unheated space, cellar or crawl space takes the outside temperature.`,
      clause,
    );
  }
  return step(
    'θ_i − θ_e',
    'K',
    clause,
    step('θ_i', '°C', clause, inside) - step('θ_e', '°C', clause, outside),
  );
}
