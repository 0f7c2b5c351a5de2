import { InputError } from '../../../core/errors';
import { cosDeg } from '../../../core/numbers';
import type { Step } from '../../../core/trace';
import { fon } from '../source';
import { DAYLIGHT_OVERLAP, FLAT_ROOFLIGHT } from './readings';

export const DAYLIGHT = fon('6.20.2');

/** From outside to inside dimensions. */
const INSIDE_SHARE = 0.9;

export function roomDepth(zoneArea: number, facades: number | undefined, height: number, step: Step): number {
  if (facades === undefined) return step('a_R', 'm', DAYLIGHT, Math.sqrt(zoneArea), 'no facade windows');
  return step(
    'a_R',
    'm',
    DAYLIGHT,
    zoneArea / step('b_Zone,ges', 'm', DAYLIGHT, (INSIDE_SHARE * facades) / height),
  );
}

export interface Facade {
  /** m², for one orientation. */
  windows: number;
  walls: number;
  /** m. */
  windowHeight: number;
  lintelAboveWork: number;
  zoneHeight: number;
  roomDepth: number;
  /** Separate windows in a wall, rather than a band. */
  punched: boolean;
}

export function facadeDaylight(facade: Facade, step: Step): number {
  const { windows, walls, windowHeight, lintelAboveWork, zoneHeight, roomDepth, punched } = facade;
  const width = step(
    'b_Fe',
    'm',
    DAYLIGHT,
    Math.min((INSIDE_SHARE * (windows + walls)) / zoneHeight, windows / windowHeight),
  );
  const reach = step('a_TL,max', 'm', DAYLIGHT, 2.5 * lintelAboveWork);
  const depth = step('a_TL', 'm', DAYLIGHT, 1.25 * reach <= roomDepth ? reach : roomDepth);
  return step(
    'A_TL',
    'm²',
    DAYLIGHT,
    depth * step('b_TL', 'm', DAYLIGHT, punched ? width + depth / 2 : width),
  );
}

/** The text's strips are 1 m wide, so their length is their area. */
export function roofDaylight(
  rooflights: number,
  depth: number,
  ceilingAboveWork: number,
  shedSlope: number | undefined,
  step: Step,
): number {
  if (depth <= ceilingAboveWork / 2)
    throw new InputError('room_depth must be more than half of ceiling_above_work.', DAYLIGHT);
  if (shedSlope === undefined) step.reading(FLAT_ROOFLIGHT);
  const projected = step('f_OL', '', DAYLIGHT, shedSlope === undefined ? 1 : cosDeg(shedSlope));
  const strips = step('n_OL', '', DAYLIGHT, rooflights / (depth - ceilingAboveWork / 2));
  return step(
    'A_TL,OL',
    'm²',
    DAYLIGHT,
    depth * step('l_OL,TL', 'm', DAYLIGHT, strips * (ceilingAboveWork + projected)),
  );
}

interface Daylit {
  area: number;
  /** Effective lighting hours a year. */
  hours: number;
}

export function daylitHours(zoneArea: number, facade: Daylit, roof: Daylit, step: Step): number {
  step.reading(DAYLIGHT_OVERLAP);
  const [best, worst] = facade.hours <= roof.hours ? [facade, roof] : [roof, facade];
  const lit = step('A_TL', 'm²', DAYLIGHT, Math.min(zoneArea, facade.area + roof.area));
  const bestArea = step('A_TL,best + A_TL,lap', 'm²', DAYLIGHT, Math.min(zoneArea, best.area));
  return step('t_eff,Tag,TL', 'h', DAYLIGHT, (bestArea * best.hours + (lit - bestArea) * worst.hours) / lit);
}
