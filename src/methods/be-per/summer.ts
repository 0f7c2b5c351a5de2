import { InputError } from '../../core/errors';
import { inMonth, type Month } from '../../core/months';
import { clamp, MJ_PER_KWH } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength, outdoorTemperature } from './climate';
import { NO_NEED_RATIO, type SectorMonth } from './heating-need';
import { per } from './source';
import { utilisationFactor } from './utilisation';

/** In °C, and the K by which both summer balances raise the outdoor temperature (§8.2, §8.5). */
export const INDOOR_SUMMER = 23;
export const SUMMER_RISE = 1;

/** In Kh (§8.3). */
export const OVERHEATING_THRESHOLD = 1000;
export const OVERHEATING_LIMIT = 6500;

/** MJ of cooling for each kWh of electricity, by a compressor (Eq. 115) and by geo-cooling (Eq. 413). */
export const COOLING_PER_KWH = 8.1;
export const GEO_COOLING_PER_KWH = 43.2;

export const summerOutdoor = (month: Month, step: Step): number =>
  outdoorTemperature(month, step) + SUMMER_RISE;

function summerBalance(
  sector: SectorMonth,
  clause: string,
  [lossesAt, gainsAt, timeAt]: string[],
  step: Step,
) {
  const { month, hT, hV, internalGains, solarGains, capacity } = sector;
  if (hT + hV === 0) throw new InputError('h_t and h_v are both blank or 0; the sector must lose heat.');
  const degreeTime = (INDOOR_SUMMER - summerOutdoor(month, step)) * monthLength(month, step);
  return {
    losses: step('Q_L', 'MJ', per(clause, lossesAt), (hT + hV) * degreeTime),
    gains: step('Q_g', 'MJ', per(clause, gainsAt), internalGains + solarGains),
    timeConstant: step('τ', 's', per(clause, timeAt), capacity / (hT + hV)),
  };
}

/** The month's part of the overheating indicator before geo-cooling, in Kh. */
export function normalisedExcess(sector: SectorMonth, step: Step): number {
  const { losses, gains, timeConstant } = summerBalance(sector, '8.2', ['Eq. 68', 'Eq. 64', 'Eq. 71'], step);
  const ratio = step('γ', '', per('8.2', 'Eq. 66'), gains / losses);
  const excess = (1 - utilisationFactor(ratio, timeConstant, step)) * gains;
  return step(
    'Q_excess,norm',
    'Kh',
    per('8.2', 'Eq. 394'),
    ((excess / (sector.hT + sector.hV)) * 1000) / MJ_PER_KWH,
  );
}

/** The month's cooling need before the probability of cooling and geo-cooling, in MJ. */
export function basicCoolingNeed(sector: SectorMonth, step: Step): number {
  const { losses, gains, timeConstant } = summerBalance(sector, '8.5', ['Eq. 79', 'Eq. 75', 'Eq. 82'], step);
  const clause = per('8.5', 'Eq. 74');
  if (losses >= NO_NEED_RATIO * gains) return step('Q_cool,net,princ', 'MJ', clause, 0, 'λ ≥ 2.5');
  const ratio = step('λ', '', per('8.5', 'Eq. 77'), losses / gains);
  return step(
    'Q_cool,net,princ',
    'MJ',
    clause,
    Math.max(0, gains - utilisationFactor(ratio, timeConstant, step) * losses),
  );
}

export function coolingProbability(indicator: number, installed: boolean, step: Step): number {
  if (installed) return step('p_cool', '', per('8.3'), 1, 'active cooling is installed');
  const share = (indicator - OVERHEATING_THRESHOLD) / (OVERHEATING_LIMIT - OVERHEATING_THRESHOLD);
  return step('p_cool', '', per('8.3', 'Eq. 72'), clamp(share, 0, 1));
}

/** The share of the year's cooling need that the ground can take, from the year's heat drawn out of it, in MJ. */
export function groundShare(heatDrawn: number, cooling: number, step: Step): number {
  const clause = per('8.6', 'Eq. 397');
  const available = step('Q_ground', 'MJ', clause, Math.max(4000, 0.3 * heatDrawn));
  return step('f_cool,geo,GHX', '', clause, cooling <= available ? 1 : available / cooling);
}

/** Table 42, in °C. */
const FLOOR_WATER = [23, 23, 23, 21, 19.5, 18.5, 18.5, 18.5, 19.5, 21, 23, 23];

/** The share of the month's cooling need, in MJ, that a cooled floor of this area can take. */
export function floorShare(month: Month, need: number, area: number, step: Step): number {
  const [transfer, usable, exponent, control] = [4.66, 0.8, 0.95, 0.9];
  const clause = per('8.6', 'Eq. 399');
  if (need === 0) return step('f_cool,geo,slab', '', clause, 0, 'no need');
  const wanted = step('Φ_cool', 'W', per('8.6', 'Eq. 400'), need / monthLength(month, step));
  const water = step.table('θ_w,slab', '°C', per('8.6', 'Table 42'), inMonth(FLOOR_WATER, month));
  const given = step(
    'Φ_cool,slab',
    'W',
    per('8.6', 'Eq. 401'),
    area * transfer * usable * (INDOOR_SUMMER - water) ** exponent,
  );
  return step('f_cool,geo,slab', '', clause, Math.min(1, given / wanted) * control);
}
