import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { hab } from '../source';
import { FLATS_CLASS_A } from './readings';

export type Category = 'house' | 'flats';

/** The unit of every yearly quantity for each m² of A_n. */
export const SPECIFIC = 'kWh/m²';

/** The largest extension, in m², that needs no energy balance (§1.1). */
export const SMALL_EXTENSION = 80;

/** In m (§5.1.3). */
export const STANDARD_HEIGHT = 2.5;

/** Table 21: internal gains in W/m², hot water in kWh/(m²·a). */
export const STANDARD_USE = { house: { gains: 2.8, hotWater: 13.9 }, flats: { gains: 3.6, hotWater: 20.8 } };
export const USE_TABLE = hab('6.2', 'Table 21');

export const hotWaterNeed = (category: Category, step: Step): number =>
  step.table('q_WW', SPECIFIC, USE_TABLE, STANDARD_USE[category].hotWater, category);

/** A_n over the floor area on outside dimensions (§5.7.1). */
export const NET_SHARE = 0.85;

/** A_n of existing flats from the storeys' outside areas. `fullness` is a storey's volume over that of the one below. */
export function simplifiedArea(storeys: { area: number; fullness: number }[], step: Step): number {
  const gross = step(
    'A_GF',
    'm²',
    hab('5.7.1'),
    sum(storeys.map(({ area, fullness }) => area * Math.min(1, fullness))),
  );
  return step('A_n', 'm²', hab('5.7.1'), NET_SHARE * gross);
}

export const CLASSES = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I'] as const;
export type Class = (typeof CLASSES)[number];

/** The upper limits of classes A to H. */
const SCALES = {
  'primary energy': {
    clause: hab('4.2.1'),
    unit: SPECIFIC,
    flats: [46, 75, 85, 100, 155, 225, 280, 355],
    house: [45, 95, 125, 145, 210, 295, 395, 530],
  },
  insulation: {
    clause: hab('4.2.2'),
    unit: SPECIFIC,
    flats: [14, 27, 43, 54, 85, 115, 150, 185],
    house: [22, 43, 69, 86, 130, 170, 230, 295],
  },
  CO2: {
    clause: hab('4.2.3'),
    unit: 'kg/m²',
    flats: [10, 17, 19, 22, 34, 49, 77, 97],
    house: [11, 21, 27, 32, 46, 65, 107, 144],
  },
};
export type Scale = keyof typeof SCALES;

/** The primary energies of flats whose class turns on the doubtful limit. */
export const DOUBTFUL_CLASS_A = { above: 45, upTo: 46 };

export function classLimit(scale: Scale, category: Category, label: Class, step: Step): number {
  const { clause, unit, [category]: limits } = SCALES[scale];
  if (label === 'I') throw new InputError('label is "I", which has no upper limit.', clause);
  if (scale === 'primary energy' && category === 'flats' && label === 'A') step.reading(FLATS_CLASS_A);
  return step.table('limit', unit, clause, at(limits, CLASSES.indexOf(label)), `${category}, class ${label}`);
}

export function classOf(scale: Scale, category: Category, value: number, step: Step): Class {
  const { clause, unit, [category]: limits } = SCALES[scale];
  const index = limits.filter((limit) => value > limit).length;
  const doubtful = value > DOUBTFUL_CLASS_A.above && value <= DOUBTFUL_CLASS_A.upTo;
  if (scale === 'primary energy' && category === 'flats' && doubtful) step.reading(FLATS_CLASS_A);
  if (index < limits.length) step.table('limit', unit, clause, at(limits, index), category);
  return step('class', '', clause, at(CLASSES, index));
}
