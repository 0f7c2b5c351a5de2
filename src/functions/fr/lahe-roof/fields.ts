import type { Measure } from '../../arguments';
import { celsius } from '../shared-arguments';

// The columns of the ranges that the functions take, in their order.

export const WEATHER = {
  outdoor: celsius(-50, 60),
  irradiance: { unit: 'W/m²', min: 0, max: 1500 },
  wind: { unit: 'm/s', min: 0, max: 50 },
} satisfies Record<string, Measure>;

export const WATER = celsius(1, 110);
export const HOURLY_ENERGY = { unit: 'Wh', min: 0, max: 1e7 } satisfies Measure;

export const BACKUP_ZONE = {
  volume: { unit: 'L', min: 1, max: 1e5 },
  theta_h2: WATER,
  theta_h1: WATER,
  theta_now: WATER,
};
export const BASE_ZONE = { ...BACKUP_ZONE, loss: { ...HOURLY_ENERGY, min: -1e4 } };
