import { t } from '../../core/text';
import type { Part } from '../../methods/be-numerical/ground';
import { f, given, type Term } from '../kit';
import type { Layout } from './layout';
import {
  type Extent,
  insideAir,
  NAMES,
  outsideAir,
  type ReadyMadeModel,
  type Shape,
  solid,
  thermalBreak,
  wallFlank,
  wallLayers,
  ZERO,
} from './shapes';

// Details where a slab meets the wall, in section. The slab's underside is at y = 0.

const roomEnd = (v: Layout) => f`${v.wall}+${v.floorReach}`;

/** A floor between two heated rooms, whose slab starts at `start`. */
function floorInWall(v: Layout, start: Term): ReadyMadeModel {
  const height: Extent = [f`-${v.wallReach}`, f`${v.floor}+${v.wallReach}`];
  return {
    shapes: [
      outsideAir(v, [f`MIN(${start},0)-${v.skin}`, ZERO], height),
      insideAir(v, [v.wall, roomEnd(v)], height),
      ...wallLayers(v, height),
      solid(NAMES.slab, [start, roomEnd(v)], [ZERO, v.floor], v.Slab_lambda),
    ],
    flanks: [wallFlank(v, f`${v.floor}+2*${v.wallReach}`)],
  };
}

export const floorEdge = (v: Layout): ReadyMadeModel => ({
  ...floorInWall(v, f`${v.core}-${v.Slab_overlap}`),
  type: 'partition',
});

export function balcony(v: Layout): ReadyMadeModel {
  const { shapes, flanks } = floorInWall(v, f`-${v.Balcony_length}`);
  return {
    shapes: [...shapes, thermalBreak(v, [v.Outer_thickness, v.core], [ZERO, v.floor])],
    flanks,
    type: 'balcony',
  };
}

export function parapet(v: Layout): ReadyMadeModel {
  const [bottom, top] = [f`-${v.wallReach}`, f`${v.floor}+${v.Parapet_height}`];
  const room: Extent = [v.wall, roomEnd(v)];
  const insulation: Extent = [v.Slab_thickness, v.floor];
  return {
    shapes: [
      outsideAir(v, [f`-${v.skin}`, roomEnd(v)], [bottom, f`${top}+${v.skin}`]),
      insideAir(v, room, [bottom, ZERO]),
      {
        ...insideAir(v, room, [f`-${v.skin}`, ZERO]),
        name: t('Air under the roof', 'Air sous la toiture'),
        resistance: v.rUp,
      },
      ...wallLayers(v, [bottom, top]),
      solid(NAMES.slab, [v.core, roomEnd(v)], [ZERO, v.Slab_thickness], v.Slab_lambda),
      solid(NAMES.slabInsulation, room, insulation, v.Slab_insulation_lambda),
      thermalBreak(v, [v.core, v.wall], insulation),
    ],
    flanks: [
      wallFlank(v, f`${v.floor}+${v.wallReach}`),
      { name: t('Roof', 'Toiture'), u: v.roofU, area: roomEnd(v) },
    ],
    type: 'outer corner',
  };
}

const as = (part: Part, shapes: Shape[]): Shape[] => shapes.map((shape) => ({ ...shape, part }));

/** A slab on the ground. The wall runs down to its underside (§7.3). */
export function foundation(v: Layout): ReadyMadeModel {
  const top = f`${v.floor}+${v.wallReach}`;
  const [deepest, ground] = [f`-${v.soil.below}`, f`${v.floor}-${v.Floor_height}`];
  const end = f`MAX(${v.soil.inside},${roomEnd(v)})`;
  const room: Extent = [v.wall, end];
  const garden: Extent = [f`-${v.soil.outside}`, ZERO];
  const insulation: Extent = [v.Slab_thickness, v.insulated];
  const edge = solid(
    t('Edge insulation', 'Isolation périphérique'),
    [v.Outer_thickness, v.core],
    [f`-${v.Edge_depth}`, ZERO],
    v.Insulation_lambda,
  );
  return {
    shapes: [
      outsideAir(v, garden, [ground, top]),
      insideAir(v, room, [v.floor, top]),
      {
        ...insideAir(v, room, [v.floor, f`${v.floor}+${v.skin}`]),
        name: t('Air on the floor', 'Air sur le plancher'),
        resistance: v.rDown,
      },
      ...as('soil', [
        solid(t('Soil outside', 'Sol extérieur'), garden, [deepest, ground], v.soilLambda),
        solid(
          t('Soil under the building', 'Sol sous le bâtiment'),
          [ZERO, end],
          [deepest, ZERO],
          v.soilLambda,
        ),
      ]),
      ...as('footing', [
        solid(
          t('Foundation wall', 'Mur de fondation'),
          [ZERO, v.wall],
          [f`-${v.Footing_depth}`, ZERO],
          v.Footing_lambda,
        ),
        { ...edge, when: given(v.Edge_depth) },
      ]),
      ...as('wall', [...wallLayers(v, [ZERO, top]), thermalBreak(v, [v.core, v.wall], insulation)]),
      ...as('floor', [
        solid(NAMES.slab, room, [ZERO, v.Slab_thickness], v.Slab_lambda),
        solid(NAMES.slabInsulation, room, insulation, v.Slab_insulation_lambda),
        solid(t('Screed', 'Chape'), room, [v.insulated, v.floor], v.Screed_lambda),
      ]),
    ],
    flanks: [wallFlank(v, top)],
    type: 'foundation',
  };
}
