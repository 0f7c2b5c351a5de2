import { inMonth, type Month } from '../../core/months';
import { at, interpolate } from '../../core/tables';
import type { Step } from '../../core/trace';
import { SOLAR_WALL_ORIENTATION } from './readings';
import { per } from './source';

const ORIENTATIONS = [0, 45, 90, 135, 180];

/** Table 5, from south to north. */
const COEFFICIENTS = [
  [-0.105, -0.067, -0.023, 0.042, 0.073, 0.089, 0.094, 0.062, 0.005, -0.054, -0.093, -0.105],
  [-0.034, -0.027, -0.01, 0.002, 0.022, 0.037, 0.036, 0.013, -0.015, -0.025, -0.034, -0.026],
  [0.054, 0.033, 0.016, -0.012, -0.005, -0.002, -0.012, -0.007, -0.001, 0.024, 0.049, 0.052],
  [0.002, 0.008, 0.016, 0.03, 0.018, 0.013, 0.013, 0.024, 0.033, 0.014, 0.004, 0],
  [0, 0, 0, 0.011, 0.021, 0.031, 0.042, 0.012, 0, 0, 0, 0],
];

/** Of a wall, in m²·K/W. */
const [OUTER_SURFACE, INNER_SURFACE] = [0.04, 0.13];

export interface SolarWall {
  orientation: number;
  /** g_t,h and g_t,⊥ of the transparent part. */
  diffuse: number;
  normal: number;
  /** m²·K/W. */
  resistances: Record<'transparent' | 'airLayer' | 'opaque', number>;
  /** α of the opaque part; absent where the absorber lies within the transparent part. */
  absorptance?: number;
}

/** Effective solar factor of an unventilated passive solar wall. */
export function effectiveSolarFactor(month: Month, wall: SolarWall, step: Step): number {
  const { orientation, diffuse, normal, resistances, absorptance } = wall;
  const clause = (item: string) => per('7.10.4.2', item);
  step.reading(SOLAR_WALL_ORIENTATION);
  const read = interpolate(ORIENTATIONS, Math.abs(orientation), (row) =>
    inMonth(at(COEFFICIENTS, row), month),
  );
  const entering = Math.max(0, diffuse - step.table('c_m', '', clause('Table 5'), read) * normal);
  const outer = OUTER_SURFACE + resistances.transparent;
  const u = step(
    'U',
    'W/(m²·K)',
    clause('Eq. 60'),
    1 / (outer + resistances.airLayer + resistances.opaque + INNER_SURFACE),
  );
  if (absorptance === undefined) return step('g_eff', '', clause('Eq. 59'), outer * entering * u);
  const uOuter = step('U_te', 'W/(m²·K)', clause('Eq. 61'), 1 / (outer + resistances.airLayer));
  return step('g_eff', '', clause('Eq. 58'), (absorptance * entering * u) / uOuter);
}
