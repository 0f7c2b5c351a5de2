import { type Month, MONTHS } from '../../../core/months';
import { sum } from '../../../core/numbers';
import { at, interpolate } from '../../../core/tables';
import { type Step, untraced } from '../../../core/trace';
import { daysIn, HOURS_PER_DAY, sunHours } from '../calendar';
import { bearing } from '../compass';
import { hab } from '../source';
import { KWH_PER_WATT_DAY } from './heating-need';
import { BATTERY_MINIMUM, ONE_TERM_MAXIMUM, PV_VERTICAL } from './readings';
import { irradiance, type Plane } from './sun';
import { PV_ORIENTATION } from './tables/site';

const YIELD = hab('5.4bis');
const SELF_USE = hab('5.4ter');

/** Table 17a. */
const SYSTEM_FACTORS = {
  unventilated: { crystalline: 0.7, 'amorphous or HIT': 0.75, organic: 0.9 },
  'moderately ventilated': { crystalline: 0.75, 'amorphous or HIT': 0.77, organic: 0.89 },
  'well ventilated': { crystalline: 0.8, 'amorphous or HIT': 0.8, organic: 0.88 },
};
export type Mounting = keyof typeof SYSTEM_FACTORS;
export type Cells = keyof (typeof SYSTEM_FACTORS)[Mounting];

/** The columns of Table 17b, clockwise from south to south. */
const CLOCKWISE = [5, 4, 3, 2, 1, 8, 7, 6, 5];
const BEARINGS = CLOCKWISE.map((_, index) => 45 * index);
const SLOPES = PV_ORIENTATION.map((row) => at(row, 0));

const onHorizontal = (month: Month) => irradiance(month, { orientation: 0, slope: 0 }, false, untraced);

export function yearlyYield(
  peak: number,
  cells: Cells,
  mounting: Mounting,
  { orientation, slope }: Plane,
  step: Step,
): number {
  const sun = step(
    'H_hor',
    'kWh/m²',
    YIELD,
    KWH_PER_WATT_DAY * sum(MONTHS.map((month) => onHorizontal(month) * daysIn(month))),
  );
  const system = step.table(
    'f_sys',
    '',
    hab('5.4bis', 'Table 17a'),
    SYSTEM_FACTORS[mounting][cells],
    `${cells}, ${mounting}`,
  );
  const inRow = (row: number) =>
    interpolate(BEARINGS, bearing(orientation), (point) => at(at(PV_ORIENTATION, row), at(CLOCKWISE, point)));
  const position = step.table('f_a/s', '', hab('5.4bis', 'Table 17b'), interpolate(SLOPES, slope, inRow));
  return step('Q_E,PV', 'kWh', YIELD, sun * peak * system * position);
}

export function monthlyYield(
  month: Month,
  yearly: number,
  { orientation, slope }: Plane,
  step: Step,
): number {
  step.reading(PV_VERTICAL);
  const onArray = (each: Month) => {
    const vertical = irradiance(each, { orientation, slope: 90 }, false, untraced);
    return onHorizontal(each) + ((vertical - onHorizontal(each)) * slope) / 90;
  };
  const year = sum(MONTHS.map((each) => daysIn(each) * onArray(each)));
  const share = step(
    'f_w,M',
    '',
    YIELD,
    (daysIn(month) * step('f_ω,M', 'W/m²', YIELD, onArray(month))) / year,
  );
  return step('Q_E,PV,M', 'kWh', YIELD, yearly * share);
}

/** The share of an instantaneous heater's electricity that the array cannot cover. */
export function instantaneousShare(peak: number, dwellings: number, battery: number, step: Step): number {
  const [heaterPower, dischargeHours] = [18, 2];
  step.reading(ONE_TERM_MAXIMUM);
  const beyondArray = step('f_PV,WE', '', SELF_USE, Math.max(0, 1 - peak / (dwellings * heaterPower)));
  return step(
    'f_DWW',
    '',
    SELF_USE,
    Math.max(0, beyondArray * (1 - battery / (dischargeHours * dwellings * heaterPower))),
  );
}

export function directUse(month: Month, production: number, demand: number, step: Step): number {
  const hours = step.table('t_IG,day', 'h', hab('5.4ter', 'Table 17c'), sunHours(month));
  const daytime = step('Q_E,M,el,day', 'kWh', SELF_USE, (demand * hours) / HOURS_PER_DAY);
  return step('Q_E,PV,self,M', 'kWh', SELF_USE, Math.min(production, daytime));
}

export function batteryUse(
  month: Month,
  production: number,
  demand: number,
  battery: { capacity: number; efficiency: number },
  step: Step,
): number {
  const direct = directUse(month, production, demand, step);
  step.reading(BATTERY_MINIMUM);
  const stored = Math.min(production - direct, demand - direct, battery.capacity * daysIn(month));
  return step('Q_E,PV,Bat,M', 'kWh', SELF_USE, stored * battery.efficiency);
}
