import { t, type Text } from '../../core/text';
import type { Part } from '../../methods/be-numerical/ground';
import { f, type Term } from '../kit';
import type { Layout } from './layout';
import type { JunctionType } from './purpose';

export type Extent = readonly [Term, Term];

/** A row of a ready-made detail. */
export interface Shape {
  name: Text;
  x: Extent;
  y: Extent;
  z?: Extent;
  conductivity?: Term;
  temperature?: Term;
  resistance?: Term;
  part?: Part;
  /** The row is empty unless this holds. */
  when?: Term;
}

export interface ReadyMadeModel {
  shapes: Shape[];
  /** On exterior dimensions; in 2D, a metre long. */
  flanks: { name: Text; u: Term; area: Term }[];
  /** Absent for a point junction, which has no limit. */
  type?: JunctionType;
}

export const ZERO = f`0`;

export const NAMES = {
  outer: t('Facing or render', 'Parement ou enduit'),
  insulation: t('Insulation', 'Isolant'),
  inner: t('Inner leaf', 'Mur porteur'),
  slab: t('Slab', 'Dalle'),
  slabInsulation: t('Insulation on the slab', 'Isolant sur la dalle'),
  thermalBreak: t('Thermal break', 'Coupure thermique'),
  wall: t('Wall', 'Mur'),
};

export const solid = (name: Text, x: Extent, y: Extent, conductivity: Term): Shape => ({
  name,
  x,
  y,
  conductivity,
});

export const outsideAir = (v: Layout, x: Extent, y: Extent): Shape => ({
  name: t('Outside air', 'Air extérieur'),
  x,
  y,
  temperature: v.Theta_outside,
  resistance: v.rSe,
});

export const insideAir = (v: Layout, x: Extent, y: Extent): Shape => ({
  name: t('Inside air', 'Air intérieur'),
  x,
  y,
  temperature: v.Theta_inside,
  resistance: v.rSi,
});

export const wallLayers = (v: Layout, y: Extent): Shape[] => [
  solid(NAMES.outer, [ZERO, v.Outer_thickness], y, v.Outer_lambda),
  solid(NAMES.insulation, [v.Outer_thickness, v.core], y, v.Insulation_lambda),
  solid(NAMES.inner, [v.core, v.wall], y, v.Inner_lambda),
];

export const thermalBreak = (v: Layout, x: Extent, y: Extent): Shape => ({
  ...solid(NAMES.thermalBreak, x, y, v.Break_lambda),
  when: v.hasBreak,
});

export const wallFlank = (v: Layout, area: Term) => ({ name: NAMES.wall, u: v.wallU, area });
