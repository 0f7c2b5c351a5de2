import { isFunction, isRange, isWhitespace, type Token, tokenTypes } from '@borgar/fx';
import { areaAddress, cellAddress, parseRegion, type Region, sheetPrefix } from '../workbook/address';

/** A formula without what programs write differently: spaces, letter case, dollar signs, the form of numbers. */
export type Part<Reference = Required<Region>> = string | Reference;

export const isSingle = ({ top, left, bottom, right }: Region): boolean => top === bottom && left === right;

export const regionAddress = (region: Required<Region>, from?: string): string =>
  (region.sheet === from ? '' : sheetPrefix(region.sheet)) +
  (isSingle(region) ? cellAddress({ row: region.top, column: region.left }) : areaAddress(region));

export const sameRegion = (a: Required<Region>, b: Required<Region>): boolean =>
  a.top === b.top &&
  a.bottom === b.bottom &&
  a.left === b.left &&
  a.right === b.right &&
  a.sheet.toLowerCase() === b.sheet.toLowerCase();

export function toParts<Reference>(
  tokens: readonly Token[],
  read: (reference: string) => Reference | undefined,
): Part<Reference>[] {
  const parts: Part<Reference>[] = [];
  let skipped = 0;
  for (const token of tokens) {
    const { type, value } = token;
    if (skipped-- > 0 || isWhitespace(token) || value === '@') continue;
    // LibreOffice writes TRUE as TRUE().
    skipped = isFunction(token) && /^(TRUE|FALSE)$/i.test(value) ? 2 : 0;
    if (isRange(token)) parts.push(read(value) ?? value);
    else if (type === tokenTypes.NUMBER) parts.push(String(Number(value)));
    else parts.push(type === tokenTypes.STRING ? value : value.toUpperCase());
  }
  return parts;
}

/** A reference to another workbook stays text. */
export const partsOf = (tokens: readonly Token[], sheet: string): Part[] =>
  toParts(tokens, (reference) => {
    const region = /^'?[^!]*\[/.test(reference) ? undefined : parseRegion(reference);
    return region && { ...region, sheet: region.sheet ?? sheet };
  });

export const sameParts = (a: readonly Part[], b: readonly Part[]): boolean =>
  a.length === b.length &&
  a.every((part, index) => {
    const other = b[index];
    return typeof part === 'string' || typeof other !== 'object' ? part === other : sameRegion(part, other);
  });

/** The formula with each reference written as `write` says. */
export const written = <Reference>(
  parts: readonly Part<Reference>[],
  write: (reference: Reference) => string,
): string => parts.map((part) => (typeof part === 'string' ? part : write(part))).join('');
