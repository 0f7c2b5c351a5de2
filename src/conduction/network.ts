/* eslint-disable @typescript-eslint/no-non-null-assertion -- inner loops, whose bounds are the arrays' own */
import { at } from '../core/tables';
import type { Task } from '../core/task';
import type { Grid, Ruler } from './grid';
import { type Air, axesOf, type Axis, byAxis, type ByAxis, type Solid } from './model';
import type { Face, Pieces, Place } from './pieces';

/** The finite-volume equations of a grid, as conductances in W/K. */
export interface Network {
  grid: Grid;
  /** From each node to the next along each axis. */
  links: ByAxis<Float64Array>;
  /** From each node to the air, and the same times the air's temperature. */
  toAir: Float64Array;
  source: Float64Array;
  /** Cells that lie in a solid. */
  cells: number;
}

/** Stands in for a surface resistance of 0, in m²·K/W. */
const NO_RESISTANCE = 1e-9;

/** Behind a film this thin, the surface is at the air's temperature for all that a grid can tell. */
export const isImposed = (air: Air): boolean => air.resistance <= 1e-5;

type Spans = ByAxis<Ruler['spans'][number]>;

const spansAt = (grid: Grid, place: Place): Spans =>
  byAxis((axis) => at(grid.rulers[axis].spans, place[axis]));

/** Visits a box of nodes, each with the product of its widths. */
function eachNode({ strides }: Grid, [x, y, z]: Spans, visit: (node: number, weight: number) => void): void {
  for (let k = 0; k < z.widths.length; k++) {
    for (let j = 0; j < y.widths.length; j++) {
      const start = x.first + (y.first + j) * strides[1] + (z.first + k) * strides[2];
      const across = y.widths[j]! * z.widths[k]!;
      for (let i = 0; i < x.widths.length; i++) visit(start + i, across * x.widths[i]!);
    }
  }
}

/** Visits the nodes of a face, each with its conductance to the air. */
export function eachOnFace(grid: Grid, face: Face, visit: (node: number, conductance: number) => void): void {
  const spans = spansAt(grid, face.place);
  const { first, widths } = spans[face.axis];
  const film = {
    first: first + face.side * (widths.length - 1),
    widths: [1 / Math.max(face.air.resistance, NO_RESISTANCE)],
  };
  eachNode(
    grid,
    byAxis((axis) => (axis === face.axis ? film : spans[axis])),
    visit,
  );
}

function addLinks({ grid, links }: Network, spans: Spans, along: Axis, conductivity: number): void {
  const { lines } = grid.rulers[along];
  const { first, widths } = spans[along];
  const steps = {
    first,
    widths: widths.slice(1).map((_, i) => conductivity / (lines[first + i + 1]! - lines[first + i]!)),
  };
  const conductances = links[along];
  eachNode(
    grid,
    byAxis((axis) => (axis === along ? steps : spans[axis])),
    (node, conductance) => (conductances[node]! += conductance),
  );
}

export function* networkOf(pieces: Pieces, grid: Grid): Task<Network> {
  const zeros = () => new Float64Array(grid.nodes);
  const network = { grid, links: byAxis(zeros), toAir: zeros(), source: zeros(), cells: 0 };
  const axes = axesOf(pieces.model);
  for (const place of pieces.solids) {
    const spans = spansAt(grid, place);
    const { conductivity } = pieces.blockAt(place) as Solid;
    network.cells += axes.reduce<number>((cells, axis) => cells * (spans[axis].widths.length - 1), 1);
    for (const axis of axes) addLinks(network, spans, axis, conductivity);
    yield;
  }
  for (const face of pieces.faces) {
    eachOnFace(grid, face, (node, conductance) => {
      network.toAir[node]! += conductance;
      network.source[node]! += conductance * face.air.temperature;
    });
    yield;
  }
  return network;
}

/** The heat that a node passes to its neighbours in the solid, in W. */
export function conductedFrom({ grid, links }: Network, temperatures: Float64Array, node: number): number {
  let heat = 0;
  links.forEach((conductances, axis) => {
    const stride = grid.strides[axis]!;
    const [up, down] = [conductances[node], conductances[node - stride]];
    if (up) heat += up * (temperatures[node]! - temperatures[node + stride]!);
    if (down) heat += down * (temperatures[node]! - temperatures[node - stride]!);
  });
  return heat;
}
