import { needed } from '../../core/needed';
import type { Step } from '../../core/trace';
import { LOWEST_POINT } from './readings';
import { openings } from './source';

const [REACH, CLIMB, SIDEWAYS, STEEPEST, LEDGE] = [2.4, 3.5, 1, 40, 0.4];

/** Distances in m, to the nearest point of the opening. */
export interface Opening {
  aboveGround: number;
  /** From its lowest point to the floor inside. */
  drop: number;
  surface: 'none' | 'nearby' | 'low roof';
  aboveSurface: number;
  sideways: number;
  gap: number;
}

export function isAccessible(
  { aboveGround, drop, surface, aboveSurface, sideways, gap }: Opening,
  step: Step,
): boolean {
  const answer = (section: string, value: boolean, why: string) =>
    step('accessible', '', openings(section), value, why);
  if (drop > CLIMB) return answer('2.1', false, 'a drop of more than 3.5 m inside');
  if (aboveGround <= REACH) return answer('2.1', true, 'within 2.4 m of the ground or water');
  if (surface === 'none') return answer('2.1', false, 'above 2.4 m, with no access surface');
  if (surface === 'low roof') return answer('2.2', true, 'in a roof of at most 40° that can be reached');
  const within = aboveSurface <= REACH && sideways <= SIDEWAYS && gap <= SIDEWAYS;
  return answer('2.2', within, `${within ? 'in' : 'outside'} the break-in area of an access surface`);
}

/** For each case that needs climbing: the least length, the greatest height and the least offset, in m. */
const CLIMBS = {
  'above ground': [LEDGE, CLIMB, 0],
  'above a common passage': [LEDGE, CLIMB, SIDEWAYS],
  'above an access surface': [LEDGE, REACH, SIDEWAYS],
  'below an access surface': [1, CLIMB, SIDEWAYS],
} as const;

export interface Surface {
  position: 'ground or water' | 'common passage' | 'reached by a fixed stair' | keyof typeof CLIMBS;
  slope: number;
  bearsLoad: boolean;
  length?: number;
  width?: number;
  height: number;
  offset: number;
}

export function isAccessSurface(
  { position, slope, bearsLoad, length, width, height, offset }: Surface,
  step: Step,
): boolean {
  const answer = (value: boolean, why: string) => step('access surface', '', openings('2.3'), value, why);
  if (slope > STEEPEST || !bearsLoad) return answer(false, 'steeper than 40°, or cannot bear 50 kg');
  if (
    position === 'ground or water' ||
    position === 'common passage' ||
    position === 'reached by a fixed stair'
  )
    return answer(true, position);
  step.reading(LOWEST_POINT);
  const [shortest, highest, leastOffset] = CLIMBS[position];
  const reason = `for a surface ${position}`;
  const sides = [needed(length, 'length', reason), needed(width, 'width', reason)];
  if (Math.max(...sides) < shortest || Math.min(...sides) < LEDGE)
    return answer(false, 'too small to stand on');
  return answer(
    height <= highest && offset >= leastOffset,
    `${position}: within ${highest} m, offset by at least ${leastOffset} m`,
  );
}
