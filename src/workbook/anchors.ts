import { isError, isReference, tokenize } from '@borgar/fx';
import { parseRegion, type Region } from './address';

// A spreadsheet keeps the references in a formula true when rows are inserted or sheets renamed.
// So a formula that only lists references tells later where those cells have gone.

/** Gives "" and calculates nothing. At most 255 references. */
export const anchorFormula = (references: readonly string[]): string =>
  `=IF(1,"",COUNT(${references.join(',')}))`;

/** Where each reference points now; undefined where its cell was deleted. */
export function anchorsIn(formula: string): (Region | undefined)[] {
  const tokens = tokenize(formula);
  const listed = tokens.slice(tokens.findLastIndex(({ value }) => value === '(') + 1);
  const anchors: (Region | undefined)[] = [undefined];
  let lost = false;
  for (const token of listed) {
    if (token.value === ',') {
      anchors.push(undefined);
      lost = false;
    }
    lost ||= isError(token);
    if (lost || isReference(token)) anchors[anchors.length - 1] = lost ? undefined : parseRegion(token.value);
  }
  return anchors;
}
