import { at } from '../core/tables';
import type { Task } from '../core/task';
import {
  type Air,
  AXES,
  axesOf,
  type Axis,
  type Block,
  boundsOf,
  byAxis,
  type ByAxis,
  grouped,
  isAir,
  isSolid,
  type Model,
  modelError,
  MOST_NODES,
  rowError,
} from './model';

/** A piece, by its interval on each axis. Intervals −1 and n lie just outside the solids' bounds. */
export type Place = ByAxis<number>;

/** A face of a solid piece that meets air. `side` is 0 at the lower coordinate and 1 at the upper. */
export interface Face {
  place: Place;
  axis: Axis;
  side: 0 | 1;
  air: Air;
}

export const moved = (place: Place, along: Axis, by: number): Place =>
  byAxis((axis) => place[axis] + (axis === along ? by : 0));

/** The model cut along every edge of its blocks, so that each piece is of one block. */
export class Pieces {
  readonly solids: Place[] = [];
  readonly faces: Face[] = [];
  readonly size: number;
  private readonly owners: Int16Array;
  private readonly strides: ByAxis<number>;

  constructor(
    readonly model: Model,
    readonly cuts: ByAxis<number[]>,
  ) {
    const [nx, ny, nz] = byAxis((axis) => cuts[axis].length + 1);
    this.strides = [1, nx, nx * ny];
    this.size = nx * ny * nz;
    this.owners = new Int16Array(this.size).fill(-1);
  }

  indexOf = ([i, j, k]: Place): number => i + 1 + (j + 1) * this.strides[1] + (k + 1) * this.strides[2];

  blockAt(place: Place): Block | undefined {
    const owner = at(this.owners, this.indexOf(place));
    return owner < 0 ? undefined : this.model.blocks[owner];
  }

  *paint(): Task<void> {
    const bounds = boundsOf(this.model.blocks.filter(isSolid));
    for (const [owner, { from, to }] of this.model.blocks.entries()) {
      if (AXES.some((axis) => from[axis] > bounds.to[axis] || to[axis] < bounds.from[axis])) continue;
      const first = byAxis((axis) => this.cuts[axis].findLastIndex((cut) => cut <= from[axis]));
      const last = byAxis((axis) => this.cuts[axis].findLastIndex((cut) => cut < to[axis]));
      for (let k = first[2]; k <= last[2]; k++) {
        for (let j = first[1]; j <= last[1]; j++) {
          this.owners.fill(owner, this.indexOf([first[0], j, k]), this.indexOf([last[0], j, k]) + 1);
        }
      }
      yield;
    }
    for (let k = 0; k < this.cuts[2].length - 1; k++) {
      for (let j = 0; j < this.cuts[1].length - 1; j++) {
        for (let i = 0; i < this.cuts[0].length - 1; i++) this.list([i, j, k]);
        yield;
      }
    }
  }

  private list(place: Place): void {
    if (!isSolid(this.blockAt(place))) return;
    this.solids.push(place);
    for (const axis of axesOf(this.model)) {
      for (const side of [0, 1] as const) {
        const air = this.blockAt(moved(place, axis, 2 * side - 1));
        if (isAir(air)) this.faces.push({ place, axis, side, air });
      }
    }
  }
}

/** Refuses the first row with which even the coarsest grid could not be doubled. */
function cutsOf(model: Model): ByAxis<number[]> {
  const { from, to } = boundsOf(model.blocks.filter(isSolid));
  const cuts = byAxis((axis) => new Set([from[axis], to[axis]]));
  const most = MOST_NODES[model.dimensions];
  for (const block of model.blocks) {
    let nodes = 1;
    for (const axis of axesOf(model)) {
      for (const cut of [block.from[axis], block.to[axis]]) {
        if (cut > from[axis] && cut < to[axis]) cuts[axis].add(cut);
      }
      nodes *= 2 * cuts[axis].size - 1;
    }
    if (nodes > most) {
      throw rowError(
        block.row,
        `takes the grid beyond its limit of ${grouped(most)} nodes. Line up edges that nearly meet, or cut at a symmetry plane.`,
      );
    }
  }
  return byAxis((axis) => [...cuts[axis]].sort((a, b) => a - b));
}

export function* piecesOf(model: Model): Task<Pieces> {
  if (!model.blocks.some(isSolid)) throw modelError('has no solid: no row has a λ above 0.');
  const pieces = new Pieces(model, cutsOf(model));
  yield* pieces.paint();
  return pieces;
}
