export type ReadNumber = number | 'ambiguous' | undefined;

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ .,'])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Reads a number as people type it, with a decimal point or comma and grouped thousands. */
export function readNumber(text: string): ReadNumber {
  const typed = text.trim().replace(/\s/g, ' ').replace('−', '-');
  if (THOUSANDS_OR_DECIMALS.test(typed)) return 'ambiguous';
  if (PLAIN.test(typed)) return Number(typed.replace(',', '.'));
  const grouped = GROUPED.exec(typed);
  return grouped ? Number(`${grouped[1]?.replace(/[ .,']/g, '')}.${grouped[3] ?? 0}`) : undefined;
}
