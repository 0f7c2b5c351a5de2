import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { DAYS_PER_YEAR } from '../calendar';
import { fon } from '../source';
import { HEAT_BENCHMARK, PARTIAL_TOTAL } from './readings';
import { HEATING_MONTHS, SERVICES } from './tables/benchmarks';

export type Energy = 'heat' | 'electricity';

/** The share of heat that the weather does not move, failing better data (§7.6.3). */
export const USUAL_HOT_WATER_SHARE = 0.05;

/** kWh of fuel for each kWh of cogenerated electricity fed to the grid (§7.6.1). */
export const FUEL_FOR_EXPORT = 1.15;

export function heatBenchmark(fuel: number, step: Step): number {
  step.reading(HEAT_BENCHMARK);
  return step('e_Ref,w', 'kWh/m²', fon('7.1'), 1.47 * fuel ** (1 - 0.118));
}

export function servicesBenchmark(storeys: number, lift: boolean, step: Step): number {
  const clause = fon('7.3', 'Table 39');
  const lifts = step.table('q_TK,elv', 'kWh/m²', clause, lift && storeys > 3 ? SERVICES.lifts : 0);
  return step(
    'e_Ref,ds',
    'kWh/m²',
    fon('7.3'),
    lifts + step.table('q_TK,oth', 'kWh/m²', clause, SERVICES.others),
  );
}

/** The share of area and time that is vacant (§7.6.2), or for which bills are missing (§7.9). */
export function gapShare(
  gaps: { area: number; days: number }[],
  area: number,
  days: number,
  step: Step,
): number {
  const share = sum(gaps.map((gap) => gap.area * gap.days)) / (area * days);
  if (share > 1)
    throw new InputError('areas and durations come to more than a_n over all the days.', fon('7.6.2'));
  return step('f', '', fon('7.6.2'), share);
}

export interface Bills {
  /** kWh. */
  energy: number;
  special: number;
  /** What like parts of the building used; all of it if undefined. */
  similar?: number;
  missing: number;
}

export function completedEnergy({ energy, special, similar, missing }: Bills, step: Step): number {
  if (special > energy)
    throw new InputError('special is more than energy, of which it is a part.', fon('7.6.1'));
  const own = step('E_teil', 'kWh', fon('7.6.1'), energy - special);
  if (missing === 0) return own;
  if (similar !== undefined && similar > own)
    throw new InputError('similar is more than energy, of which it is a part.', fon('7.9'));
  step.reading(PARTIAL_TOTAL);
  const basis = similar ?? step.byDefault('E_x', 'kWh', fon('7.9'), own);
  return step('E', 'kWh', fon('7.9'), own + (basis * missing) / (1 - missing));
}

/** Excel's day 0. */
const EPOCH = { year: 1899, month: 11, day: 30 };

/** The share of a year's heating that falls in so many days from an Excel date. */
function heatingShare(firstDay: number, days: number): number {
  const shares = Array.from({ length: days }, (_, index) => {
    const date = new Date(Date.UTC(EPOCH.year, EPOCH.month, EPOCH.day + firstDay + index));
    const monthLength = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
    return at(HEATING_MONTHS, date.getUTCMonth()) / monthLength;
  });
  return sum(shares);
}

export interface HeatPeriod {
  energy: number;
  days: number;
  firstDay?: number;
  /** From October to April. */
  vacancy: number;
  hotWaterShare: number;
  climate: number;
}

/** A year's heat, in kWh, corrected for vacancy, time and climate in that order. */
export function correctedHeat(
  { energy, days, firstDay, vacancy, hotWaterShare, climate }: HeatPeriod,
  step: Step,
): number {
  const time = fon('7.6.3');
  if (days !== DAYS_PER_YEAR && firstDay === undefined)
    throw new InputError('first_day is missing; a period that is not 365 days needs it.', time);
  const occupied = step('E_Vg', 'kWh', fon('7.6.2'), energy * (1 + 0.5 * vacancy));
  const hotWater = step('E_Vww', 'kWh', time, hotWaterShare * occupied);
  const covered = step(
    'Σf_Monat',
    '',
    fon('7.6.3', 'Table 42'),
    days === DAYS_PER_YEAR || firstDay === undefined ? 1 : heatingShare(firstDay, days),
  );
  const heating = step('E_Vh,a', 'kWh', time, (occupied - hotWater) / covered);
  const yearlyWater = step('E_Vww,a', 'kWh', time, (hotWater * DAYS_PER_YEAR) / days);
  return step('E_Vw,b', 'kWh', fon('7.6.4'), heating * climate + yearlyWater);
}

export function correctedElectricity(energy: number, days: number, vacancy: number, step: Step): number {
  const occupied = step('E_Vs,m', 'kWh', fon('7.7.2'), energy * (1 + vacancy));
  return step('E_Vs,b', 'kWh', fon('7.7.3'), (occupied * DAYS_PER_YEAR) / days);
}

export interface CorrectedYear {
  energy: number;
  days: number;
  vacancy: number;
  missing: number;
}

/** Over the three years together: the most vacancy, and the most months of time correction. */
const VALIDITY = {
  heat: { vacancy: 0.5, months: 6, vacancyClause: fon('7.6.2'), timeClause: fon('7.6.3') },
  electricity: { vacancy: 0.34, months: 9, vacancyClause: fon('7.7.2'), timeClause: fon('7.7.3') },
};
const MOST_MISSING = 0.34;

export function threeYearMean(energy: Energy, years: CorrectedYear[], area: number, step: Step): number {
  if (years.length !== 3)
    throw new InputError(`energies has ${years.length} years; the last three are needed.`, fon('5.1.4'));
  const { vacancy, months, vacancyClause, timeClause } = VALIDITY[energy];
  const days = sum(years.map((year) => year.days));
  const overDays = (key: keyof CorrectedYear) => sum(years.map((year) => year[key] * year.days)) / days;
  if (step('f_leer', '', vacancyClause, overDays('vacancy')) > vacancy + 1e-9) {
    throw new InputError(`vacancies average more than ${vacancy}; such data cannot be used.`, vacancyClause);
  }
  if (step('f_fehl', '', fon('7.9'), overDays('missing')) > MOST_MISSING + 1e-9) {
    throw new InputError(
      `missing averages more than ${MOST_MISSING}; such data cannot be completed.`,
      fon('7.9'),
    );
  }
  if (Math.abs(days - 3 * DAYS_PER_YEAR) > Math.ceil((months * DAYS_PER_YEAR) / 12)) {
    throw new InputError(`days add up to ${days}, more than ${months} months from three years.`, timeClause);
  }
  // Electricity is corrected for time once, over the whole period (§7.7.3).
  const mean = energy === 'electricity' ? overDays('energy') : sum(years.map((year) => year.energy)) / 3;
  return step(energy === 'heat' ? 'e_Vw' : 'e_Vs', 'kWh/m²', fon('5.1.4'), mean / area);
}
