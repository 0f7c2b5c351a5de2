import { OutsideTableError } from '../../../core/errors';
import { inMonth, type Month } from '../../../core/months';
import { at, interpolate } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { bearing, fromSouth } from '../compass';
import { hab } from '../source';
import { SHADING_ANGLES, STANDARD_G } from './readings';
import { CLIMATE } from './tables/site';

export const CLIMATE_TABLE = hab('6.8', 'Table 53');
const POINTS = ['S', 'SW', 'W', 'NW', 'N', 'NE', 'E', 'SE', 'horizontal'];
const [HORIZONTAL, OUTDOOR] = [8, 9];

/** §5.2.1.8. */
export const UNOBSTRUCTED = 0.95;
export const STANDARD_GLAZED_SHARE = 0.7;

export interface Plane {
  orientation: number;
  slope: number;
}

const isHorizontal = (slope: number) => slope <= 30;
const pointOf = ({ orientation, slope }: Plane) =>
  isHorizontal(slope) ? HORIZONTAL : Math.round(bearing(orientation) / 45) % 8;

export const outdoorTemperature = (month: Month, step: Step): number =>
  step.table('θ_e', '°C', CLIMATE_TABLE, at(inMonth(CLIMATE, month), OUTDOOR));

/** Mean over the 24 hours, in W/m². Between two points, the nearer one or their geometric mean. */
export function irradiance(month: Month, plane: Plane, geometricMean: boolean, step: Step): number {
  const read = (point: number) =>
    step.table('I_S', 'W/m²', CLIMATE_TABLE, at(inMonth(CLIMATE, month), point), at(POINTS, point));
  const position = bearing(plane.orientation) / 45;
  if (!geometricMean || isHorizontal(plane.slope) || Number.isInteger(position)) return read(pointOf(plane));
  return step(
    'I_S,x',
    'W/m²',
    hab('5.2.1.8'),
    Math.sqrt(read(Math.floor(position)) * read(Math.ceil(position) % 8)),
  );
}

/** Table 13, by point. */
const INCIDENCE = [0.78, 0.82, 0.87, 0.83, 0.8, 0.83, 0.87, 0.82, 0.86];

/** F_w · F_V: oblique incidence and dirt. */
export function paneFactor(plane: Plane, step: Step): number {
  const [clause, point] = [hab('5.2.1.8', 'Table 13'), pointOf(plane)];
  const incidence = step.table('F_w', '', clause, at(INCIDENCE, point), at(POINTS, point));
  return incidence * step.table('F_V', '', clause, point === HORIZONTAL ? 0.85 : 0.95);
}

export type Glazing = 'single' | 'double' | 'coated';

export function standardG(glazing: Glazing, step: Step): number {
  const clause = hab('5.2.1.8', 'Table 12');
  if (glazing !== 'coated') return step.table('g', '', clause, glazing === 'single' ? 0.87 : 0.75, glazing);
  step.reading(STANDARD_G);
  throw new OutsideTableError('glazing "coated" has only a range; use the maker’s g.', clause);
}

/** Factors for the south, for east and west, and for the north. */
const OBSTACLES = {
  horizon: {
    symbol: 'F_h',
    clause: hab('5.2.1.8.1', 'Table 14'),
    angles: [0, 10, 20, 30, 40],
    factors: [
      [1, 0.96, 0.78, 0.56, 0.43],
      [1, 0.94, 0.79, 0.67, 0.59],
      [1, 1, 0.97, 0.93, 0.9],
    ],
  },
  overhang: {
    symbol: 'F_0',
    clause: hab('5.2.1.8.2', 'Table 15'),
    angles: [0, 30, 45, 60],
    factors: [
      [1, 0.91, 0.77, 0.54],
      [1, 0.9, 0.77, 0.59],
      [1, 0.91, 0.8, 0.66],
    ],
  },
  'side fin': {
    symbol: 'F_f',
    clause: hab('5.2.1.8.3', 'Table 16'),
    angles: [0, 30, 45, 60],
    factors: [
      [1, 0.94, 0.85, 0.73],
      [1, 0.92, 0.84, 0.75],
      [1, 1, 1, 1],
    ],
  },
};
export type Obstacle = keyof typeof OBSTACLES;

export interface Shade extends Plane {
  obstacle: Obstacle;
  angle?: number;
  /** The fin on the north side, or on the second side of a south window. It counts toward the south only. */
  otherFin?: number;
}

export function shadingFactor({ obstacle, orientation, slope, angle, otherFin }: Shade, step: Step): number {
  const { symbol, clause, angles, factors } = OBSTACLES[obstacle];
  const second = obstacle === 'side fin' ? otherFin : undefined;
  step.reading(SHADING_ANGLES);
  if (isHorizontal(slope) || (angle ?? second) === undefined)
    return step.byDefault(symbol, '', hab('5.2.1.8'), UNOBSTRUCTED);
  const read = (column: number, degrees = 0) =>
    interpolate(angles, degrees, (row) => at(at(factors, column), row));
  const facing = (column: number) => read(column, angle) * (column === 0 ? read(0, second) : 1);
  return step.table(symbol, '', clause, interpolate([0, 90, 180], fromSouth(orientation), facing));
}

export const SHADE_LEVELS = ['open', 'sheltered', 'urban', 'dense'] as const;

/** Table 19, by level. */
const SIMPLIFIED = {
  horizon: [0.95, 0.8, 0.7, 0.6],
  overhang: [0.95, 0.8, 0.7, 0.6],
  'side fin': [0.95, 0.9, 0.8, 0.75],
};

export function simplifiedShading(obstacle: Obstacle, level: number, step: Step): number {
  return step.table(
    OBSTACLES[obstacle].symbol,
    '',
    hab('5.7.4', 'Table 19'),
    at(SIMPLIFIED[obstacle], level),
  );
}

export const projectionLevel = (depth: number): number =>
  depth < 0.3 ? 0 : depth <= 1 ? 1 : depth <= 2 ? 2 : 3;
