import { tracing } from '../../src/core/trace';
import { evaluate } from '../../src/functions/evaluate';
import { findFunction } from '../../src/functions/registry';

/** Calls a function as a cell would. An array is a range; null is a blank. */
export const outcome = (id, ...args) => evaluate(findFunction(id), args);

export function value(id, ...args) {
  const result = outcome(id, ...args);
  if ('error' in result) throw new Error(result.message);
  return result.value;
}

export function refusal(id, ...args) {
  const result = outcome(id, ...args);
  if ('value' in result) throw new Error(`${id} gave ${result.value} where it should refuse`);
  return result.message;
}

export function steps(id, ...args) {
  const entries = [];
  evaluate(findFunction(id), args, tracing(entries));
  return entries;
}
