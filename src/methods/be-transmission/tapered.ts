import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { drt } from './source';

export interface Wedge {
  shape: 'rectangle' | 'thick apex' | 'thin apex' | 'three depths';
  /** R_0 of all the rest, surfaces included; the wedge's R at its thickest corner, and at the middle one. */
  base: number;
  greatest: number;
  middle: number;
  slope: number;
}

const STEEPEST = 0.05;
const EQUATIONS = { rectangle: 15, 'thick apex': 16, 'thin apex': 17, 'three depths': 18 };

/** Where a formula would divide next to nothing by next to nothing, its limit stands in. */
const NEGLIGIBLE = 1e-6;

function meanTransmittance({ shape, base: r0, greatest: r2, middle: r1, ...rest }: Wedge): number {
  if (r2 < NEGLIGIBLE * r0) return 1 / r0;
  const log = Math.log1p(r2 / r0);
  if (shape === 'rectangle') return log / r2;
  if (shape === 'thick apex') return (2 / r2) * ((1 + r0 / r2) * log - 1);
  if (shape === 'thin apex') return (2 / r2) * (1 - (r0 / r2) * log);
  if (r1 < NEGLIGIBLE * r2 || r2 - r1 < NEGLIGIBLE * r2) {
    return meanTransmittance({
      ...rest,
      base: r0,
      greatest: r2,
      middle: r1,
      shape: r1 < r2 / 2 ? 'thick apex' : 'thin apex',
    });
  }
  const terms = r0 * r1 * log - r0 * r2 * Math.log1p(r1 / r0) + r1 * r2 * Math.log((r0 + r2) / (r0 + r1));
  return (2 * terms) / (r1 * r2 * (r2 - r1));
}

/** Mean U over one part of a tapered roof, in W/(m²·K). */
export function taperedTransmittance(wedge: Wedge, step: Step): number {
  if (wedge.slope > STEEPEST) {
    throw new InputError(
      `slope is ${wedge.slope}; over 0.05 (5 %), a numerical calculation is needed.`,
      drt('7.4.1', 'note'),
    );
  }
  if (wedge.middle > wedge.greatest) throw new InputError('middle_thickness cannot exceed thickness.');
  const clause = drt('7.4.3', `Eq. ${EQUATIONS[wedge.shape]}`);
  step(wedge.shape === 'three depths' ? 'R_2' : 'R_1', 'm²·K/W', clause, wedge.greatest);
  return step('U', 'W/(m²·K)', clause, meanTransmittance(wedge), wedge.shape);
}
