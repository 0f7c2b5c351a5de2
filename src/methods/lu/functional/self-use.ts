import { InputError } from '../../../core/errors';
import type { Month } from '../../../core/months';
import { clamp } from '../../../core/numbers';
import { at, interpolate } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { DAYS_PER_YEAR, daysIn, HOURS_PER_DAY, HOURS_PER_YEAR, sunHours } from '../calendar';
import { fon } from '../source';
import {
  CHP_OPERATION,
  CREDIT_SIGN,
  DEMAND_SPLIT,
  IDLE_DAYS,
  PV_RATIO,
  STACKED_MINIMUM,
  WIND_CAP,
} from './readings';
import { PV_FACTORS, PV_RATIOS, WIND_FACTORS, WIND_RATIOS } from './tables/self-use';

export type Period = 'in use' | 'out of use';

/** The hours in or out of use, in a building used `hours` a day on `days` a year. */
export interface Schedule {
  period: Period;
  hours: number;
  days: number;
}

/** A month's electricity in kWh, and what earlier sources already cover in the period. */
export interface Demand extends Schedule {
  demand: number;
  covered: number;
}

const part = (period: Period, inUse: number, whole: number) => (period === 'in use' ? inUse : whole - inUse);
const timeShare = ({ period, hours, days }: Schedule) => part(period, (hours * days) / HOURS_PER_YEAR, 1);

function demandIn(schedule: Schedule, demand: number, step: Step): number {
  step.reading(DEMAND_SPLIT);
  step.reading(STACKED_MINIMUM);
  return step('Q_f', 'kWh', fon('6.18.1'), demand * timeShare(schedule), schedule.period);
}

export function pvUse(
  month: Month,
  schedule: Schedule,
  demand: number,
  production: number,
  step: Step,
): number {
  const { period, hours, days } = schedule;
  const sun = step.table('t_IG,day', 'h', fon('6.18.4.1', 'Table 19'), sunHours(month));
  demandIn(schedule, demand, step);
  if (period === 'out of use') step.reading(IDLE_DAYS);
  // Both branches of §6.18.4.1 and §6.18.4.2 come to this share of the sunny hours.
  const share = part(period, ((days / DAYS_PER_YEAR) * Math.min(sun, hours)) / sun, 1);
  const daytime = step('Q_f,day', 'kWh', fon('6.18.4.1'), (share * demand * sun) / HOURS_PER_DAY);
  const produced = step('Q_f,PV', 'kWh', fon('6.18.4.2'), share * production);
  if (daytime <= 0) return step('Q_PV,use', 'kWh', fon('6.18.4.3'), 0);
  step.reading(PV_RATIO);
  const factor = step.table(
    'f_PV,korr',
    '',
    fon('6.18.4.3', 'Table 20'),
    interpolate(PV_RATIOS, produced / daytime, (row) => at(PV_FACTORS, row)),
  );
  return step('Q_PV,use', 'kWh', fon('6.18.4.3'), factor * Math.min(daytime, produced));
}

export function windUse(load: Demand, production: number, runningHours: number, step: Step): number {
  const clause = fon('6.18.5.2');
  const demand = demandIn(load, load.demand, step);
  if (demand <= 0) return step('Q_WEA,use', 'kWh', clause, 0);
  const produced = step('Q_f,WEA', 'kWh', fon('6.18.5.1'), production * timeShare(load));
  const running = step('f_WEA,korr,1', '', clause, runningHours / HOURS_PER_YEAR);
  const listed = step.table(
    'f_WEA,korr,2,ref',
    '',
    fon('6.18.5.2', 'Table 21'),
    interpolate(WIND_RATIOS, produced / demand, (row) => at(WIND_FACTORS, row)),
  );
  step.reading(WIND_CAP);
  const steadiness = step(
    'f_WEA,korr,2',
    '',
    clause,
    Math.min(1, 1 - ((1 - listed) * (1 - running)) / (1 - 0.37)),
  );
  return step(
    'Q_WEA,use',
    'kWh',
    clause,
    Math.min(running * Math.max(0, demand - load.covered), steadiness * produced),
  );
}

export interface Cogeneration {
  /** Thermal, in kW, and as a share of the power that the building needs. */
  power: number;
  share: number;
  /** The month's heat loads less solar heat, in kWh. */
  hotWater: number;
  heating: number;
  cooling: number;
}

/** Full-load hours of the month that fall in the period. */
export function chpHours(month: Month, schedule: Schedule, chp: Cogeneration, step: Step): number {
  const clause = fon('6.18.6.1');
  const monthHours = HOURS_PER_DAY * daysIn(month);
  step.reading(CHP_OPERATION);
  step.reading(STACKED_MINIMUM);
  const operation = step('f_Betrieb', '', clause, clamp(0.1424 * Math.log(100 * chp.share) + 0.3645, 0.6, 1));
  const most = step('Q_th,CHP,max', 'kWh', clause, chp.power * monthHours);
  const waterHours =
    (daysIn(month) * Math.min(schedule.hours + 2, HOURS_PER_DAY) * schedule.days) / DAYS_PER_YEAR;
  const water = step('Q_ww,CHP', 'kWh', clause, Math.min(chp.hotWater, chp.power * waterHours));
  const heating = step('Q_h,CHP', 'kWh', clause, operation * Math.min(most - water, chp.heating));
  const cooling = step('Q_c,CHP', 'kWh', clause, operation * Math.min(most - water - heating, chp.cooling));
  const total = step('t_Vollast', 'h', clause, (water + heating + cooling) / chp.power);
  const used = timeShare({ ...schedule, period: 'in use' });
  const inUse = Math.min((water + cooling + used * heating) / chp.power, used * monthHours);
  return step(
    't_Vollast',
    'h',
    fon('6.18.6.2'),
    Math.max(0, part(schedule.period, inUse, total)),
    schedule.period,
  );
}

export function chpUse(
  month: Month,
  load: Demand,
  fullLoadHours: number,
  electricPower: number,
  step: Step,
): number {
  const clause = fon('6.18.6.3');
  const demand = demandIn(load, load.demand, step);
  if (demand <= 0) return step('Q_CHP,use', 'kWh', clause, 0);
  const running = step(
    'f_CHP,korr',
    '',
    clause,
    fullLoadHours / (timeShare(load) * HOURS_PER_DAY * daysIn(month)),
  );
  const produced = step('Q_CHP', 'kWh', fon('6.18.6.2'), fullLoadHours * electricPower);
  return step('Q_CHP,use', 'kWh', clause, Math.min(running * Math.max(0, demand - load.covered), produced));
}

export interface Storage {
  /** The month's electricity, in kWh. */
  demand: number;
  production: number;
  wind: number;
  direct: number;
  capacity: number;
  efficiency: number;
}

export function storedUse(
  month: Month,
  { demand, production, wind, direct, capacity, efficiency }: Storage,
  step: Step,
): number {
  const clause = fon('6.18.7.1');
  if (wind > production) throw new InputError('wind is more than production, of which it is a part.', clause);
  step.reading(STACKED_MINIMUM);
  const gusts = step('f_korr,Bat,WEA', '', clause, production === 0 ? 1 : 1 - (0.45 * wind) / production);
  const stored = Math.max(0, Math.min(production - direct, demand - direct, capacity * daysIn(month)));
  return step('Q_Bat', 'kWh', clause, gusts * stored * efficiency);
}

export interface SelfUsed {
  /** kWh a year from sun and wind, and from cogeneration. */
  renewable: number;
  chp: number;
  /** Primary energy or CO₂ for each kWh. */
  gridFactor: number;
  fuelFactor: number;
  /** Thermal and electrical together. */
  efficiency?: number;
}

export function selfUseCredit(
  { renewable, chp, gridFactor, fuelFactor, efficiency }: SelfUsed,
  step: Step,
): number {
  const clause = fon('6.18.10.2');
  if (chp > 0 && !efficiency) throw new InputError('chp_efficiency is missing; chp_use needs it.', clause);
  step.reading(CREDIT_SIGN);
  // The shares of §6.18.10.2 cancel to the electricity over the total efficiency.
  const fuel = efficiency ? step('Q_f,CHP,self', 'kWh', clause, chp / efficiency) : 0;
  return step('Q_ren', '', fon('6.18.10.3'), gridFactor * (renewable + chp) - fuelFactor * fuel);
}
