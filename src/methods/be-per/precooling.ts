import { InputError } from '../../core/errors';
import { inMonth, type Month } from '../../core/months';
import { SECONDS_PER_HOUR, sum } from '../../core/numbers';
import { at, interpolate } from '../../core/tables';
import type { Step } from '../../core/trace';
import { monthLength, outdoorTemperature } from './climate';
import { EVAPORATION_SEASON, PRECOOLING_ENERGY } from './readings';
import { per } from './source';
import { INDOOR_SUMMER, summerOutdoor } from './summer';
import { AIR_CAPACITY } from './ventilation';

const DEPTHS = [0.5, 1, 2, 3, 4, 5];

/** Table 20, in °C, at those depths in m. */
const SOIL = [
  [4.2, 4.3, 5.8, 8.8, 12.1, 15.1, 16.8, 16.8, 15, 12.1, 8.7, 5.9],
  [5.4, 5, 6, 8.2, 11, 13.8, 15.5, 16, 14.9, 12.7, 9.8, 7.2],
  [7.5, 6.5, 6.6, 7.8, 9.6, 11.7, 13.5, 14.5, 14.3, 13.2, 11.3, 9.2],
  [9, 7.9, 7.6, 7.9, 9, 10.5, 11.9, 13.1, 13.4, 13.1, 11.9, 10.5],
  [10, 9, 8.5, 8.4, 8.9, 9.8, 10.9, 11.9, 12.5, 12.6, 12.1, 11.2],
  [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10],
];

/** Table 21, in °C. */
export const WET_BULB = [1.9, 1.7, 3, 5.9, 9.3, 12.7, 14.6, 14.7, 12, 9.7, 4.8, 2.3];

/** In Wh/(m³·K). */
export const WATER_CAPACITY = 1160;

/** As Eq. 125 and 127 print it. */
const KWH_PER_MJ = 0.278;

export interface Burial {
  /** In m; the greatest depth of vertical pipes. */
  depth: number;
  vertical: boolean;
}

export function soilTemperature(month: Month, { depth, vertical }: Burial, step: Step): number {
  const atDepth = (metres: number) => interpolate(DEPTHS, metres, (row) => inMonth(at(SOIL, row), month));
  if (!vertical) return step.table('θ_soil', '°C', per('B.3.2.2', 'Table 20'), atDepth(depth));
  const clause = per('B.3.2.2', 'Eq. 171');
  if (depth < 4) throw new InputError(`depth is ${depth} m; vertical pipes reach at least 4 m.`, clause);
  return step('θ_soil', '°C', clause, (sum([1, 2, 3, 4].map(atDepth)) + atDepth(5) * (depth - 4)) / depth);
}

/** w_soil/water, the share of the month in which the exchanger runs, over soil at this temperature. */
export function soilRunningShare(month: Month, soil: number, step: Step): number {
  // Rounded, since the tables' tenths of a degree meet the bounds exactly.
  const gap = Number((outdoorTemperature(month, step) - soil).toFixed(9));
  return step('w_soil/water', '', per('B.3.2.1', 'Eq. 169'), gap <= 0 ? 0 : gap <= 2 ? 0.5 : 1);
}

function precoolingFactor(month: Month, effectiveness: number, reference: number, step: Step): number {
  const outdoor = summerOutdoor(month, step);
  return step(
    'r_precool',
    '',
    per('B.3.1', 'Eq. 167'),
    1 - (effectiveness * (reference - outdoor)) / (INDOOR_SUMMER - outdoor),
  );
}

export interface SoilExchanger extends Burial {
  /** e_wt. */
  effectiveness: number;
  /** m³/h. */
  waterFlow: number;
  airFlow: number;
}

/** r_precool of a ground-water exchanger. */
export function soilPrecooling(month: Month, exchanger: SoilExchanger, step: Step): number {
  const { effectiveness, waterFlow, airFlow } = exchanger;
  const soil = soilTemperature(month, exchanger, step);
  // Eq. 170 multiplied through by e_wt − 1, so that it holds at e_wt = 1.
  const airWeight = ((AIR_CAPACITY * airFlow) / (WATER_CAPACITY * waterFlow)) * (1 - effectiveness);
  const mixed = (effectiveness * soil + airWeight * summerOutdoor(month, step)) / (effectiveness + airWeight);
  const reference = step('θ_precool,ref', '°C', per('B.3.2.2', 'Eq. 170'), mixed);
  const running = step('e_precool', '', per('B.3.2.1', 'Eq. 168'), 0.7 * soilRunningShare(month, soil, step));
  return precoolingFactor(month, running, reference, step);
}

/** r_precool of evaporative cooling, in a month in which it runs. */
export function evaporativePrecooling(month: Month, step: Step): number {
  step.reading(EVAPORATION_SEASON);
  const wetBulb = step.table('θ_precool,ref', '°C', per('B.3.3.2', 'Table 21'), inMonth(WET_BULB, month));
  return precoolingFactor(month, step('e_precool', '', per('B.3.3.1', 'Eq. 184'), 0.8), wetBulb, step);
}

/** The month's electricity for a ground-water exchanger, in kWh, from the power in W that drives its water. */
export function soilPrecoolingEnergy(
  month: Month,
  burial: Burial,
  pumping: number,
  airFlow: number,
  step: Step,
): number {
  step.reading(PRECOOLING_ENERGY);
  const running = soilRunningShare(month, soilTemperature(month, burial, step), step);
  const power = pumping + (150 * airFlow) / SECONDS_PER_HOUR;
  return step(
    'W_soil/water',
    'kWh',
    per('11.3.1', 'Eq. 125'),
    KWH_PER_MJ * monthLength(month, step) * running * power,
  );
}

/** The same for evaporative cooling, in a month in which it runs. */
export function evaporativeEnergy(month: Month, airFlow: number, step: Step): number {
  step.reading(PRECOOLING_ENERGY);
  return step(
    'W_evap',
    'kWh',
    per('11.3.2', 'Eq. 127'),
    (KWH_PER_MJ * monthLength(month, step) * 250 * airFlow) / SECONDS_PER_HOUR,
  );
}
