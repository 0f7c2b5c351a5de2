import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import { clamp, sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { referenceResistance } from './shared-tables';
import { monthLength } from '../be-per/climate';
import { SOILING } from '../be-per/gains';
import { DEFAULT_HEATING_OBSTACLE, DEFAULT_SUMMER_OBSTACLE, insolation } from '../be-per/insolation';
import { ambientTemperature, type Location } from '../be-per/pipes';
import type { Plane } from '../be-per/plane';
import { AIR_CAPACITY } from '../be-per/ventilation';
import { blindUse } from './gains';
import { REFERENCE_AREA } from './readings';
import { pen } from './source';
import { parameter, type Use } from './uses';
import type { Season } from './ventilation';

/** The flat figures of annex C. */
export const REFERENCE = {
  /** The transparent area for each m² of usable area. */
  glazing: 0.3,
  /** In kJ/(m²·K) and Wh/m³. */
  capacity: 110,
  fans: 0.55,
  fanHeat: { heating: 0.8, cooling: 0.6 },
  /** A heating pump runs for half of the time, and less in a school. */
  pumpTime: 0.5,
  schoolPump: 0.83,
  primary: { heating: 1.29, cooling: 0.5, bath: 2.2, sink: 3, other: 4 },
  loop: { bath: 1.05, sink: 1.2, other: 1.6 },
};

export const formFactor = (volume: number, lossArea: number, step: Step): number =>
  step('f_form', '', pen('C.2.4', 'Eq. 228'), Math.min(1, (12 * volume ** (2 / 3)) / lossArea));

export interface ReferenceEnvelope {
  /** In m². */
  lossArea: number;
  transparent: number;
  usable: number;
  /** Of the unit, in m. */
  compactness: number;
  form: number;
}

/** In W/K. */
export function referenceTransmission(
  { lossArea, transparent, usable, compactness, form }: ReferenceEnvelope,
  step: Step,
): number {
  if (transparent > lossArea * (1 + 1e-9)) throw new InputError('transparent_area is larger than loss_area.');
  step.reading(REFERENCE_AREA);
  const at = (equation: number) => pen('C.2.4', `Eq. ${equation}`);
  const allowed = transparent === 0 ? 1 : Math.min(1, (REFERENCE.glazing * usable) / transparent);
  const glazing = step('f_tr', '', at(229), allowed + 0.25 * (1 - allowed));
  const walls = step(
    'H_T,constr',
    'W/K',
    at(418),
    form * (0.5 * (lossArea - transparent) + 2 * glazing * transparent),
  );
  const supplement = step('ΔU_ref', 'W/(m²·K)', at(226), (3 * (clamp(compactness, 1, 4) + 2)) / 300);
  return step(
    'H_T,ref',
    'W/K',
    at(223),
    walls + step('H_T,junctions', 'W/K', at(225), form * supplement * lossArea),
  );
}

export interface ReferenceAir {
  /** f_vent,heat. */
  ventilated: number;
  /** In m³/h. */
  flow: number;
  minimum: number;
  lossArea: number;
  form: number;
}

/** In W/K. */
export function referenceVentilation(
  season: Season,
  { ventilated, flow, minimum, lossArea, form }: ReferenceAir,
  step: Step,
): number {
  const used = Math.max(flow, minimum);
  if (season === 'cooling')
    return step('H_V,ref', 'W/K', pen('C.2.5.2', 'Eq. 235'), AIR_CAPACITY * ventilated * used);
  const leaks = step('H_V,in/exfilt', 'W/K', pen('C.2.5.1.1', 'Eq. 232'), 0.16 * form * lossArea);
  const hygienic = step(
    'H_V,hyg',
    'W/K',
    pen('C.2.5.1.2', 'Eq. 233'),
    ventilated * (AIR_CAPACITY * minimum + 0.22 * (used - minimum)),
  );
  return step('H_V,ref', 'W/K', pen('C.2.5.1', 'Eq. 231'), leaks + hygienic);
}

export interface ReferenceWindow {
  use: Use;
  plane: Plane;
  /** Of the opening, in m². */
  area: number;
}

/** In MJ, before the reduction for too much glass. */
export function referenceSolarGain(
  month: Month,
  season: Season,
  { use, plane, area }: ReferenceWindow,
  step: Step,
): number {
  const obstacle = season === 'heating' ? DEFAULT_HEATING_OBSTACLE : DEFAULT_SUMMER_OBSTACLE;
  const sun = insolation(month, plane, { obstacle, overhang: 0, left: 0, right: 0 }, step);
  const closed = blindUse(month, 'manual', season, plane, step);
  const passing = parameter(use, 'g_ref', step) * (closed * parameter(use, 'f_c_ref', step) + 1 - closed);
  return step('Q_s,ref', 'MJ', pen('C.2.7', 'Eq. 240, 241'), SOILING * passing * area * sun);
}

/** In kW/m², for a room of this L. */
export function referenceLighting(use: Use, level: number, step: Step): number {
  const counted = Math.min(level, parameter(use, 'l_ref', step) ** 0.2 * level ** 0.8);
  return step(
    'p_light,ref',
    'kW/m²',
    pen('C.4', 'Eq. 255'),
    (parameter(use, 'phi_ref', step) * counted) / 100_000,
  );
}

export interface LoopSegment {
  length: number;
  diameter: number;
  location: Location;
}

const loopLoss = (month: Month, segments: readonly LoopSegment[], step: Step) =>
  sum(
    segments.map(
      ({ length, diameter, location }) =>
        (length * (60 - ambientTemperature(month, location, step))) / referenceResistance(diameter, step),
    ),
  );

/** The fraction that Eq. 366–368 share. */
export function referenceLoopEfficiency(
  month: Month,
  drawn: number,
  segments: readonly LoopSegment[],
  step: Step,
): number {
  const clause = pen('C.2.10', 'Eq. 366–368');
  if (drawn === 0) return step('η_circ,ref', '', clause, 1, 'nothing is drawn');
  return step(
    'η_circ,ref',
    '',
    clause,
    drawn / (drawn + monthLength(month, step) * 1.3 * loopLoss(month, segments, step)),
  );
}

/** In W. */
export const referenceLoopPump = (segments: readonly LoopSegment[], step: Step): number =>
  step(
    'P_pump,water,ref',
    'W',
    pen('C.3.2.2', 'Eq. 371'),
    Math.max(25, (sum(segments.map(({ length }) => length)) / 13_940) * loopLoss(1, segments, step)),
  );
