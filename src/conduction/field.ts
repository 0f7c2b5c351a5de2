/* eslint-disable @typescript-eslint/no-non-null-assertion -- inner loops, whose bounds are the arrays' own */
import { at } from '../core/tables';
import type { Task } from '../core/task';
import type { Grid } from './grid';
import { byAxis, type ByAxis } from './model';

/** Temperatures in °C, a node each. Those of nodes outside the solid mean nothing. */
export interface Field {
  grid: Grid;
  temperatures: Float64Array;
}

export const positionOf = ({ rulers, strides }: Grid, node: number): ByAxis<number> =>
  byAxis((axis) => at(rulers[axis].lines, Math.floor(node / strides[axis]) % rulers[axis].lines.length));

/** The line at or below a coordinate, and how far it lies towards the next, from 0 to under 1. */
function locate(lines: number[], coordinate: number): { line: number; share: number } {
  const line = Math.max(
    0,
    lines.findLastIndex((position) => position <= coordinate),
  );
  const [below, above = Infinity] = [at(lines, line), lines[line + 1]];
  return { line, share: Math.max(0, (coordinate - below) / (above - below)) };
}

function alongX(values: Float64Array, node: number, x: number): number {
  return x === 0 ? values[node]! : values[node]! + x * (values[node + 1]! - values[node]!);
}

function inPlane(values: Float64Array, node: number, stride: number, x: number, y: number): number {
  const low = alongX(values, node, x);
  return y === 0 ? low : low + y * (alongX(values, node + stride, x) - low);
}

/** The field at every crossing of the given lines, x running fastest. Linear within each cell. */
export function* sample({ grid, temperatures }: Field, lines: ByAxis<readonly number[]>): Task<Float64Array> {
  const [xs, ys, zs] = byAxis((axis) => lines[axis].map((line) => locate(grid.rulers[axis].lines, line)));
  const [, sy, sz] = grid.strides;
  const values = new Float64Array(xs.length * ys.length * zs.length);
  const sampleRow = (first: number, start: number, y: number, z: number) =>
    xs.forEach((x, i) => {
      const low = inPlane(temperatures, start + x.line, sy, x.share, y);
      const high = z === 0 ? low : inPlane(temperatures, start + x.line + sz, sy, x.share, y);
      values[first + i] = low + z * (high - low);
    });
  for (const [k, z] of zs.entries()) {
    for (const [j, y] of ys.entries()) {
      sampleRow((k * ys.length + j) * xs.length, y.line * sy + z.line * sz, y.share, z.share);
      yield;
    }
  }
  return values;
}
