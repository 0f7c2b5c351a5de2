import { InputError } from '../../core/errors';
import { needed } from '../../core/needed';
import { roundHalfUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { R_SE, R_SI } from '../be-transmission/surface-resistance';
import { BURIED_SYMBOLS, DECISION_TREE, INNER_ELEMENTS } from './readings';
import { cert } from './source';
import {
  AIR_SPACE,
  type Element,
  ELEMENTS,
  type Structure,
  WALL_CONDUCTIVITY,
  WALL_RESISTANCE,
} from './tables/elements';

export type AirSpace = 'none' | 'unventilated' | 'well ventilated';

const UNIT = 'm²·K/W';
const TABLE_96 = cert('U.3.3.1', 'Table 96');
const AERATED_DECK = 0.5;
const FACING = 0.06;
const SOIL_CONDUCTIVITY = 2;
const FLOOR_THICKNESS = 1.16;

function wallConductivity(
  structure: Exclude<Structure, keyof typeof WALL_RESISTANCE>,
  d: number,
  step: Step,
): number {
  if (structure === 'exposed heavy masonry') {
    const resistance = Math.min(d, 0.09) / 1.49 + Math.max(0, d - 0.09) / 0.76;
    return step('λ_base', 'W/(m·K)', cert('U.3.3.1', 'Eq. 261'), d / resistance);
  }
  if (structure === 'stone under 40 cm' && d >= 0.4) {
    throw new InputError(`thickness is ${d} m, so structure must be "stone from 40 cm".`, TABLE_96);
  }
  return step.table('λ_base', 'W/(m·K)', TABLE_96, WALL_CONDUCTIVITY[structure], structure);
}

/** Resistance of an element without its insulation, air space and facing, in m²·K/W. */
export function baseResistance(
  element: Element,
  structure: Structure,
  thickness: number | undefined,
  step: Step,
): number {
  const { base, beyond } = ELEMENTS[element];
  if (base !== undefined) {
    const aerated = structure === 'aerated concrete';
    const row = `${element}, ${aerated ? structure : 'standard'}`;
    return step.table('R_base', UNIT, cert('U.3.3.2', 'Table 97'), aerated ? AERATED_DECK : base, row);
  }
  if (structure === 'light partition' && beyond !== 'unheated') {
    throw new InputError('structure "light partition" is for a wall to an unheated space.', TABLE_96);
  }
  if (structure === 'timber frame' || structure === 'light partition') {
    return step.table('R_base', UNIT, TABLE_96, WALL_RESISTANCE[structure], structure);
  }
  const d = needed(thickness, 'thickness', 'for a solid or cavity wall');
  step.reading(DECISION_TREE);
  return step('R_base', UNIT, cert('U.3.3.1', 'Eq. 247'), d / wallConductivity(structure, d, step));
}

const toHalfMetres = (depth: number | undefined, element: Element) =>
  roundHalfUp(2 * needed(depth, 'depth', `for a ${element}`)) / 2;

export interface Construction {
  element: Element;
  base: number;
  /** Both layers together. */
  insulation: number;
  airSpace: AirSpace;
  cavityWall: boolean;
  depth?: number;
}

/** Resistance from surface to surface, in m²·K/W. */
export function constructionResistance(construction: Construction, step: Step): number {
  const { element, base, insulation, airSpace, cavityWall, depth } = construction;
  const { flow } = ELEMENTS[element];
  if (cavityWall && flow !== 'horizontal')
    throw new InputError(`cavity_wall is "yes", but element is "${element}".`);
  const air = step.table(
    'R_vide',
    UNIT,
    cert('U.3.2.1', 'Table 95'),
    airSpace === 'unventilated' ? AIR_SPACE[flow] : 0,
    airSpace,
  );
  const facing = cavityWall ? step.table('R_parement', UNIT, cert('U.3'), FACING) : 0;
  const soil =
    element === 'buried roof'
      ? step('R_sol', UNIT, cert('U.3.3.3', 'Eq. 248'), toHalfMetres(depth, element) / SOIL_CONDUCTIVITY)
      : 0;
  step.reading(DECISION_TREE);
  return step('R', UNIT, cert('U.3', 'Eq. 245'), insulation + air + base + facing + soil);
}

function buriedWall(total: number, depth: number | undefined, step: Step): number {
  step.reading(BURIED_SYMBOLS);
  const z = step('z', 'm', cert('U.2.3'), Math.min(10, toHalfMetres(depth, 'buried wall')) || 0.01);
  const wall = step('d_w', 'm', cert('U.2.3', 'Eq. 243'), SOIL_CONDUCTIVITY * total);
  const thinner = Math.min(wall, step.table('d_t', 'm', cert('U.2.3'), FLOOR_THICKNESS));
  const u = (4 / (Math.PI * z)) * (1 + (0.5 * thinner) / (thinner + z)) * Math.log(z / wall + 1);
  return step('U', 'W/(m²·K)', cert('U.2.3', 'Eq. 244'), u);
}

/** U in W/(m²·K), rounded as §U.1 requires. */
export function opaqueTransmittance(
  { element, airSpace, depth }: Pick<Construction, 'element' | 'airSpace' | 'depth'>,
  resistance: number,
  step: Step,
): number {
  if (element === 'floor on ground') {
    throw new InputError(
      'element is "floor on ground": its method is not in the text at hand, so enter its U.',
      cert('U.2.2'),
    );
  }
  const { flow, beyond } = ELEMENTS[element];
  const table = cert('U.2.1', 'Table 88');
  const sheltered = beyond === 'unheated' || (beyond === 'outside' && airSpace === 'well ventilated');
  if (beyond === 'unheated' && flow !== 'horizontal') step.reading(INNER_ELEMENTS);
  const inside = step.table('R_si', UNIT, table, R_SI[flow], `heat flow ${flow}`);
  const outside = step.table(
    'R_se',
    UNIT,
    table,
    sheltered ? inside : R_SE,
    sheltered ? 'R_si on both faces' : undefined,
  );
  const total = step('R_tot', UNIT, cert('U.2.1', 'Eq. 239'), inside + resistance + outside);
  const u =
    element === 'buried wall'
      ? buriedWall(total, depth, step)
      : step('U', 'W/(m²·K)', cert('U.2.1', 'Eq. 238'), 1 / total);
  return step('U, rounded', 'W/(m²·K)', cert('U.1'), roundHalfUp(u, u > 1 ? 1 : 2));
}
