import { isFunction, isReference, tokenize } from '@borgar/fx';
import { NAMESPACE } from '../core/product';

const CALL_PREFIX = `${NAMESPACE}.`;

export const functionsIn = (formula: string): string[] =>
  tokenize(formula)
    .filter(isFunction)
    .map((token) => token.value.toUpperCase());

/** The ids of the add-in's functions that a formula calls. */
export const customCallsIn = (formula: string): string[] =>
  functionsIn(formula)
    .filter((name) => name.startsWith(CALL_PREFIX))
    .map((name) => name.slice(CALL_PREFIX.length));

/** Cells, ranges and defined names, as written. */
export const referencesIn = (formula: string): string[] =>
  tokenize(formula)
    .filter(isReference)
    .map((token) => token.value);

export const renameFunctions = (formula: string, rename: (name: string) => string): string =>
  tokenize(formula)
    .map((token) => (isFunction(token) ? rename(token.value) : token.value))
    .join('');

/** The tests that must all hold for a condition to: the arguments of its AND, and of theirs in turn. */
export function conjunctsOf(condition: string): string[] {
  const [first, , ...tokens] = tokenize(condition).map((token) => token.value);
  if (first !== 'AND') return [condition];
  const parts: string[] = [];
  let [part, depth] = ['', 1];
  for (const token of tokens) {
    // Something follows the AND, so it is not the whole condition.
    if (depth === 0) return [condition];
    depth += Number(token === '(' || token === '{') - Number(token === ')' || token === '}');
    const ends = depth === 0 || (depth === 1 && token === ',');
    if (ends) parts.push(part);
    part = ends ? '' : part + token;
  }
  return parts.flatMap(conjunctsOf);
}
