import { clamp } from '../../core/numbers';
import { at } from '../../core/tables';
import { type Axis, type Block, byAxis, type ByAxis } from '../model';
import type { Pieces } from '../pieces';

/** The plane across `axis` at a coordinate, in metres. */
export interface Slice {
  axis: Axis;
  at: number;
}

export type Span = readonly [number, number];

/** Around a close-up, in metres. */
const MARGIN = { least: 0.05, most: 0.5 };

const centimetres = (value: number) => Math.round(100 * value) / 100;

/** A plane through the pieces. Its first axis runs to the right and its second up. */
export class Section {
  readonly axes: readonly [Axis, Axis];
  readonly cuts: readonly [number[], number[]];
  readonly slice: Slice;
  private readonly layer: number;

  constructor(
    readonly pieces: Pieces,
    { axis, at: wanted }: Slice = { axis: 2, at: 0 },
  ) {
    const across = pieces.cuts[axis];
    this.slice = { axis, at: clamp(wanted, at(across, 0), at(across, across.length - 1)) };
    this.axes = [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2];
    this.cuts = [pieces.cuts[this.axes[0]], pieces.cuts[this.axes[1]]];
    this.layer = Math.min(
      across.length - 2,
      across.findLastIndex((cut) => cut <= this.slice.at),
    );
  }

  /** Puts what belongs to the two axes of the plane and to the third in the order x, y, z. */
  inSpace = <Value>(first: Value, second: Value, third: Value): ByAxis<Value> =>
    byAxis((axis) => (axis === this.axes[0] ? first : axis === this.axes[1] ? second : third));

  blockAt = (i: number, j: number): Block | undefined => this.pieces.blockAt(this.inSpace(i, j, this.layer));

  /** Every piece of the plane, those just outside the solids included. */
  *places(): Generator<[number, number]> {
    for (let j = -1; j < this.cuts[1].length; j++)
      for (let i = -1; i < this.cuts[0].length; i++) yield [i, j];
  }

  spanOf = (which: 0 | 1, index: number): Span => [
    this.cuts[which][index] ?? -Infinity,
    this.cuts[which][index + 1] ?? Infinity,
  ];

  whole = (which: 0 | 1): Span => [
    at(this.cuts[which], 0),
    at(this.cuts[which], this.cuts[which].length - 1),
  ];

  /** The inner cuts with a margin: the junction without the far reaches of its soil and its flanks. */
  closeUp(which: 0 | 1): Span {
    const inner = (axis: 0 | 1): Span => {
      const cuts = this.cuts[axis].length > 2 ? this.cuts[axis].slice(1, -1) : this.cuts[axis];
      return [Math.min(...cuts), Math.max(...cuts)];
    };
    const size = Math.max(inner(0)[1] - inner(0)[0], inner(1)[1] - inner(1)[0]);
    const margin = clamp(size, MARGIN.least, MARGIN.most);
    const [[from, to], [first, last]] = [this.whole(which), inner(which)];
    return [Math.max(from, centimetres(first - margin)), Math.min(to, centimetres(last + margin))];
  }
}
