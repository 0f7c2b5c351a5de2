import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import type { Step } from '../../../core/trace';
import { thE } from '../sources';
import { OPAQUE_SOLAR_FACTOR } from './readings';

/** Summer surface coefficients of §2.1.1, in W/(m²·K). */
export const OUTER_SURFACE = 13.5;
const INNER_SURFACE = 8;

/** In kJ/K for each m² of floor. */
const FURNITURE = 20;

export function summerTransmittance(winter: number, winterSurfaces: number, step: Step): number {
  const resistance = step('R', 'm²·K/W', thE('2.1.1'), 1 / winter - winterSurfaces);
  const total = resistance + 1 / INNER_SURFACE + 1 / OUTER_SURFACE;
  if (total <= 0) throw new InputError('u_winter is too high for r_surfaces.', thE('2.1.1'));
  return step('U_été', 'W/(m²·K)', thE('2.1.1'), 1 / total);
}

export function opaqueSolarFactor(absorptance: number, coefficient: number, step: Step): number {
  step.reading(OPAQUE_SOLAR_FACTOR);
  return step('S_f', '', thE('7.3.4'), (absorptance * coefficient) / OUTER_SURFACE);
}

export interface Component {
  area: number;
  capacity: number;
}

export const dailyCapacity = (components: readonly Component[], floorArea: number, step: Step): number =>
  step(
    'C_m',
    'kJ/K',
    thE('2.1.3', 'Eq. B11'),
    sum(components.map(({ area, capacity }) => area * capacity)) + FURNITURE * floorArea,
  );

export function massArea(components: readonly Component[], floorArea: number, step: Step): number {
  const squares = sum(components.map(({ area, capacity }) => area * capacity ** 2));
  return step(
    'A_m',
    'm²',
    thE('2.1.3', 'Eq. B12'),
    dailyCapacity(components, floorArea, step) ** 2 / squares,
  );
}
