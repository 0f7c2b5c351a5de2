import { inMonth, type Month } from '../../core/months';

export const HOURS_PER_DAY = 24;
export const DAYS_PER_YEAR = 365;
export const HOURS_PER_YEAR = HOURS_PER_DAY * DAYS_PER_YEAR;

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Table 17c for dwellings and Table 19 for functional buildings, which are the same. */
const SUN_HOURS = [3.5, 6.5, 8.4, 10.5, 12.3, 13.2, 13, 11.1, 9.4, 6.9, 4.2, 2.8];

export const daysIn = (month: Month): number => inMonth(DAYS, month);

/** Hours a day with useful sunshine. */
export const sunHours = (month: Month): number => inMonth(SUN_HOURS, month);
