import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { insolation, type Shading } from '../be-per/insolation';
import { planeOf } from '../be-per/plane';
import { SCREEN_CONDITION, SOLAR_FACTOR_FORMULA } from './readings';
import { cert } from './source';

/** §G.1 makes the first two simplified and the last two detailed. */
export type Calculation = 'heating' | 'overheating' | 'overheating with cooling' | 'cooling';
export type Protection =
  | 'none'
  | 'shutter worked from inside'
  | 'other shutter'
  | 'outer screen'
  | 'awning'
  | 'between panes'
  | 'inner';
export type Control = 'manual' | 'automatic' | 'fixed';

export const SOILING = 0.95;
export const SIMPLIFIED_OBSTACLE = 15;

export const TABLE_75 = cert('A.4', 'Table 75');
export const TABLE_76 = cert('G.3.1.1', 'Table 76');
export const TABLE_77 = cert('G.3.1.2', 'Table 77');

const isSimplified = (calculation: Calculation) => calculation === 'heating' || calculation === 'overheating';

/** The simplified calculation sees only two kinds of protection. */
const counts = (calculation: Calculation, protection: Protection) =>
  isSimplified(calculation)
    ? protection === 'shutter worked from inside' || protection === 'outer screen'
    : protection !== 'none';

const USE = { manual: [0.5, 0.2], automatic: [0.6, 0.5], fixed: [1, 1] } as const;

export function useFactor(
  calculation: Calculation,
  protection: Protection,
  control: Control,
  step: Step,
): number {
  const read = (value: number, row: string) =>
    step.table('a_c', '', TABLE_76, value, `${calculation}, ${row}`);
  if (!counts(calculation, protection)) return read(0, 'no protection that counts');
  if (isSimplified(calculation)) return read(calculation === 'heating' ? 0 : 0.5, protection);
  return read(USE[control][calculation === 'cooling' ? 1 : 0], control);
}

const REDUCTION = {
  none: 1,
  'shutter worked from inside': 0.05,
  'other shutter': 0.05,
  'between panes': 0.6,
  inner: 0.9,
};

/** `uGlazing` is left out where it is unknown, and for a double window (notes 9 and 10). */
export function reductionFactor(
  calculation: Calculation,
  protection: Protection,
  uGlazing: number | undefined,
  step: Step,
): number {
  if (!counts(calculation, protection))
    return step.table('F_c', '', TABLE_77, 1, 'no protection that counts');
  if (protection === 'awning')
    throw new InputError(
      'protection is "awning", whose F_c changes by month: use CERT_F_C_AWNING.',
      TABLE_77,
    );
  if (protection !== 'outer screen')
    return step.table('F_c', '', TABLE_77, REDUCTION[protection], protection);
  if (uGlazing !== undefined && uGlazing > 3.3)
    return step.table('F_c', '', TABLE_77, 0.35, 'outer screen, U_g > 3.3');
  step.reading(SCREEN_CONDITION);
  return step.table('F_c', '', TABLE_77, 0.25, 'outer screen, U_g ≤ 3.3 or unknown');
}

export function meanSolarFactor(g: number, use: number, reduction: number, step: Step): number {
  step.reading(SOLAR_FACTOR_FORMULA);
  return step('g_calc', '', cert('G.3.1', 'Eq. 182'), 0.9 * (use * reduction + 1 - use) * g);
}

export interface Surface {
  orientation: number;
  slope: number;
  shading: Shading;
}

function checkAmong(name: string, angle: number, allowed: readonly number[]): void {
  if (!allowed.includes(angle))
    throw new InputError(`${name} is ${angle}°; it must be one of ${allowed.join(', ')}.`, TABLE_75);
}

const OVERHANGS = [0, 30, 60, 90];

/** Annex C of the method for new dwellings, at the few angles that certification allows. In MJ/m². */
export function certifiedInsolation(
  month: Month,
  { orientation, slope, shading }: Surface,
  step: Step,
): number {
  if (!Number.isInteger(orientation / 22.5))
    throw new InputError(`orientation is ${orientation}°; it must be a multiple of 22.5.`, TABLE_75);
  checkAmong('slope', slope, [0, 15, 30, 45, 60, 75, 90, 120, 150, 180]);
  checkAmong('alpha_h', shading.obstacle, [0, 15, 30, 45, 60]);
  checkAmong('alpha_v', shading.overhang, OVERHANGS);
  checkAmong('alpha_sl', shading.left, [0, 30, 60]);
  checkAmong('alpha_sr', shading.right, [0, 30, 60]);
  return insolation(month, planeOf(orientation, slope), shading, step);
}

/** An awning shades as an opaque overhang would, and never less than the fixed one. */
export function awningFactor(month: Month, surface: Surface, awning: number, step: Step): number {
  checkAmong('alpha_awning', awning, OVERHANGS);
  const shading = { ...surface.shading, overhang: Math.max(awning, surface.shading.overhang) };
  const without = certifiedInsolation(month, surface, step);
  const shaded = certifiedInsolation(month, { ...surface, shading }, step);
  return step('F_c', '', cert('G.3.1.2', 'Eq. 183'), without > 0 ? shaded / without : 1);
}
