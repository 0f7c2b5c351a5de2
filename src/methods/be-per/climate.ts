import { inMonth, type Month, MONTH_NAMES } from '../../core/months';
import type { Step } from '../../core/trace';
import { per } from './source';

export const TABLE_1 = per('7.3', 'Table 1');

/** Uccle. Characteristic day, length in Ms, outdoor temperature in °C, total and diffuse horizontal sun in MJ/m². */
const ROWS = [
  [15, 2.6784, 3.2, 71.4, 51.3],
  [46, 2.4192, 3.9, 127.0, 82.7],
  [74, 2.6784, 5.9, 245.5, 155.1],
  [105, 2.592, 9.2, 371.5, 219.2],
  [135, 2.6784, 13.3, 510.0, 293.5],
  [166, 2.592, 16.2, 532.4, 298.1],
  [196, 2.6784, 17.6, 517.8, 305.8],
  [227, 2.6784, 17.6, 456.4, 266.7],
  [258, 2.592, 15.2, 326.2, 183.6],
  [288, 2.6784, 11.2, 194.2, 118.3],
  [319, 2.592, 6.3, 89.6, 60.5],
  [349, 2.6784, 3.5, 54.7, 40.2],
] as const;

export const CLIMATE = ROWS.map(([day, length, outdoor, totalSun, diffuseSun]) => ({
  day,
  length,
  outdoor,
  totalSun,
  diffuseSun,
}));

const reader =
  (column: keyof (typeof CLIMATE)[number], symbol: string, unit: string) =>
  (month: Month, step: Step): number =>
    step.table(symbol, unit, TABLE_1, inMonth(CLIMATE, month)[column], inMonth(MONTH_NAMES.en, month));

export const monthLength = reader('length', 't_m', 'Ms');
export const outdoorTemperature = reader('outdoor', 'θ_e', '°C');
export const horizontalTotalSun = reader('totalSun', 'I_s,tot,hor', 'MJ/m²');
export const horizontalDiffuseSun = reader('diffuseSun', 'I_s,dif,hor', 'MJ/m²');
