import type { Month } from '../../core/months';
import { MJ_PER_KWH } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { utilisation } from '../../core/utilisation';
import { monthLength, outdoorTemperature } from '../be-per/climate';
import { INTERMITTENT_HEATING } from './readings';
import { annexX, type Edition, pen } from './source';
import { checkCovered, isClosed, parameter, unoccupied, type Use } from './uses';

/** τ_0 of table 3, in h. */
export const REFERENCE_TIME = 15;

/** From this ratio on, a month has no need. */
export const NO_NEED_RATIO = 2.5;

/** In h, from kJ/K and W/K. */
export const timeConstant = (capacity: number, transfer: number): number =>
  capacity / (MJ_PER_KWH * transfer);

export type Inertia = 'low' | 'medium' | 'high';

export function inertiaOf(use: Use, tau: number, step: Step) {
  const { shortest, longest } = unoccupied(use, step);
  const inertia: Inertia = tau < 0.2 * shortest ? 'low' : tau > 3 * longest ? 'high' : 'medium';
  return { inertia, shortest, longest };
}

/** The indoor temperature for heating, in °C, at this time constant in h. */
export function heatingTemperature(use: Use, tau: number, edition: Edition, step: Step): number {
  const setPoint = parameter(use, 'theta_heat', step, edition);
  if (edition === 'annex X') return setPoint;
  const mean = parameter(use, 'theta_heat_avg', step);
  if (mean === setPoint) return step('θ_i,heat', '°C', pen('5.2.2.1', 'Eq. 3'), setPoint, 'continuous');
  const { inertia, shortest, longest } = inertiaOf(use, tau, step);
  if (inertia === 'low') return step('θ_i,heat', '°C', pen('5.2.2.2.1', 'Eq. 6'), mean, 'low inertia');
  if (inertia === 'high') return step('θ_i,heat', '°C', pen('5.2.2.2.2', 'Eq. 9'), setPoint, 'high inertia');
  step.reading(INTERMITTENT_HEATING);
  const blend = Math.log10((2 * shortest - 3 * longest - 9 * tau) / (0.2 * shortest - 3 * longest));
  return step('θ_i,heat', '°C', pen('5.2.2.3'), mean + (setPoint - mean) * blend, 'intermittent');
}

export interface HeatedPart {
  use: Use;
  /** H_T + H_V, in W/K. */
  transfer: number;
  /** In MJ and kJ/K. */
  gains: number;
  capacity: number;
  edition: Edition;
}

/** Net heating need of a functional part in one month, in MJ. Its reference follows the same equations (§C.2.2). */
export function heatingNeed(
  month: Month,
  { use, transfer, gains, capacity, edition }: HeatedPart,
  step: Step,
): number {
  checkCovered(use, edition);
  const at = (item: string) => (edition === 'annex X' ? annexX('5.2') : pen('5.3', item));
  const need = (value: number, note?: string) => step('Q_heat,net', 'MJ', at('Eq. 404'), value, note);
  if (use.name === 'technical') return need(0, 'technical rooms');
  if (isClosed(use, month, edition)) return need(0, 'school holidays');
  if (transfer === 0) return need(0, 'no loss');
  const tau = step('τ_heat', 'h', at('Eq. 24'), timeConstant(capacity, transfer));
  const difference = heatingTemperature(use, tau, edition, step) - outdoorTemperature(month, step);
  const losses = step('Q_L', 'MJ', at('Eq. 17, 19, 20'), transfer * difference * monthLength(month, step));
  if (losses <= 0) return need(0, 'no warmer inside than outside');
  const ratio = step('γ', '', at('Eq. 22'), gains / losses);
  if (ratio >= NO_NEED_RATIO) return need(0, 'γ ≥ 2.5');
  const exponent = step('a', '', at('Eq. 23'), 1 + tau / REFERENCE_TIME);
  return need(losses - step('η_util', '', at('Eq. 21'), utilisation(ratio, exponent)) * gains);
}
