import { InputError } from '../core/errors';

export type Axis = 0 | 1 | 2;
export type ByAxis<Value> = readonly [Value, Value, Value];

export const AXES = [0, 1, 2] as const;
export const AXIS_NAMES = ['x', 'y', 'z'] as const;

export const byAxis = <Value>(of: (axis: Axis) => Value): ByAxis<Value> => [of(0), of(1), of(2)];

/** In metres. A 2D model runs from z = 0 to z = 1. */
export interface Box {
  from: ByAxis<number>;
  to: ByAxis<number>;
}

interface Placed extends Box {
  /** As the user counts it, for messages. */
  row: number;
}

export type Solid = Placed & { kind: 'solid'; conductivity: number };

/** Airs at one temperature are one environment. With no resistance, the surface itself is at that temperature. */
export type Air = Placed & { kind: 'air'; temperature: number; resistance: number };

/** A void takes out what lies under it and leaves adiabatic faces. */
export type Block = Solid | Air | (Placed & { kind: 'void' });

/** Later blocks replace earlier ones. Faces that meet no air are adiabatic. */
export interface Model {
  dimensions: 2 | 3;
  blocks: readonly Block[];
  /** A symbol that tells its drawings from those of the model that it was adapted from. Never a user's text. */
  variant?: string;
}

export const isSolid = (block: Block | undefined): block is Solid => block?.kind === 'solid';
export const isAir = (block: Block | undefined): block is Air => block?.kind === 'air';

export const axesOf = ({ dimensions }: Pick<Model, 'dimensions'>): Axis[] => AXES.slice(0, dimensions);

export const boundsOf = (boxes: readonly Box[]): Box => ({
  from: byAxis((axis) => Math.min(...boxes.map(({ from }) => from[axis]))),
  to: byAxis((axis) => Math.max(...boxes.map(({ to }) => to[axis]))),
});

/** The size limits, which keep a solve within seconds and under 300 MB. */
export const MOST_BLOCKS = 500;
export const MOST_NODES = { 2: 400_000, 3: 1_200_000 } as const;

export const grouped = (count: number): string => count.toLocaleString('en');

export const modelError = (problem: string): InputError => new InputError(`blocks ${problem}`);
export const rowError = (row: number, problem: string): InputError =>
  new InputError(`blocks, row ${row}, ${problem}`);
