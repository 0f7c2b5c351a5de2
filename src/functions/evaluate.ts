import { InputError, type InputErrorCode, messageOf } from '../core/errors';
import { runAtOnce, runInSlices, type Task } from '../core/task';
import { type Step, untraced } from '../core/trace';
import { type Argument, describeAccepted, isBlank } from './arguments';
import type { Declaration, Result } from './declare';

export type Outcome = { value: Result } | { error: InputErrorCode; message: string };

/** Some hosts send one cell as a 1 × 1 range. */
function unwrap(raw: unknown): unknown {
  return Array.isArray(raw) && raw.length === 1 ? unwrap(raw[0]) : raw;
}

function readArgument(name: string, argument: Argument<unknown>, given: unknown): unknown {
  const raw = unwrap(given);
  if (isBlank(raw)) {
    if (argument.omitted) return argument.omitted.value;
    throw new InputError(`${name} is missing; it must be ${describeAccepted(argument.accepts)}.`);
  }
  if (!Array.isArray(raw)) return argument.read(raw, name);
  if (!argument.range) throw new InputError(`${name} must be a single value, not a range.`);
  return argument.read(given, name);
}

/** Checks the arguments as a host sends them, and fills in the defaults. */
export function readArguments(declaration: Declaration, raw: readonly unknown[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  let count = 0;
  for (const name in declaration.args) {
    values[name] = readArgument(name, declaration.args[name] as Argument<unknown>, raw[count++]);
  }
  if (raw.length > count) throw new InputError(`It takes at most ${count} arguments, not ${raw.length}.`);
  return values;
}

function isFiniteResult(result: Result): boolean {
  if (Array.isArray(result)) return result.every((row) => row.every(Number.isFinite));
  return typeof result !== 'number' || Number.isFinite(result);
}

const isTask = (computed: Result | Task<Result>): computed is Task<Result> =>
  typeof computed === 'object' && !Array.isArray(computed);

/** The one path from a cell's arguments to its result, for every host. Never throws. */
function* evaluation(declaration: Declaration, raw: readonly unknown[], step: Step): Task<Outcome> {
  try {
    const computed = declaration.compute(readArguments(declaration, raw), step);
    const value = isTask(computed) ? yield* computed : computed;
    if (isFiniteResult(value)) return { value };
    throw new InputError(
      `These values of ${Object.keys(declaration.args).join(', ')} give no finite result.`,
    );
  } catch (error) {
    if (error instanceof InputError)
      return { error: error.code, message: `${declaration.id}: ${error.message}` };
    return { error: '#VALUE!', message: `${declaration.id}: internal fault (${messageOf(error)}).` };
  }
}

export const evaluate = (declaration: Declaration, raw: readonly unknown[], step: Step = untraced): Outcome =>
  runAtOnce(evaluation(declaration, raw, step));

/** For a `long` function in a host that must stay responsive. Gives undefined if it is cancelled. */
export const evaluateInSlices = (
  declaration: Declaration,
  raw: readonly unknown[],
  signal?: AbortSignal,
  step: Step = untraced,
): Promise<Outcome | undefined> => runInSlices(evaluation(declaration, raw, step), signal);
