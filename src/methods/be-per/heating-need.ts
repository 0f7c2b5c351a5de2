import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { monthLength, outdoorTemperature } from './climate';
import { per } from './source';
import { utilisationFactor } from './utilisation';

/** In °C (§7.4.2). */
export const INDOOR_HEATING = 18;

/** From this gain-to-loss ratio on there is no need (Eq. 15). */
export const NO_NEED_RATIO = 2.5;

export interface SectorMonth {
  month: Month;
  /** W/K. */
  hT: number;
  hV: number;
  /** MJ. */
  internalGains: number;
  solarGains: number;
  /** J/K. */
  capacity: number;
}

/** Net heating need of one energy sector in one month, in MJ. */
export function netHeatingNeed(sector: SectorMonth, step: Step): number {
  const { month, hT, hV, internalGains, solarGains, capacity } = sector;
  if (hT + hV === 0) throw new InputError('h_t and h_v are both blank or 0; the sector must lose heat.');
  const degreeTime = (INDOOR_HEATING - outdoorTemperature(month, step)) * monthLength(month, step);
  const transmission = step('Q_T', 'MJ', per('7.4.2', 'Eq. 20'), hT * degreeTime);
  const ventilation = step('Q_V', 'MJ', per('7.4.2', 'Eq. 21'), hV * degreeTime);
  const losses = step('Q_L', 'MJ', per('7.4.2', 'Eq. 19'), transmission + ventilation);
  const gains = step('Q_g', 'MJ', per('7.5', 'Eq. 22'), internalGains + solarGains);
  const ratio = step('γ', '', per('7.6', 'Eq. 24'), gains / losses);
  if (ratio >= NO_NEED_RATIO) return step('Q_heat,net', 'MJ', per('7.2', 'Eq. 15'), 0, 'γ ≥ 2.5');
  const timeConstant = step('τ', 's', per('7.6', 'Eq. 26'), capacity / (hT + hV));
  const usedGains = utilisationFactor(ratio, timeConstant, step) * gains;
  return step('Q_heat,net', 'MJ', per('7.2', 'Eq. 15'), Math.max(0, losses - usedGains));
}
