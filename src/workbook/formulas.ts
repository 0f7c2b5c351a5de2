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
