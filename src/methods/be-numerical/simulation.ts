import type { Environment } from '../../conduction/environments';
import { sample } from '../../conduction/field';
import {
  AXIS_NAMES,
  axesOf,
  byAxis,
  type ByAxis,
  grouped,
  type Model,
  MOST_NODES,
  rowError,
} from '../../conduction/model';
import { coldestOf, type Solution, spreadOf, warmestOf } from '../../conduction/refine';
import { solutionOf } from '../../conduction/shared';
import { InputError } from '../../core/errors';
import { at } from '../../core/tables';
import type { Task } from '../../core/task';
import type { Step } from '../../core/trace';
import { numerical } from '../be-junctions/source';
import { TEMPERATURE_FACTOR } from './readings';

export const GRID_RULE = numerical('6.1.5');

/** The most that doubling the subdivisions may change the flow. */
export const MOST_GRID_CHANGE = 0.01;

const AIRS = numerical('6.2.3');

const flowUnit = ({ pieces }: Solution) => (pieces.model.dimensions === 2 ? 'W/m' : 'W');

/** Solves the model and records its last two grids, whether or not they meet the annex's rule. */
export function* simulate(model: Model, step: Step): Task<Solution> {
  const solution = yield* solutionOf(model);
  const { cells, coarser, change, clash } = solution;
  step('N', '', GRID_RULE, cells, 'cells in the solids');
  if (clash) return solution;
  step(
    'Φ_coarse',
    flowUnit(solution),
    GRID_RULE,
    coarser.flow,
    `on ${coarser.cells} cells, before the last doubling`,
  );
  step('ΔΦ/Φ', '', GRID_RULE, change.flow);
  return solution;
}

/** The same for a result that the annex accepts only from a fine enough grid. */
export function* validated(model: Model, step: Step): Task<Solution> {
  const solution = yield* simulate(model, step);
  const { change, clash } = solution;
  if (clash || change.flow < MOST_GRID_CHANGE) return solution;
  throw new InputError(
    `blocks needs more than ${grouped(MOST_NODES[model.dimensions])} nodes: doubling the grid still changes the flow by ${(100 * change.flow).toFixed(1)} %. Simplify it, or cut at a symmetry plane.`,
    GRID_RULE,
  );
}

export function withFiniteFlow(solution: Solution): Solution {
  if (!solution.clash) return solution;
  const [one, other] = solution.clash;
  throw rowError(
    other.row,
    `meets row ${one.row} at another temperature, and neither has an R_s: the flow between them is infinite.`,
  );
}

function environmentAt({ environments }: Solution, temperature: number): Environment {
  const found = environments.find((environment) => environment.temperature === temperature);
  if (found) return found;
  const known = environments.map((environment) => environment.temperature).join(', ');
  throw new InputError(`theta is ${temperature} °C, but the air in blocks is at ${known} °C.`);
}

/** The heat that leaves the air at a temperature, by default the warmest, in W/m or W. */
export function* heatFlow(model: Model, step: Step, temperature?: number): Task<number> {
  const solution = withFiniteFlow(yield* validated(model, step));
  const air = temperature === undefined ? warmestOf(solution) : environmentAt(solution, temperature);
  const clause = numerical('7.1', model.dimensions === 2 ? 'Eq. 5' : 'Eq. 7');
  return step(
    `Φ_${model.dimensions}D`,
    flowUnit(solution),
    clause,
    air.flow,
    `leaving the air at ${air.temperature} °C`,
  );
}

/** The lowest or highest temperature of the surfaces in an air, by default the warmest, in °C. */
export function* surfaceTemperature(
  model: Model,
  extreme: 'lowest' | 'highest',
  step: Step,
  temperature?: number,
): Task<number> {
  const solution = withFiniteFlow(yield* validated(model, step));
  const air = temperature === undefined ? warmestOf(solution) : environmentAt(solution, temperature);
  const spot = extreme === 'lowest' ? air.coldest : air.warmest;
  const where = axesOf(model).map((axis) => `${AXIS_NAMES[axis]} = ${spot.position[axis].toFixed(3)}`);
  return step('θ_s', '°C', numerical('5'), spot.temperature, `${extreme}, at ${where.join(', ')} m`);
}

export function* temperatureFactor(model: Model, step: Step): Task<number> {
  const lowest = yield* surfaceTemperature(model, 'lowest', step);
  const solution = yield* solutionOf(model);
  const outside = step('θ_e', '°C', AIRS, coldestOf(solution).temperature, 'the coldest air');
  step('θ_i', '°C', AIRS, warmestOf(solution).temperature, 'the warmest air');
  step.reading(TEMPERATURE_FACTOR);
  return step('f_Rsi', '', numerical('5'), (lowest - outside) / spreadOf(solution));
}

/** The temperature at a point in a solid or on its surface, in °C. */
export function* pointTemperature(model: Model, point: ByAxis<number>, step: Step): Task<number> {
  const solution = yield* validated(model, step);
  const { pieces } = solution;
  const axes = axesOf(model);
  const inSolid = pieces.solids.some((place) =>
    axes.every(
      (axis) =>
        point[axis] >= at(pieces.cuts[axis], place[axis]) &&
        point[axis] <= at(pieces.cuts[axis], place[axis] + 1),
    ),
  );
  if (!inSolid) {
    const where = axes.map((axis) => `${AXIS_NAMES[axis]} = ${point[axis]}`).join(', ');
    throw new InputError(`The point ${where} m lies in no solid of blocks.`);
  }
  const values = yield* sample(
    solution,
    byAxis((axis) => [point[axis]]),
  );
  return step('θ', '°C', numerical('5'), at(values, 0));
}
