import { isFunction, type Token, tokenize, tokenTypes } from '@borgar/fx';
import { NAMESPACE } from '../../core/product';
import { renameFunctions } from '../../workbook/formulas';

// In a file, Excel stores EPB.U_VALUE as _xldudf_EPB_U_VALUE. A stored EPB.U_VALUE would not bind to the add-in.

const TYPED = new RegExp(`^${NAMESPACE}\\.`, 'i');
const STORED = new RegExp(`^_xldudf_${NAMESPACE}_`, 'i');
const FILE_PREFIXES = /^(_xlfn\.|_xlws\.|_xludf\.|_xll\.|_xlpm\.)+/i;
const ANY_PREFIX = new RegExp(`_xl|${NAMESPACE}\\.`, 'i');

export const toStored = (formula: string): string =>
  renameFunctions(formula, (name) => name.replace(TYPED, `_xldudf_${NAMESPACE}_`)).slice(1);

/** Takes off the `[1]!` or `'Book'!` that Excel may put before a call. */
function dropBook(before: Token[]): void {
  if (before.at(-1)?.value !== '!') return;
  before.length =
    before.at(-2)?.value === ']' ? before.findLastIndex(({ value }) => value === '[') : before.length - 2;
}

/** `SINGLE(EPB.X(…))` is how a file stores `@EPB.X(…)`, which for a single result is the call itself. */
function withoutSingle(tokens: Token[]): Token[] {
  const dropsClosing: boolean[] = [];
  const wrapsCall = (index: number) =>
    tokens[index]?.value.toUpperCase() === 'SINGLE' && TYPED.test(tokens[index + 2]?.value ?? '');
  return tokens.filter(({ value }, index) => {
    if (value === '(') dropsClosing.push(wrapsCall(index - 1));
    if (value === ')') return !dropsClosing.pop();
    return !wrapsCall(index) && !wrapsCall(index - 1);
  });
}

/** The formula as it is typed. `unbound` tells that the file has a call in a form that Excel will not bind. */
export function fromStored(stored: string): { formula: string; unbound?: true } {
  const formula = stored.replace(/^=?/, '=');
  if (!ANY_PREFIX.test(formula)) return { formula };
  const tokens: Token[] = [];
  let unbound = false;
  for (const token of tokenize(formula)) {
    const named = isFunction(token) || token.type === tokenTypes.REF_NAMED;
    const value = named ? token.value.replace(FILE_PREFIXES, '') : token.value;
    const isCall = isFunction(token) && STORED.test(value);
    if (isCall) dropBook(tokens);
    unbound ||= isFunction(token) && TYPED.test(value);
    tokens.push({ ...token, value: isCall ? value.replace(STORED, `${NAMESPACE}.`).toUpperCase() : value });
  }
  const typed = withoutSingle(tokens).map(({ value }) => value);
  return { formula: typed.join(''), ...(unbound && { unbound }) };
}
