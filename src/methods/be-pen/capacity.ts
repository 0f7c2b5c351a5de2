import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { pen } from './source';

/** Table 10, in kJ/(m²·K), behind none, one or both of a closed false ceiling and a raised floor. */
const SPECIFIC = { light: [55, 55, 55], medium: [180, 110, 55], heavy: [360, 180, 55] };

export type FloorMass = keyof typeof SPECIFIC;

/** Up to this, in kJ/(m²·K), a floor counts as light for night ventilation. */
export const LIGHT_FLOOR = 180;

export const specificCapacity = (mass: FloorMass, ceiling: boolean, raised: boolean, step: Step): number =>
  step.table(
    'D',
    'kJ/(m²·K)',
    pen('5.9.2', 'Table 10'),
    at(SPECIFIC[mass], Number(ceiling) + Number(raised)),
    mass,
  );

export interface MassiveLayer {
  /** In m. */
  thickness: number;
  conductivity: number;
  /** Of the whole construction. */
  total: number;
  /** The layers between it and the room: their thickness and resistance. */
  depth: number;
  resistance: number;
}

/** The part of a layer that stores heat, in m. */
export function activeThickness(
  { thickness, conductivity, total, depth, resistance }: MassiveLayer,
  step: Step,
): number {
  const active = Math.min(thickness, (0.25 - resistance) * conductivity, 0.1 - depth, total / 2 - depth);
  return step('d', 'm', pen('5.9.3'), Math.max(0, active));
}
