import type { Measure } from '../../arguments';
import { AIR_FLOW, AREA, degrees, HEAT_TRANSFER, LENGTH } from '../../measures';
import { celsius } from '../shared-arguments';

// The cells of the ranges that the functions take, in their order.

const REACH = { unit: 'm', min: 0, max: 50, slip: LENGTH.slip } satisfies Measure;
const SIDE = { ...LENGTH, max: 500 };
const ANGLE = degrees(0, 90);
const GAIN = { unit: 'W', min: -1e9, max: 1e9 } satisfies Measure;
const ANY_AREA = { unit: 'm²', min: 0, max: AREA.max } satisfies Measure;

export const CAPACITY = { unit: 'kJ/K', min: 1, max: 1e9 } satisfies Measure;

export const OVERHANG = { depth: REACH, offset: REACH, height: SIDE };
export const FINS = {
  depth_left: REACH,
  offset_left: REACH,
  depth_right: REACH,
  offset_right: REACH,
  width: SIDE,
};
export const FAR_WALL = { height: { ...REACH, max: 5000 }, distance: LENGTH };
export const HORIZON = { first: ANGLE, second: ANGLE, third: ANGLE, fourth: ANGLE };

export const ROOM = {
  a_t: AREA,
  a_m: AREA,
  c_m: CAPACITY,
  a_w: ANY_AREA,
  h_tl: HEAT_TRANSFER,
  h_tw: HEAT_TRANSFER,
  h_th: HEAT_TRANSFER,
};
export const DAY = {
  t_e: celsius(-30, 60),
  q_v: AIR_FLOW,
  phi_int: GAIN,
  phi_sl: GAIN,
  phi_sh: GAIN,
  phi_sd: GAIN,
  phi_svl: GAIN,
};
export const OPENINGS = { area: ANY_AREA, phi_sl: GAIN, phi_sd: GAIN, phi_svl: GAIN };
