import { sum } from '../../../core/numbers';
import type { Step } from '../../../core/trace';
import { thE } from '../sources';
import { LEGAL_HOURS } from './readings';
import { type Occupancy, OPENING, PRESENCE } from './tables/use';

const SUMMER_TIME = 2;
const FLOW = 'm³/h';

export function isOccupied(hour: number, occupancy: Occupancy, step: Step): boolean {
  if (occupancy === 'dwelling') return step('occupied', '', thE('4.1'), true);
  step.reading(LEGAL_HOURS);
  const { from, to } = PRESENCE[occupancy];
  const legal = hour + SUMMER_TIME;
  return step.table(
    'occupied',
    '',
    thE('4.2'),
    legal > from && legal <= to,
    `${from} to ${to} h, legal time`,
  );
}

export interface System {
  occupancy: Occupancy;
  usual: number;
  /** A dwelling's high flow, or the reduced flow of other uses. */
  other: number;
  highHours: number;
}

export function systemFlow(hour: number, { occupancy, usual, other, highHours }: System, step: Step): number {
  if (occupancy !== 'dwelling')
    return step('q_v', FLOW, thE('5.2.2'), isOccupied(hour, occupancy, step) ? usual : other);
  const meal = [13, 20].includes(hour + SUMMER_TIME);
  return step(
    'q_v',
    FLOW,
    thE('5.2.1'),
    meal ? (other * highHours) / 2 : usual,
    meal ? 'high flow' : 'base flow',
  );
}

export interface DwellingWindow {
  position: number;
  area: number;
  openRatio: number;
  orientation: number;
  noise: keyof typeof OPENING;
  bedroom: boolean;
}

const turn = (degrees: number) => ((degrees % 360) + 360) % 360;

/** The largest share of the windows' area within one sector of 80°. */
function mostInOneSector(windows: readonly DwellingWindow[]): number {
  const areaOf = (some: readonly DwellingWindow[]) => sum(some.map(({ area }) => area));
  const sectors = windows.map((first) =>
    windows.filter(({ orientation }) => turn(orientation - first.orientation) <= 80),
  );
  return Math.max(...sectors.map(areaOf)) / areaOf(windows);
}

export function dwellingWindowFlow(
  hour: number,
  windows: readonly DwellingWindow[],
  connected: boolean,
  step: Step,
): number {
  const clause = thE('5.1.1.1');
  if (hour > 7 && hour <= 18) return step('q_v,fen', FLOW, thE('5.1.1.2'), 0, 'shut by day');
  const period = hour === 6 || hour === 7 ? 'morning' : 'night';
  const equivalent = ({ position, area, openRatio, noise, bedroom }: DwellingWindow) =>
    area *
    openRatio *
    step.table(
      `C_pr,${position}`,
      '',
      thE('5.1.1.2'),
      OPENING[noise][bedroom ? 'bedroom' : 'other'][period],
      period,
    );
  const sides = ['south', 'west', 'north', 'east'].map((side, index) => {
    const facing = windows.filter(({ orientation }) => Math.floor(turn(orientation + 45) / 90) === index);
    return step(`A_eqt,${side}`, 'm²', clause, sum(facing.map(equivalent)));
  });
  const crossed =
    connected && step('share in one sector of 80°', '', clause, mostInOneSector(windows)) < 0.75;
  const pairs = sum(sides.map((area, index) => area * sum(sides.slice(index + 1))));
  const flow = 100 * (sum(sides) + (crossed ? 3 * Math.sqrt(pairs) : 0));
  return step('q_v,fen', FLOW, clause, flow, crossed ? 'cross ventilation' : 'no cross ventilation');
}
