import { InputError } from '../../../core/errors';
import type { Month } from '../../../core/months';
import type { Step } from '../../../core/trace';
import { utilisation } from '../../../core/utilisation';
import { daysIn } from '../calendar';
import { hab } from '../source';
import { type Category, STANDARD_USE, USE_TABLE } from './building';
import { CONTROL_CIRCLE, GAIN_RATIO } from './readings';
import { outdoorTemperature } from './sun';

/** In °C (Table 21). */
export const INDOOR = 20;

export const KWH_PER_WATT_DAY = 0.024;

/** In Wh/K for each m³ of V_e (§5.2.1.9). */
export const SPECIFIC_CAPACITY = { light: 15, medium: 30, heavy: 50 };

/** The most that each setback can save (§5.2.1.6). */
const SETBACKS = { none: 0, night: 0.1, 'night and weekend': 0.25 };
export type Setback = keyof typeof SETBACKS;

/** Table 17. */
const CONTROLS = { 'each room': 1, 'reference room': 0.9, 'outdoor sensor only': 0.8, none: 0.7 };
export type Control = keyof typeof CONTROLS;

export function controlFactor(control: Control, wellInsulated: boolean, step: Step): number {
  if (control === 'reference room') step.reading(CONTROL_CIRCLE);
  const factor = control === 'reference room' && wellInsulated ? 1 : CONTROLS[control];
  return step.table('F_g', '', hab('5.2.1.9', 'Table 17'), factor, control);
}

export function setbackFactor(setback: Setback, transfer: number, area: number, step: Step): number {
  const specific = step('h', 'W/(m²·K)', hab('5.2.1.6'), transfer / area);
  return step(
    'f_ze',
    '',
    hab('5.2.1.6'),
    1 - SETBACKS[setback] + SETBACKS[setback] / (1 + specific),
    setback,
  );
}

export function internalGains(month: Month, category: Category, area: number, step: Step): number {
  const specific = step.table('q_i', 'W/m²', USE_TABLE, STANDARD_USE[category].gains, category);
  return step('Q_i', 'kWh', hab('5.2.1.7'), KWH_PER_WATT_DAY * specific * area * daysIn(month));
}

export interface DwellingMonth {
  month: Month;
  /** H_T + H_V, in W/K. */
  transfer: number;
  /** kWh. */
  gains: number;
  /** Wh/K. */
  capacity: number;
  area: number;
  setback: Setback;
  /** F_g. */
  control: number;
}

/** Heating need of one month, in kWh. */
export function heatingNeed(
  { month, transfer, gains, capacity, area, setback, control }: DwellingMonth,
  step: Step,
): number {
  if (transfer === 0) throw new InputError('h_t and h_v are both blank or 0; the building must lose heat.');
  const degreeDays = (INDOOR - outdoorTemperature(month, step)) * daysIn(month);
  const reduction = setbackFactor(setback, transfer, area, step);
  const losses = step('Q_tl', 'kWh', hab('5.2.1.2'), KWH_PER_WATT_DAY * transfer * degreeDays * reduction);
  const clause = hab('5.2.1.9');
  step.reading(GAIN_RATIO);
  const ratio = step('γ', '', clause, gains / losses);
  const timeConstant = step('τ', 'h', clause, capacity / transfer);
  const exponent = step('a', '', clause, 1 + timeConstant / 15);
  const ideal = step('η_0', '', clause, utilisation(ratio, exponent));
  const used = step('η', '', clause, control * ideal);
  return step('Q_h', 'kWh', hab('5.2.1'), Math.max(0, losses - used * gains));
}
