import { InputError } from '../../core/errors';
import { roundUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import type { Edition } from '../be-transmission/source';
import { FIRE_DOOR_PRESSURE } from './readings';
import { agw2008, vhn } from './source';
import { OCCUPIED_ROOMS } from './tables/occupancy';

export type OccupiedRoom = keyof typeof OCCUPIED_ROOMS;
export type Room = OccupiedRoom | 'toilets' | 'shower room' | 'unoccupied' | 'dwelling room';

const FLOW = 'm³/h';
const citing = (edition: Edition, clause: string, item?: string) =>
  edition === '2008' ? agw2008(`annex VI, ${clause}`, item) : vhn(clause, item);

export function occupancy(
  room: OccupiedRoom,
  area: number,
  planned: number,
  edition: Edition,
  step: Step,
): number {
  const row = edition === '2008' && OCCUPIED_ROOMS[room].since2019 ? 'other' : room;
  const each = step.table('A/n', 'm²', citing(edition, '7.2.1', 'Table 1'), OCCUPIED_ROOMS[row].area, row);
  return step('n', '', citing(edition, '7.2.1'), Math.max(planned, roundUp(area / each)));
}

export interface Space {
  room: Room;
  area: number;
  /** From the standards: for each person in an occupied room, otherwise for each m²; in m³/h. */
  rate?: number;
  /** The persons planned, or the WCs and urinals. */
  count?: number;
  edition: Edition;
}

/** The least design flow of a room, in m³/h. */
export function designFlow({ room, area, rate, count = 0, edition }: Space, step: Step): number {
  const unoccupied = citing(edition, '7.2.2');
  if (room === 'toilets') return step('q_v,min', FLOW, unoccupied, count > 0 ? 25 * count : 15 * area, room);
  if (room === 'shower room' && edition === '2019')
    return step('q_v,min', FLOW, unoccupied, Math.max(50, 5 * area), room);
  const byArea = room === 'shower room' || room === 'unoccupied';
  const clause =
    room === 'dwelling room' ? agw2008('annex V') : byArea ? unoccupied : citing(edition, '7.2.1');
  if (!rate)
    throw new InputError('rate is missing; the text takes it from NBN EN 13779 or NBN D 50-001.', clause);
  return step(
    'q_v,min',
    FLOW,
    clause,
    rate * (byArea || room === 'dwelling room' ? area : occupancy(room, area, count, edition, step)),
  );
}

export const PRESSURE_LIMITS = { lowest: -5, highest: 10 };

/** In Pa, from flows in m³/h. */
export function pressureCondition(supply: number, extract: number, leakage: number, step: Step): number {
  const excess = supply - extract;
  return step(
    'PC',
    'Pa',
    vhn('6.3.1', 'Eq. 1'),
    Math.sign(excess) * (Math.abs(excess) / leakage) ** (1 / 0.65) * 50,
  );
}

/** In m³/h for each cm², by the design pressure in Pa. */
const GAP_FLOWS = { '2': 0.36, '10': 0.8 };

/** In mm; anything higher is an open door. */
const TALLEST_GAP = 500;

/** Sizes in mm. */
export function gapFlow(width: number, height: number, pressure: keyof typeof GAP_FLOWS, step: Step): number {
  if (Math.min(width, height) < 5)
    return step('q_v', FLOW, vhn('7.10'), 0, 'a gap under 5 mm does not count');
  if (pressure === '10' && height > TALLEST_GAP) step.reading(FIRE_DOOR_PRESSURE);
  const each = step.table('q', 'm³/(h·cm²)', vhn('7.10'), GAP_FLOWS[pressure], `${pressure} Pa`);
  return step('q_v', FLOW, vhn('7.10'), (each * width * height) / 100);
}
