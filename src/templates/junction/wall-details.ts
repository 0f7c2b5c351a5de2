import { t } from '../../core/text';
import { f, type Term } from '../kit';
import type { Layout } from './layout';
import {
  type Extent,
  insideAir,
  NAMES,
  outsideAir,
  type ReadyMadeModel,
  solid,
  wallFlank,
  wallLayers,
  ZERO,
} from './shapes';

// Details of the wall alone. The corners and the jamb are seen in plan.

export function outerCorner(v: Layout): ReadyMadeModel {
  const end = f`${v.wall}+${v.wallReach}`;
  const from = (start: Term): [Extent, Extent] => [
    [start, end],
    [start, end],
  ];
  return {
    shapes: [
      outsideAir(v, ...from(f`-${v.skin}`)),
      solid(NAMES.outer, ...from(ZERO), v.Outer_lambda),
      solid(NAMES.insulation, ...from(v.Outer_thickness), v.Insulation_lambda),
      solid(NAMES.inner, ...from(v.core), v.Inner_lambda),
      insideAir(v, ...from(v.wall)),
    ],
    flanks: [wallFlank(v, end), wallFlank(v, end)],
    type: 'wall corner',
  };
}

export function innerCorner(v: Layout): ReadyMadeModel {
  const start = f`-${v.wallReach}`;
  const upTo = (end: Term): [Extent, Extent] => [
    [start, end],
    [start, end],
  ];
  return {
    shapes: [
      insideAir(v, ...upTo(f`${v.wall}+${v.skin}`)),
      solid(NAMES.inner, ...upTo(v.wall), v.Inner_lambda),
      solid(NAMES.insulation, ...upTo(v.core), v.Insulation_lambda),
      solid(NAMES.outer, ...upTo(v.Outer_thickness), v.Outer_lambda),
      outsideAir(v, ...upTo(ZERO)),
    ],
    flanks: [wallFlank(v, v.wallReach), wallFlank(v, v.wallReach)],
    type: 'inner corner',
  };
}

/** The frame is one block (§7.4.2); its face towards the glazing meets no air, and so is adiabatic. */
export function windowJamb(v: Layout): ReadyMadeModel {
  const glazing = f`-${v.Frame_width}`;
  const frameEnd = f`${v.Frame_setback}+${v.Frame_depth}`;
  const airsMeet = f`MIN(${frameEnd},${v.wall})`;
  const along: Extent = [glazing, v.wallReach];
  const frame = t('Frame', 'Châssis');
  return {
    shapes: [
      outsideAir(v, [f`-${v.skin}`, airsMeet], along),
      insideAir(v, [airsMeet, f`MAX(${frameEnd},${v.wall})+${v.skin}`], along),
      ...wallLayers(v, [ZERO, v.wallReach]),
      solid(frame, [v.Frame_setback, frameEnd], [glazing, ZERO], v.frameLambda),
    ],
    flanks: [wallFlank(v, v.wallReach), { name: frame, u: v.Frame_U, area: v.Frame_width }],
    type: 'window',
  };
}

export function barThroughInsulation(v: Layout): ReadyMadeModel {
  const y: Extent = [f`-${v.wallReach}`, f`${v.Bar_width}+${v.wallReach}`];
  const z: Extent = [f`-${v.wallReach}`, f`${v.Bar_height}+${v.wallReach}`];
  const [start, end] = [f`${v.Outer_thickness}-${v.Bar_outwards}`, f`${v.core}+${v.Bar_inwards}`];
  const around = [
    outsideAir(v, [f`MIN(${start},0)-${v.skin}`, ZERO], y),
    insideAir(v, [v.wall, f`MAX(${end},${v.wall})+${v.skin}`], y),
    ...wallLayers(v, y),
  ];
  return {
    shapes: [
      ...around.map((shape) => ({ ...shape, z })),
      {
        ...solid(t('Bar', 'Barre'), [start, end], [ZERO, v.Bar_width], v.Bar_lambda),
        z: [ZERO, v.Bar_height],
      },
    ],
    flanks: [wallFlank(v, f`(${v.Bar_width}+2*${v.wallReach})*(${v.Bar_height}+2*${v.wallReach})`)],
  };
}
