import { InputError, OutsideTableError } from '../../../core/errors';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import type { Element, Faces } from '../insulation';
import { hab } from '../source';
import { DEPTH_OF_THREE, GROUND_WALL } from './readings';
import { GROUND_FACTORS } from './tables/site';

const TABLE_9 = hab('5.2.1.3.1', 'Table 9');
const TABLE_10 = hab('5.2.1.3.2', 'Table 10');

const UPRIGHT: Element[] = ['wall', 'door', 'window'];

/** Table 9: the factor, and the elements that it is for, if not all. Doors and windows go with walls. */
const FACTORS: Partial<Record<Faces, [number, Element[]?]>> = {
  outside: [1],
  'unheated room': [0.8],
  'buffer room': [0.5],
  'buried cellar': [0.55, ['floor']],
  'uninsulated attic': [0.9, [...UPRIGHT, 'roof']],
  'insulated attic': [0.7, [...UPRIGHT, 'roof']],
  'single-glazed atrium': [0.8, UPRIGHT],
  'double-glazed atrium': [0.7, UPRIGHT],
  'insulating-glazed atrium': [0.5, UPRIGHT],
};

/** The doubtful cell of Table 10, and the U above which it is read. */
export const DOUBTFUL_GROUND_WALL = { factor: 0.87, above: 0.6 };

export interface Boundary {
  element: Element;
  faces: Faces;
  u?: number;
  depth: number;
  /** A floor's area over its exposed perimeter, in m. */
  areaOverPerimeter?: number;
}

function groundFactor({ element, u, depth, areaOverPerimeter: size }: Boundary, step: Step): number {
  if (u === undefined)
    throw new InputError('u is missing; an element against the ground needs it.', TABLE_10);
  if (element === 'floor' && size === undefined) {
    throw new InputError('area_over_perimeter is missing; a floor on the ground needs it.', TABLE_10);
  }
  const group = element === 'wall' || size === undefined ? 0 : size < 5 ? 1 : size <= 10 ? 2 : 3;
  const column = 3 * group + (u < 0.4 ? 0 : u <= 0.6 ? 1 : 2);
  const row = [0.5, 1, 2, 3].filter((limit) => depth >= limit).length;
  if (depth === 3) step.reading(DEPTH_OF_THREE);
  if (row === 1 && column === 2) step.reading(GROUND_WALL);
  return step.table('F_θ', '', TABLE_10, at(at(GROUND_FACTORS, row), column), `${element}, ${depth} m deep`);
}

export function temperatureFactor(boundary: Boundary, step: Step): number {
  const { element, faces } = boundary;
  if (faces === 'ground' && (element === 'wall' || element === 'floor')) return groundFactor(boundary, step);
  const [factor, elements] = FACTORS[faces] ?? [];
  if (factor === undefined || (elements && !elements.includes(element))) {
    throw new OutsideTableError(
      `There is no factor for the element "${element}" that faces "${faces}"; enter a calculated one.`,
      TABLE_9,
    );
  }
  return step.table('F_θ', '', TABLE_9, factor, faces);
}
