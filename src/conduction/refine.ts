import { sum } from '../core/numbers';
import { at } from '../core/tables';
import type { Task } from '../core/task';
import { balance } from './conjugate-gradient';
import { cornerSizes } from './corners';
import { type Exchange, exchangeOf } from './environments';
import { type Field, sample } from './field';
import { type Fineness, type Grid, gridOf } from './grid';
import { byAxis, type Model, MOST_NODES } from './model';
import { networkOf } from './network';
import { type Pieces, piecesOf } from './pieces';
import { checkSoundness } from './soundness';

/** A model solved on one grid. */
export interface Run extends Field, Exchange {
  cells: number;
}

/** What the last doubling of the grid changed. */
export interface Change {
  /** The flow from the warmest air, as a share of itself. */
  flow: number;
  /** The same over the difference between the warmest and the coldest air, in W/K: the change in Ψ or χ. */
  conductance: number;
  /** The coldest surface in any air but the coldest, as a share of that difference. */
  surface: number;
}

export interface Solution extends Run {
  pieces: Pieces;
  /** The grid with half as many subdivisions. */
  coarser: { cells: number; flow: number };
  change: Change;
}

/** Refinement goes on until every change is below these, or the grid reaches its size limit. */
const AIMS: Record<Model['dimensions'], Change> = {
  2: { flow: 0.003, conductance: 0.002, surface: 0.005 },
  3: { flow: 0.005, conductance: Infinity, surface: 0.005 },
};

const DENSITY = 0.8;

/** Two very coarse grids may agree by chance, and in 2D a third costs little. */
const LEAST_DOUBLINGS = { 2: 2, 3: 1 };

/** Where the flow is infinite, no change ever falls; this many doublings settle the temperatures. */
const DOUBLINGS_FOR_A_CLASH = 4;

/** Of the model's dissipation. The flow's error is about the square root of it. */
const TOLERANCE = 1e-13;

/** In W/K: less than any real model has, for the first grid's tolerance. */
const LEAST_CONDUCTANCE = 1e-4;

export const warmestOf = ({ environments }: Exchange) => at(environments, 0);
export const coldestOf = ({ environments }: Exchange) => at(environments, environments.length - 1);
export const spreadOf = (exchange: Exchange): number =>
  warmestOf(exchange).temperature - coldestOf(exchange).temperature;

function* runOn(pieces: Pieces, grid: Grid, before?: Run): Task<Run> {
  const network = yield* networkOf(pieces, grid);
  const lines = byAxis((axis) => grid.rulers[axis].lines);
  const temperatures = before ? yield* sample(before, lines) : new Float64Array(grid.nodes);
  const airs = pieces.faces.map(({ air }) => air.temperature).sort((a, b) => a - b);
  const dissipation = before
    ? sum(before.environments.map(({ flow, temperature }) => flow * (temperature - at(airs, 0))))
    : 0;
  const least = LEAST_CONDUCTANCE * (at(airs, airs.length - 1) - at(airs, 0)) ** 2;
  yield* balance(network, temperatures, TOLERANCE * Math.max(dissipation, least));
  return { grid, temperatures, cells: network.cells, ...(yield* exchangeOf(pieces, network, temperatures)) };
}

function compared(pieces: Pieces, coarse: Run, fine: Run): Solution {
  const [before, after] = [warmestOf(coarse).flow, warmestOf(fine).flow];
  const surfaces = fine.environments
    .slice(0, -1)
    .map(({ coldest }, index) =>
      Math.abs(coldest.temperature - at(coarse.environments, index).coldest.temperature),
    );
  const change = {
    flow: Math.abs(after - before) / Math.min(after, before),
    conductance: Math.abs(after - before) / spreadOf(fine),
    surface: Math.max(...surfaces) / spreadOf(fine),
  };
  return { ...fine, pieces, coarser: { cells: coarse.cells, flow: before }, change };
}

function isSettled({ change, clash, pieces }: Solution, doublings: number): boolean {
  if (clash) return doublings >= DOUBLINGS_FOR_A_CLASH;
  const { dimensions } = pieces.model;
  if (doublings < LEAST_DOUBLINGS[dimensions]) return false;
  const aim = AIMS[dimensions];
  return change.flow < aim.flow && change.conductance < aim.conductance && change.surface < aim.surface;
}

/** Solves on ever finer grids, each the double of the one before. */
export function* solve(model: Model): Task<Solution> {
  const pieces = yield* piecesOf(model);
  yield* checkSoundness(pieces);
  const corners = yield* cornerSizes(pieces);
  const gridAt = (fineness: Fineness) => gridOf(pieces, corners, fineness);
  const fits = (grid: Grid) => grid.nodes <= MOST_NODES[model.dimensions];

  /** The finest grid, up to this density, that can still be doubled. */
  function* doublable(density: number): Task<number> {
    for (; !fits(gridAt({ density, doublings: 1 })); density *= 0.95) yield;
    return density;
  }

  const density = yield* doublable(DENSITY);
  let coarse = yield* runOn(pieces, gridAt({ density, doublings: 0 }));
  for (let doublings = 1; ; doublings++) {
    const fine = yield* runOn(pieces, gridAt({ density, doublings }), coarse);
    const solution = compared(pieces, coarse, fine);
    if (isSettled(solution, doublings)) return solution;
    coarse = fine;
    if (fits(gridAt({ density, doublings: doublings + 1 }))) continue;

    // The next doubling is too large, but a pair of grids in between may not be.
    const last = yield* doublable(density * 2 ** doublings);
    if (gridAt({ density: last, doublings: 1 }).nodes < 1.5 * fine.grid.nodes) return solution;
    coarse = yield* runOn(pieces, gridAt({ density: last, doublings: 0 }), fine);
    return compared(pieces, coarse, yield* runOn(pieces, gridAt({ density: last, doublings: 1 }), fine));
  }
}
