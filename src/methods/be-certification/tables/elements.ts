import type { HeatFlow } from '../../be-transmission/surface-resistance';

interface Kind {
  flow: HeatFlow;
  beyond: 'outside' | 'unheated' | 'ground';
  /** R_base of a standard roof or floor (Table 97). A wall has Table 96. */
  base?: number;
  /** R of unknown insulation with electric heating or in recent flats (Table 92), and elsewhere (Table 94). */
  unknown: readonly [number, number];
}

const WALL = { flow: 'horizontal', unknown: [1, 0.167] } as const;
const FLAT_ROOF = { flow: 'up', base: 0.2, unknown: [1.33, 0.222] } as const;
const FLOOR = { flow: 'down', base: 0.26, unknown: [0.43, 0.167] } as const;

const KINDS = {
  'outer wall': { ...WALL, beyond: 'outside' },
  'wall to unheated space': { ...WALL, beyond: 'unheated' },
  'buried wall': { ...WALL, beyond: 'ground' },
  'pitched roof': { flow: 'up', beyond: 'outside', base: 0.05, unknown: [1.33, 0.167] },
  'flat roof': { ...FLAT_ROOF, beyond: 'outside' },
  'buried roof': { ...FLAT_ROOF, beyond: 'ground' },
  'attic floor': { flow: 'up', beyond: 'unheated', base: 0.12, unknown: [0.43, 0.167] },
  'floor over outside air': { ...FLOOR, beyond: 'outside' },
  'floor over unheated space': { ...FLOOR, beyond: 'unheated' },
  'floor on ground': { ...FLOOR, beyond: 'ground' },
} as const;

export type Element = keyof typeof KINDS;
export const ELEMENTS: Record<Element, Kind> = KINDS;

/** Table 96: λ_base in W/(m·K). */
export const WALL_CONDUCTIVITY = {
  unknown: 2.68,
  'unknown but not stone': 2.2,
  'stone under 40 cm': 2.68,
  'stone from 40 cm': 1.69,
  'cast concrete': 1.7,
  'hidden heavy masonry': 0.76,
  'light concrete blocks': 0.49,
  'perforated clay blocks': 0.28,
  'aerated concrete': 0.2,
  'solid wood': 0.18,
  other: 2.2,
};

/** Table 96: the walls whose R_base, in m²·K/W, does not depend on their thickness. */
export const WALL_RESISTANCE = { 'timber frame': 0.2, 'light partition': 0.045 };

export type Structure =
  keyof typeof WALL_CONDUCTIVITY | keyof typeof WALL_RESISTANCE | 'exposed heavy masonry';

/** Table 95: an air space that is hardly ventilated, in m²·K/W. */
export const AIR_SPACE: Record<HeatFlow, number> = { up: 0.16, horizontal: 0.18, down: 0.22 };
