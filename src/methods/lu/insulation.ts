import { InputError } from '../../core/errors';
import { roundHalfUp } from '../../core/rounding';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { both, type Edition, fon, hab } from './source';

export type Element = 'wall' | 'floor' | 'roof' | 'door' | 'window' | 'rooflight dome';

export type Faces =
  | 'outside'
  | 'ground'
  | 'unheated room'
  | 'buried cellar'
  | 'buffer room'
  | 'uninsulated attic'
  | 'insulated attic'
  | 'single-glazed atrium'
  | 'double-glazed atrium'
  | 'insulating-glazed atrium'
  | 'slightly heated room';

export type SpecialCase = 'none' | 'heated surface' | 'inside insulation' | 'large shop window';

export const U_MAX_TABLE = both(hab('1.1', 'Table 1'), fon('1.1', 'Table 1'));

/** Table 1 of each text: to the outside, to slightly heated rooms, to the ground or unheated rooms. */
const U_MAX = {
  dwellings: {
    wall: [0.32, 0.5, 0.4],
    roof: [0.25, 0.35, 0.3],
    window: [1.5, 2, 2],
    door: [2, 2.5, 2.5],
    'rooflight dome': [2.7, 2.7, 2.7],
  },
  functional: {
    wall: [0.28, 0.45, 0.36],
    roof: [0.22, 0.31, 0.27],
    window: [1.2, 1.8, 1.8],
    door: [1.6, 2.2, 2.2],
    'rooflight dome': [2.4, 2.4, 2.4],
  },
};

const SHOP_GLAZING = 1.3;
const MULTIPLIERS = { none: 1, 'heated surface': 0.8, 'inside insulation': 1.25 };

/** The tables give walls and floors one row. */
export const rowOf = (element: Element) => (element === 'floor' ? 'wall' : element);

export interface Exposed {
  element: Element;
  faces: Faces;
  special: SpecialCase;
  edition: Edition;
  /** Internal gains above 600 Wh/(m²·d). */
  highGains: boolean;
}

export function maximumU({ element, faces, special, edition, highGains }: Exposed, step: Step): number {
  const clause = U_MAX_TABLE[edition];
  if (highGains && edition === 'dwellings')
    throw new InputError('high_gains applies to functional buildings only.', clause);
  if (special === 'large shop window') {
    if (element !== 'window')
      throw new InputError('special_case "large shop window" is for windows.', clause);
    return step.table('U_g,max', 'W/(m²·K)', clause, SHOP_GLAZING, 'applies to the glazing alone');
  }
  if (special === 'inside insulation' && rowOf(element) !== 'wall') {
    throw new InputError('special_case "inside insulation" is for walls and floors.', clause);
  }
  const column = faces === 'outside' ? Number(highGains) : faces === 'slightly heated room' ? 1 : 2;
  const listed = step.table(
    'U_max',
    'W/(m²·K)',
    clause,
    at(U_MAX[edition][rowOf(element)], column),
    `${element}, ${faces}`,
  );
  if (special === 'none') return listed;
  // Rounding only removes binary noise, so that a U equal to the limit passes.
  return step('U_max', 'W/(m²·K)', clause, roundHalfUp(listed * MULTIPLIERS[special], 6), special);
}

export function roundedU(element: Element, u: number, edition: Edition, step: Step): number {
  const decimals = element === 'window' || element === 'rooflight dome' ? 2 : 3;
  return step('U', 'W/(m²·K)', U_MAX_TABLE[edition], roundHalfUp(u, decimals), `${decimals} decimals`);
}

export const BRIDGE_CLAUSE = both(hab('5.2.1.4'), fon('6.19.2'));
const SURCHARGES = { 'no proof': 0.1, 'DIN 4108 details': 0.05, 'inside insulation': 0.15 };
export type BridgeProof = keyof typeof SURCHARGES;

export function bridgeSurcharge(proof: BridgeProof, edition: Edition, step: Step): number {
  const inside = proof === 'inside insulation';
  if (inside && edition === 'functional') {
    throw new InputError(
      'proof "inside insulation" is for existing dwellings only.',
      BRIDGE_CLAUSE.functional,
    );
  }
  return step.table(
    'ΔU_WB',
    'W/(m²·K)',
    inside ? hab('5.7.2') : BRIDGE_CLAUSE[edition],
    SURCHARGES[proof],
    proof,
  );
}

/** The surcharge within H'_T,max, in W/(m²·K) (§1.1 of both texts). */
export const EXTENSION_SURCHARGE = 0.05;

export const PIPE_TABLE = both(hab('1.4', 'Table 3'), fon('1.6', 'Table 12'));
export type PipeRun = 'general' | 'crossing' | 'between users' | 'below 35 °C' | 'in a floor';

export interface Pipe {
  /** Inner, in mm. */
  diameter: number;
  run: PipeRun;
  doubled: boolean;
  legionella: boolean;
  edition: Edition;
}

/** In mm, for λ = 0.035 W/(m·K). */
export function pipeInsulation({ diameter, run, doubled, legionella, edition }: Pipe, step: Step): number {
  const clause = PIPE_TABLE[edition];
  if (legionella && edition === 'dwellings')
    throw new InputError('legionella applies to functional buildings only.', clause);
  const full = diameter <= 22 ? 20 : diameter <= 35 ? 30 : Math.min(diameter, 100);
  const listed = step.table(
    'd',
    'mm',
    clause,
    run === 'in a floor' ? 10 : run === 'general' ? full : full / 2,
    run,
  );
  return step('d_min', 'mm', clause, listed * (doubled ? 2 : 1) * (legionella ? 1.5 : 1));
}
