import { clamp } from '../core/numbers';
import { at } from '../core/tables';
import { type Axis, byAxis, type ByAxis } from './model';
import type { Pieces } from './pieces';

/** The grid lines that cross one axis. A 2D model has a single one in z. */
export interface Ruler {
  lines: number[];
  /** For each interval between two cuts: its first line, and the width that each of its lines stands for. */
  spans: { first: number; widths: number[] }[];
}

/** Temperatures are calculated at the nodes, where lines cross. */
export interface Grid {
  rulers: ByAxis<Ruler>;
  strides: ByAxis<number>;
  nodes: number;
}

export interface Fineness {
  /** Subdivisions over the distance in which cells grow e-fold, before any doubling. */
  density: number;
  doublings: number;
}

/** Cells grow with their distance from a point this far behind each corner, as a share of the corner's size. */
const CORNER_OFFSET = { 2: 0.3, 3: 0.1 };

/** The lines after `from`, up to `to`, in geometric progression from both ends. */
function subdivide(from: number, to: number, offsets: [number, number], fineness: Fineness): number[] {
  const [near, far] = offsets;
  const middle = clamp((to - from + far - near) / 2, 0, to - from);
  const rising = Math.log1p(middle / near);
  const total = rising + Math.log1p((to - from - middle) / far);
  const count = Math.max(1, Math.round(total * fineness.density)) * 2 ** fineness.doublings;
  return Array.from({ length: count }, (_, index) => {
    const reach = (total * (index + 1)) / count;
    if (index === count - 1) return to;
    return reach <= rising ? from + near * Math.expm1(reach) : to - far * Math.expm1(total - reach);
  });
}

function rulerOf(cuts: number[], cornerOffsets: number[], fineness: Fineness): Ruler {
  const extent = at(cuts, cuts.length - 1) - at(cuts, 0);
  const offsets = cuts.map((here) =>
    Math.min(extent, ...cuts.map((cut, i) => at(cornerOffsets, i) + Math.abs(here - cut))),
  );
  const lines = [at(cuts, 0)];
  const spans = cuts.slice(1).map((to, index) => {
    const from = at(cuts, index);
    const own = [from, ...subdivide(from, to, [at(offsets, index), at(offsets, index + 1)], fineness)];
    const first = lines.length - 1;
    lines.push(...own.slice(1));
    return { first, widths: own.map((line, i) => ((own[i + 1] ?? line) - (own[i - 1] ?? line)) / 2) };
  });
  return { lines, spans };
}

const FLAT: Ruler = { lines: [0], spans: [{ first: 0, widths: [1] }] };

/** A grid that is fine at the corners. Each doubling splits every cell in two along each axis. */
export function gridOf(pieces: Pieces, cornerSizes: ByAxis<number[]>, fineness: Fineness): Grid {
  const { dimensions } = pieces.model;
  const offsets = (axis: Axis) => cornerSizes[axis].map((size) => size * CORNER_OFFSET[dimensions]);
  const rulers = byAxis((axis) =>
    axis < dimensions ? rulerOf(pieces.cuts[axis], offsets(axis), fineness) : FLAT,
  );
  const [nx, ny, nz] = byAxis((axis) => rulers[axis].lines.length);
  return { rulers, strides: [1, nx, nx * ny], nodes: nx * ny * nz };
}
