import type { Declaration, Result } from '../../functions/declare';
import { evaluate, evaluateInSlices, type Outcome } from '../../functions/evaluate';
import { findFunction } from '../../functions/registry';
import { givesRange } from './metadata';

/** Only a `CustomFunctions.Error` takes its message to the cell. */
function answer(declaration: Declaration, outcome: Outcome): Result | Result[][] {
  if ('value' in outcome)
    return givesRange(declaration) && !Array.isArray(outcome.value) ? [[outcome.value]] : outcome.value;
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  throw new CustomFunctions.Error(outcome.error === '#N/A' ? notAvailable : invalidValue, outcome.message);
}

/** A promise only for a long calculation. */
export function call(id: string, args: unknown[], cancellation: () => AbortSignal): unknown {
  const declaration = findFunction(id);
  if (!declaration) throw new Error(`There is no function ${id}`);
  if (!declaration.long) return answer(declaration, evaluate(declaration, args));
  return evaluateInSlices(declaration, args, cancellation()).then((outcome) =>
    answer(declaration, outcome ?? { error: '#N/A', message: `${id}: cancelled.` }),
  );
}
