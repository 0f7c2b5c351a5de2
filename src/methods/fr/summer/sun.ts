import { clamp, cosDeg, sinDeg, toDegrees } from '../../../core/numbers';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { thE } from '../sources';
import { DIRECT_AT_15, SECTOR_ORDER, SUN_POSITION } from './readings';
import { type Climate, CLIMATES, RADIATION } from './tables/climate';

/** A plane with its masks, at one solar hour. Degrees and metres. */
export interface Exposure {
  hour: number;
  climate: Climate;
  orientation: number;
  slope: number;
  overhang?: { depth: number; offset: number; height: number };
  fins?: {
    depth_left: number;
    offset_left: number;
    depth_right: number;
    offset_right: number;
    width: number;
  };
  far_wall?: { height: number; distance: number };
  horizon?: Record<string, number>;
}

/** The sun's height γ, and its azimuth Φ from the normal of the plane. */
interface Sun {
  height: number;
  bearing: number;
}

const JULY = 7;
const ALBEDO = 0.2;
const LOWEST_SUN = toDegrees(1e-5);
const FLUX = 'W/m²';
const tanDeg = (degrees: number) => sinDeg(degrees) / cosDeg(degrees);

function sunOn({ hour, climate, orientation }: Exposure, step: Step): Sun {
  step.reading(SUN_POSITION);
  const clause = thE('3.2.2.1');
  const latitude = step.table('lat', '°', thE('3.2.1'), RADIATION[CLIMATES[climate].region].latitude);
  const declination = step('δ', '°', clause, 23.45 * sinDeg(0.986 * (-15 + (365 / 12) * JULY) - 80));
  const angle = step('a_sol', '°', clause, 15 * (hour - 0.5 - 12));
  const sine =
    cosDeg(declination) * cosDeg(latitude) * cosDeg(angle) + sinDeg(declination) * sinDeg(latitude);
  const height = step('γ', '°', clause, Math.max(LOWEST_SUN, toDegrees(Math.asin(sine))));
  const southward =
    cosDeg(declination) * sinDeg(latitude) * cosDeg(angle) - sinDeg(declination) * cosDeg(latitude);
  const azimuth = step(
    'ψ',
    '°',
    clause,
    Math.sign(angle) * toDegrees(Math.acos(clamp(southward / cosDeg(height), -1, 1))),
  );
  return { height, bearing: step('Φ', '°', thE('3.2.3.2'), ((azimuth - orientation + 900) % 360) - 180) };
}

/** The sunlit share of a side of length `size`, `offset` away from a mask that throws this shadow. */
const sunlit = (shadow: number, offset: number, size: number) =>
  clamp(1 - (Math.max(0, shadow) - offset) / size, 0, 1);

function nearMasks({ overhang, fins }: Exposure, { height, bearing }: Sun, step: Step): number {
  let share = 1;
  if (overhang) {
    const shadow = (overhang.depth * tanDeg(height)) / cosDeg(bearing);
    share *= step('f_h', '', thE('3.2.3.3.2'), sunlit(shadow, overhang.offset, overhang.height));
  }
  if (fins) {
    const clause = thE('3.2.3.3.1');
    share *= step(
      'f_vg',
      '',
      clause,
      sunlit(fins.depth_left * tanDeg(bearing), fins.offset_left, fins.width),
    );
    share *= step(
      'f_vd',
      '',
      clause,
      sunlit(-fins.depth_right * tanDeg(bearing), fins.offset_right, fins.width),
    );
  }
  return share;
}

function farMasks({ far_wall: wall, horizon }: Exposure, { height, bearing }: Sun, step: Step): number {
  let share = 1;
  if (wall) {
    const cleared = step('dh_E', 'm', thE('3.2.3.3.3'), (wall.distance * tanDeg(height)) / cosDeg(bearing));
    share *= step('f_E', '', thE('3.2.3.3.3'), Number(cleared > wall.height));
  }
  if (horizon) {
    step.reading(SECTOR_ORDER);
    const sector = Math.floor((90 - bearing) / 45);
    share *= step(
      'f_E',
      '',
      thE('3.2.3.3.4'),
      Number(height > at(Object.values(horizon), sector)),
      `sector ${sector + 1}`,
    );
  }
  return share;
}

function shading(exposure: Exposure, sun: Sun, step: Step): number {
  const clause = thE('3.2.3.3.5');
  if (Math.abs(sun.bearing) >= 90) return step('f_s', '', clause, 1, 'the sun is behind the masks');
  const far = farMasks(exposure, sun, step);
  if (exposure.slope !== 90) return step('f_s', '', clause, far, 'near masks count on vertical planes only');
  return step('f_s', '', clause, far * nearMasks(exposure, sun, step));
}

export const shadingFactor = (exposure: Exposure, step: Step): number =>
  shading(exposure, sunOn(exposure, step), step);

export function irradiance(exposure: Exposure, step: Step): number {
  const { hour, climate, slope } = exposure;
  const { region } = CLIMATES[climate];
  if (hour === 15 && region === 'south') step.reading(DIRECT_AT_15);
  const normal = step.table('I_Dn', FLUX, thE('3.2.1'), at(RADIATION[region].direct, hour - 1), region);
  const sky = step.table('I_di', FLUX, thE('3.2.1'), at(RADIATION[region].diffuse, hour - 1), region);
  const sun = sunOn(exposure, step);
  const incidence =
    cosDeg(sun.height) * sinDeg(slope) * cosDeg(sun.bearing) + sinDeg(sun.height) * cosDeg(slope);
  const direct = step('I_D', FLUX, thE('3.2.2.1'), Math.max(0, incidence) * normal);
  const diffuse = step('I_d', FLUX, thE('3.2.2.2'), (sky * (1 + cosDeg(slope))) / 2);
  const reflected = step(
    'I_r',
    FLUX,
    thE('3.2.2.3'),
    ((normal * sinDeg(sun.height) + sky) * ALBEDO * (1 - cosDeg(slope))) / 2,
  );
  return step('I_sr', FLUX, thE('3.2.3.3.5'), shading(exposure, sun, step) * direct + diffuse + reflected);
}

/** Written with a sine so that a wall gets exactly 0. */
export const skyFlux = (slope: number, step: Step): number =>
  step('q_er', FLUX, thE('3.2.2.4'), 70 * sinDeg(slope - 90));
