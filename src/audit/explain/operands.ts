import type { Region } from '../../workbook/address';
import { type CellValue, isCellError } from '../../workbook/model';

/** Null is a blank. */
export type Value = CellValue | null;

/** What a part of a formula stands for. `region` is present where it is a reference. */
export interface Operand {
  rows: Value[][];
  region?: Required<Region>;
}

export const single = (value: Value): Operand => ({ rows: [[value]] });

/** Undefined where it is unknown or several values. */
export function scalarOf(operand: Operand | undefined): Value | undefined {
  return operand?.rows.length === 1 && operand.rows[0]?.length === 1 ? operand.rows[0][0] : undefined;
}

export const errorIn = (values: readonly (Value | undefined)[]) =>
  values.find((value) => value !== null && isCellError(value));

/** Undefined for text, which each spreadsheet converts by its own locale. */
export const numberOf = (value: Value | undefined): number | undefined =>
  value === null || typeof value === 'number' || typeof value === 'boolean' ? Number(value) : undefined;

export const textOf = (value: Value): string =>
  typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');

const RANKS = ['number', 'string', 'boolean'];
const BLANKS: Record<string, Value> = { string: '', boolean: false };

/** As spreadsheets order values: numbers before text before logicals, text without case, numbers to 15 digits. */
export function order(left: Value, right: Value): number {
  const [a, b] = [left ?? BLANKS[typeof right] ?? 0, right ?? BLANKS[typeof left] ?? 0];
  if (typeof a !== typeof b) return RANKS.indexOf(typeof a) - RANKS.indexOf(typeof b);
  if (typeof a === 'string') return a.localeCompare(String(b), 'en', { sensitivity: 'accent' });
  return Number(Number(a).toPrecision(15)) - Number(Number(b).toPrecision(15));
}
