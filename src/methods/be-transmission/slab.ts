import type { Citation } from '../../core/citation';
import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { GROUND_SURFACES } from './readings';
import { drt } from './source';
import { R_SE, R_SI } from './surface-resistance';

/** λ_g, in W/(m·K). */
export const SOIL = 2;

export interface Floor {
  area: number;
  perimeter: number;
  wallThickness: number;
  /** Surface to surface, of the floor that lies on the soil; in m²·K/W. */
  resistance: number;
}

/** B′, in m. */
export const characteristicSize = ({ area, perimeter }: Floor, step: Step): number =>
  step('B′', 'm', drt('F.1.2', 'Eq. 57'), area / (0.5 * perimeter));

/** d_t or d_g, in m. */
export function floorThickness(
  floor: Pick<Floor, 'wallThickness' | 'resistance'>,
  symbol: string,
  clause: Citation,
  step: Step,
): number {
  step.reading(GROUND_SURFACES);
  return step(symbol, 'm', clause, floor.wallThickness + SOIL * (R_SI.down + floor.resistance + R_SE));
}

export const littleInsulated = (size: number, thickness: number): number =>
  ((2 * SOIL) / (Math.PI * size + thickness)) * Math.log1p((Math.PI * size) / thickness);

/** U of a floor on soil, by the branch that its equivalent thickness calls for. */
export function onSoil(
  size: number,
  thickness: number,
  symbol: string,
  clause: Citation,
  step: Step,
): number {
  if (thickness < size) return step(symbol, 'W/(m²·K)', clause, littleInsulated(size, thickness));
  return step(symbol, 'W/(m²·K)', clause, SOIL / (0.457 * size + thickness), 'well insulated');
}

export function slabTransmittance(floor: Floor, edge: number, step: Step): number {
  const size = characteristicSize(floor, step);
  const thickness = floorThickness(floor, 'd_t', drt('F.2.2', 'Eq. 59'), step);
  const plain = onSoil(size, thickness, 'U_0', drt('F.2.2', 'Eq. 60'), step);
  const transmittance = plain + (2 * edge) / size;
  if (transmittance <= 0)
    throw new InputError(
      `psi_edge is ${edge}; it outweighs the whole loss of so small a floor.`,
      drt('F.2.2', 'Eq. 61'),
    );
  return step('U', 'W/(m²·K)', drt('F.2.2', 'Eq. 61'), transmittance);
}

export interface EdgeStrip {
  position: 'horizontal' | 'vertical';
  /** D and d_n, in m. */
  extent: number;
  thickness: number;
  conductivity: number;
  /** The share of the perimeter without it, and the number of breaks. */
  missing: number;
  breaks: number;
}

const MOST_MISSING = 0.15;
const MOST_BREAKS = 15;

/** Ψ_e,edge in W/(m·K), never positive. U is linear in it, so the weighting of §15.3 is applied to it. */
export function edgeEffect(
  strip: EdgeStrip,
  floor: Pick<Floor, 'wallThickness' | 'resistance'>,
  step: Step,
): number {
  const { position, extent, thickness, conductivity, missing, breaks } = strip;
  const [symbol, unit] = ['Ψ_e,edge', 'W/(m·K)'];
  if (missing > 0 !== breaks > 0)
    throw new InputError('missing_share and breaks go together: give both, or neither.', drt('15.3'));
  if (missing > MOST_MISSING + 1e-12 || breaks > MOST_BREAKS) {
    return step(symbol, unit, drt('15.3'), 0, 'not counted: under 85 % of the perimeter, or over 15 breaks');
  }
  const plain = floorThickness(floor, 'd_t', drt('F.2.2', 'Eq. 59'), step);
  const resistance = step('R_n', 'm²·K/W', drt('F.2.2', 'Eq. 58'), thickness / conductivity);
  const added = step('d′', 'm', drt('F.2.2', 'Eq. 64'), resistance * SOIL - thickness);
  const [reach, equation] = position === 'vertical' ? [2 * extent, 'Eq. 63'] : [extent, 'Eq. 62'];
  const effect = (SOIL / Math.PI) * (Math.log1p(reach / (plain + added)) - Math.log1p(reach / plain));
  const whole = step(symbol, unit, drt('F.2.2', equation), effect);
  return breaks === 0
    ? whole
    : step(symbol, unit, drt('15.3', 'Eq. 93'), whole * (1 - missing - breaks / 100));
}
