import { inMonth, type Month } from '../../core/months';
import { cosDeg, SECONDS_PER_HOUR, sinDeg, toDegrees } from '../../core/numbers';
import { at, interpolate } from '../../core/tables';
import type { Step } from '../../core/trace';
import { horizontalDiffuseSun, horizontalTotalSun } from './climate';
import { readPlaneTable, type Plane } from './plane';
import { ALTITUDE_IN_DEGREES, CLAMPED_SKY_SHARE, HOUR_GRID, SKY_RECTANGLE } from './readings';
import { per } from './source';
import { type Direction, SUN_PATHS } from './sun-path';
import { ANISOTROPY, ANISOTROPY_ANGLES } from './tables/anisotropy';
import { HIGH_OBSTACLE_FACTORS } from './tables/high-obstacles';

/** The four angles of §C.2, in degrees; 0 is no shade. */
export interface Shading {
  obstacle: number;
  overhang: number;
  left: number;
  right: number;
}

/** α_h when no angle is given: for heating and solar collectors, and for both summer balances (§C.2.4). */
export const DEFAULT_HEATING_OBSTACLE = 25;
export const DEFAULT_SUMMER_OBSTACLE = 15;

/** Above this obstacle angle the C0 tables take over (§C.4.2). */
const HIGH_OBSTACLE = 60;

const GROUND_REFLECTANCE = 0.2;

const dot = (a: Direction, b: Direction) => a.south * b.south + a.west * b.west + a.up * b.up;

/** The plane's own axes: outward, up its slope, and to the right when looking outward. */
function axesOf({ orientation, slope }: Plane) {
  const [south, west, lean, rise] = [cosDeg(orientation), sinDeg(orientation), sinDeg(slope), cosDeg(slope)];
  return {
    outward: { south: lean * south, west: lean * west, up: rise },
    upward: { south: -rise * south, west: -rise * west, up: lean },
    rightward: { south: -west, west: south, up: 0 },
  };
}

function isBehindProjection(sun: Direction, axes: ReturnType<typeof axesOf>, shading: Shading): boolean {
  const { overhang, left, right } = shading;
  if (overhang > 0 && toDegrees(Math.asin(dot(sun, axes.upward))) > 90 - overhang) return true;
  if (left === 0 && right === 0) return false;
  const sideways = toDegrees(Math.atan2(dot(sun, axes.rightward), dot(sun, axes.outward)));
  return (right > 0 && sideways > 90 - right) || (left > 0 && sideways < left - 90);
}

/** Direct sun on the plane over the characteristic day, as a multiple of that on the horizontal. */
function directRatio(month: Month, plane: Plane, shading: Shading, step: Step): number {
  const { hours, onHorizontal } = inMonth(SUN_PATHS, month);
  const axes = axesOf(plane);
  let onPlane = 0;
  for (const { altitude, direction, printedDirection, beam } of hours) {
    const incidence = dot(printedDirection, axes.outward);
    const lit =
      incidence > 0 && altitude >= shading.obstacle && !isBehindProjection(direction, axes, shading);
    if (lit) onPlane += beam * incidence;
  }
  step.reading(HOUR_GRID);
  step.reading(ALTITUDE_IN_DEGREES);
  if (shading.overhang + shading.left + shading.right > 0) step.reading(SKY_RECTANGLE);
  return (
    step('Q_s,dir,char', 'J/(m²·d)', per('C.3.2', 'Eq. 188'), onPlane * SECONDS_PER_HOUR) /
    step('Q_s,dir,char,hor', 'J/(m²·d)', per('C.3.2', 'Eq. 189'), onHorizontal * SECONDS_PER_HOUR)
  );
}

function anisotropy({ orientation, slope }: Plane, step: Step): number {
  const factor = interpolate(ANISOTROPY_ANGLES, slope, (row) =>
    interpolate(ANISOTROPY_ANGLES, Math.abs(orientation), (column) => at(at(ANISOTROPY, row), column)),
  );
  return step.table('c_m', '', per('C.3.3', 'Table 22'), factor, 'by orientation, then slope');
}

/** Share of the sky in front of the plane that the shading leaves open. */
function openSkyShare(slope: number, { obstacle, overhang, left, right }: Shading, step: Step): number {
  const height = ((180 - slope) / 90) * (1 - sinDeg(obstacle)) - (1 - cosDeg(overhang));
  const width = 180 - left - right;
  if (height < 0 && width < 0) step.reading(CLAMPED_SKY_SHARE);
  const share = height > 0 && width > 0 ? (height * width) / (2 * (180 - slope)) : 0;
  return step('c_n', '', per('C.4.1.3', 'Eq. 203'), share);
}

function underLowObstacle(month: Month, plane: Plane, shading: Shading, step: Step): number {
  const total = horizontalTotalSun(month, step);
  const sky = horizontalDiffuseSun(month, step);
  const skyView = (1 + cosDeg(plane.slope)) / 2;
  const directOnPlane = (total - sky) * directRatio(month, plane, shading, step);
  const direct = step('I_s,dir', 'MJ/m²', per('C.3.2', 'Eq. 187'), directOnPlane);
  const correction = anisotropy(plane, step) * openSkyShare(plane.slope, shading, step);
  const diffuse = step('I_s,dif', 'MJ/m²', per('C.4.1.3', 'Eq. 202'), sky * skyView * correction);
  const reflected = step(
    'I_s,refl',
    'MJ/m²',
    per('C.4.1.4', 'Eq. 204'),
    GROUND_REFLECTANCE * total * (1 - skyView),
  );
  return step('I_s', 'MJ/m²', per('C.4.1.1', 'Eq. 200'), direct + diffuse + reflected);
}

/** Monthly insolation of a plane behind its fixed shading, in MJ/m². */
export function insolation(month: Month, plane: Plane, shading: Shading, step: Step): number {
  if (shading.obstacle <= HIGH_OBSTACLE) return underLowObstacle(month, plane, shading, step);
  const withoutObstacle = underLowObstacle(month, plane, { ...shading, obstacle: 0 }, step);
  const tabulated = readPlaneTable(HIGH_OBSTACLE_FACTORS, month, plane);
  const at60 = step.table('F_s,60°', '', per('C.4.2.3', 'Table C0'), tabulated, 'by orientation, then slope');
  const factor = step('F_s', '', per('C.4.2.2', 'Eq. 207'), (at60 * (90 - shading.obstacle)) / 30);
  return step('I_s,shad', 'MJ/m²', per('C.4.2', 'Eq. 205'), factor * withoutObstacle);
}
