import { InputError, OutsideTableError } from '../../core/errors';
import type { Month } from '../../core/months';
import { sum } from '../../core/numbers';
import { at } from '../../core/tables';
import { type Step, untraced } from '../../core/trace';
import { monthLength } from '../be-per/climate';
import { annexX, type Edition, pen } from './source';
import { ANNEX_X_PARAMETERS, type Parameter, PARAMETERS, USE_NAMES, type UseName } from './tables/uses';

export type OwnUse = Exclude<UseName, 'common'>;

/** The function of a part. */
export interface Use {
  name: UseName;
  /** The distinct functions of the parts that a common part serves; for any other part, its own. */
  served: readonly OwnUse[];
}

const HOURS_A_WEEK = 168;

const entry = (name: UseName, key: Parameter) => at(PARAMETERS[key].values, USE_NAMES.indexOf(name));
const own = (name: OwnUse, key: Parameter) => entry(name, key) ?? 0;

export const isOneOf = (use: Use, ...names: UseName[]): boolean => names.includes(use.name);

export const isNeverCooled = (use: Use): boolean => isOneOf(use, 'pool', 'technical');

export function checkCovered(use: Use, edition: Edition): void {
  if (edition === 'annex X' && !isOneOf(use, 'offices', 'teaching')) {
    throw new InputError(
      `use is "${use.name}"; this edition covers offices and teaching only.`,
      annexX('5.1'),
    );
  }
}

/** Technical rooms are left out of a common part's timetable, unless it serves nothing else. */
function occupants({ served }: Use): readonly OwnUse[] {
  const others = served.filter((name) => name !== 'technical');
  return others.length > 0 ? others : served;
}

/** The hours at which each day's occupation starts and ends, from Monday. */
function timetable(use: Use): { start: number; end: number }[] {
  return [0, 1, 2, 3, 4, 5, 6].flatMap((day) => {
    const open = occupants(use).filter((name) => day < own(name, 'days'));
    const hours = (key: Parameter) => open.map((name) => 24 * day + own(name, key));
    return open.length > 0 ? [{ start: Math.min(...hours('start')), end: Math.max(...hours('end')) }] : [];
  });
}

/** The shortest and the longest time without occupants, in h. The timetables give the figures of table 5. */
export function unoccupied(use: Use, step: Step): { shortest: number; longest: number } {
  const days = timetable(use);
  const gaps = days.map(({ end }, day) => (days[day + 1]?.start ?? at(days, 0).start + HOURS_A_WEEK) - end);
  const clause = pen('5.2.2', 'Table 5');
  return {
    shortest: step.table('t_unocc,min', 'h', clause, Math.min(...gaps), use.name),
    longest: step.table('t_unocc,max', 'h', clause, Math.max(...gaps), use.name),
  };
}

function inherited(use: Use, key: Parameter, step: Step): number {
  const { clause, unit } = PARAMETERS[key];
  const record = (value: number, item?: string) =>
    step(key, unit, pen(clause, item), value, `serves ${use.served.join(', ')}`);
  const timed = () => occupants(use).map((name) => own(name, key));
  const blend = (occupied: number, empty: number) => {
    const presence = inherited(use, 'f_pres', step);
    return presence * occupied + (1 - presence) * empty;
  };
  switch (key) {
    case 'f_pres':
      return use.served.length === 1
        ? record(own(at(use.served, 0), key))
        : record(sum(timetable(use).map(({ start, end }) => end - start)) / HOURS_A_WEEK, 'Eq. 2');
    case 'theta_heat_avg':
      return record(blend(21, 15), 'Eq. 13');
    case 'theta_cool_avg':
      return record(blend(25, 28), 'Eq. 274');
    case 'q_bath':
      return record(21.56 * inherited(use, 'n_day', step), 'Table 11');
    case 'start':
      return record(Math.min(...timed()));
    case 'end':
    case 'days':
      return record(Math.max(...timed()));
    default:
      return record(Math.max(...use.served.map((name) => own(name, key))));
  }
}

/** A figure that the text tabulates by function. */
export function parameter(use: Use, key: Parameter, step: Step, edition: Edition = 'PEN 2019'): number {
  const { clause, table, unit } = PARAMETERS[key];
  if (edition === 'annex X') {
    checkCovered(use, edition);
    const [place, value] = ANNEX_X_PARAMETERS[key] ?? [
      clause.startsWith('9') ? '9.3' : '5',
      own('offices', key),
    ];
    return step.table(key, unit, annexX(place), value, 'offices and schools');
  }
  const cited = pen(clause, table ? `Table ${table}` : undefined);
  const value = entry(use.name, key);
  if (value !== null) return step.table(key, unit, cited, value, use.name);
  if (use.name === 'common') return inherited(use, key, step);
  throw new OutsideTableError(`use is "${use.name}", which has no ${key}.`, cited);
}

export const isAlwaysOccupied = (use: Use): boolean => parameter(use, 'f_pres', untraced) === 1;

/** Schools have no need and no consumption in July and August. */
export const isClosed = (use: Use, month: Month, edition: Edition = 'PEN 2019'): boolean =>
  edition === 'PEN 2019' && use.name === 'teaching' && (month === 7 || month === 8);

/** The month's length in Ms, or 0 while a school is closed. */
export const openTime = (month: Month, use: Use, edition: Edition, step: Step): number =>
  isClosed(use, month, edition)
    ? step('t_m', 'Ms', pen('8.1.2'), 0, 'school holidays')
    : monthLength(month, step);
