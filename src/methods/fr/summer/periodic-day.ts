import { InputError } from '../../../core/errors';
import { clamp, sum } from '../../../core/numbers';
import { roundHalfUp } from '../../../core/rounding';
import { at } from '../../../core/tables';
import { type Step, untraced } from '../../../core/trace';
import { thE } from '../sources';
import {
  advance,
  type Hour,
  type Network,
  networkOf,
  type Room,
  SURFACE_EXCHANGE,
  type Temperatures,
} from './network';
import { FULL_PERIODICITY, PREVIOUS_HOUR, THREE_HOUR_MEAN, TWELVE_DAY_CYCLE } from './readings';
import { type Climate, CLIMATES } from './tables/climate';

export const HOURS = Array.from({ length: 24 }, (_, index) => index + 1);

/** With the windows fully open: the free area in m², and what the gains rise by, in W. */
export type Opening = Record<'area' | 'phi_sl' | 'phi_sd' | 'phi_svl', number>;

export interface Day {
  hours: readonly Hour[];
  /** For other uses than dwellings. */
  openings?: readonly Opening[];
  stackHeight: number;
}

export type State = Temperatures & { flow: number };

const MOST_DAYS = 2000;
const TOLERANCE = 1e-7;
const WIND = 1;

/** The hour once the occupants have answered the previous one. */
function opened(hour: Hour, opening: Opening, stackHeight: number, before: State, step: Step): Hour {
  step.reading(PREVIOUS_HOUR);
  const share = step('share open', '', thE('5.1.2.1'), clamp((before.operative - 24) / (27 - 24), 0, 1));
  const drive = 0.01 + 0.001 * WIND ** 2 + 0.0035 * stackHeight * Math.abs(hour.t_e - before.air);
  const windows = step('q_v,fen', 'm³/h', thE('5.1.2.3'), 1800 * share * opening.area * Math.sqrt(drive));
  const gain = (symbol: string, key: keyof Opening & keyof Hour) =>
    step(symbol, 'W', thE('6.2'), hour[key] + share * opening[key]);
  return {
    ...hour,
    q_v: step('q_v', 'm³/h', thE('5.3'), Math.max(windows, hour.q_v)),
    phi_sl: gain('Φ_sl', 'phi_sl'),
    phi_sd: gain('Φ_sd', 'phi_sd'),
    phi_svl: gain('Φ_svl', 'phi_svl'),
  };
}

function next(network: Network, day: Day, index: number, before: State, step: Step): State {
  const [given, opening] = [at(day.hours, index), day.openings?.[index]];
  const hour = opening?.area ? opened(given, opening, day.stackHeight, before, step) : given;
  return { ...advance(network, hour, before.mass, step), flow: hour.q_v };
}

/** The state at midnight that the day brings back. */
function periodicMidnight(network: Network, day: Day): State {
  const start = sum(day.hours.map(({ t_e }) => t_e)) / HOURS.length;
  let midnight: State = { mass: start, surface: start, air: start, operative: start, flow: 0 };
  for (let count = 0; count < MOST_DAYS; count++) {
    const end = day.hours.reduce((state, _, index) => next(network, day, index, state, untraced), midnight);
    if (Math.abs(end.mass - midnight.mass) + Math.abs(end.air - midnight.air) < TOLERANCE) return end;
    midnight = end;
  }
  throw new InputError(
    `The temperatures of this room and day do not converge within ${MOST_DAYS} days; check the losses and the air flows.`,
    thE('2.1.2'),
  );
}

/** One hour of the periodic day; only that hour's steps are recorded. */
export function periodicHour(room: Room, day: Day, hour: number, step: Step): State {
  step.reading(FULL_PERIODICITY);
  const network = networkOf(room, step);
  let state = periodicMidnight(network, day);
  for (let index = 0; index < hour; index++)
    state = next(network, day, index, state, index === hour - 1 ? step : untraced);
  return state;
}

/** DTI. The capacity is in kJ/K and the mean loss in W/K. */
export function sequentialDrop(
  climate: Climate,
  capacity: number,
  loss: number,
  massArea: number,
  step: Step,
): number {
  step.reading(TWELVE_DAY_CYCLE);
  const clause = thE('2.2');
  const excess = step.table('E_seq', 'K', thE('3.1.1'), CLIMATES[climate].excess, climate);
  const ratio = step('B_1', '', clause, 1 / (1 + loss / (SURFACE_EXCHANGE * massArea)));
  const lag = 4.76e-4 * step('CTP', 'h', clause, (0.278 * capacity) / loss) ** 2;
  return step('DTI', 'K', clause, 0.75 * excess * (1 - Math.sqrt((1 + lag * (1 - ratio) ** 2) / (1 + lag))));
}

export function warmestMean(operative: readonly number[], step: Step): number {
  step.reading(THREE_HOUR_MEAN);
  const twice = [...operative, ...operative];
  const means = operative.map((_, index) => sum(twice.slice(index, index + 3)) / 3);
  const warmest = Math.max(...means);
  return step(
    'T_op,max',
    '°C',
    thE('2.3'),
    warmest,
    `three hours from ${means.indexOf(warmest)} h, solar time`,
  );
}

export function conventionalTemperature(operative: readonly number[], drop: number, step: Step): number {
  const exact = step('T_ic', '°C', thE('2.3'), warmestMean(operative, step) - drop);
  return step('T_ic', '°C', thE('2.3'), roundHalfUp(exact, 1), 'to 0.1 °C');
}
