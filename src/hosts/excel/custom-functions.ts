import type { Declaration, Result } from '../../functions/declare';
import { evaluate, evaluateInSlices, type Outcome } from '../../functions/evaluate';
import { givesRange } from './metadata';

/** Only a `CustomFunctions.Error` takes its message to the cell. */
function answer(outcome: Outcome, asRange: boolean): Result | Result[][] {
  if ('value' in outcome) return asRange && !Array.isArray(outcome.value) ? [[outcome.value]] : outcome.value;
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  throw new CustomFunctions.Error(outcome.error === '#N/A' ? notAvailable : invalidValue, outcome.message);
}

/** office.js puts its invocation object after the arguments, however few of them Excel sent. */
function implementation(declaration: Declaration): (...given: unknown[]) => unknown {
  const asRange = givesRange(declaration);
  if (!declaration.long) return (...given) => answer(evaluate(declaration, given.slice(0, -1)), asRange);
  return async (...given) => {
    const stop = new AbortController();
    (given.pop() as CustomFunctions.CancelableInvocation).onCanceled = () => stop.abort();
    const outcome = await evaluateInSlices(declaration, given, stop.signal);
    return answer(outcome ?? { error: '#N/A', message: `${declaration.id}: cancelled.` }, asRange);
  };
}

export function associate(declarations: readonly Declaration[]): void {
  for (const declaration of declarations)
    CustomFunctions.associate(declaration.id, implementation(declaration));
}
