import { clamp } from '../../core/numbers';
import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { drt } from './source';

export interface Shape {
  /** A_T, in m². */
  lossArea: number;
  /** In m³. */
  volume: number;
}

/** U_m,ref, in W/(m²·K). */
export function referenceTransmittance({ lossArea, volume }: Shape, step: Step): number {
  const compactness = step('C', 'm', drt('17.1', 'Eq. 49'), volume / lossArea);
  return step('U_m,ref', 'W/(m²·K)', drt('17.3', 'Eq. 52'), clamp((compactness + 2) / 3, 1, 2));
}

/** The K level, from the winter H_T in W/K. */
export function kLevel(heatTransfer: number, shape: Shape, step: Step): number {
  const mean = step('U_m', 'W/(m²·K)', drt('17.2', 'Eq. 50'), heatTransfer / shape.lossArea);
  const level = step('K', '', drt('17.3', 'Eq. 51'), (100 * mean) / referenceTransmittance(shape, step));
  return step('K', '', drt('17.3'), roundHalfUp(level), 'rounded, a half going up');
}
