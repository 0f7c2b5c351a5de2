import type { Citation } from './citation';
import { InputError } from './errors';

/** An optional argument that the branch taken cannot do without. `reason` completes "it is needed …". */
export function needed<Value>(
  value: Value | undefined,
  name: string,
  reason: string,
  clause?: Citation,
): Value {
  if (value === undefined) throw new InputError(`${name} is missing; it is needed ${reason}.`, clause);
  return value;
}
