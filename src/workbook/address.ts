import { addA1RangeBounds, parseA1Ref, toCol } from '@borgar/fx';
import type { Area, Place, Position } from './model';

export const cellAddress = ({ row, column }: Position): string => `${toCol(column)}${row + 1}`;

export const areaAddress = ({ top, left, bottom, right }: Area): string =>
  `${cellAddress({ row: top, column: left })}:${cellAddress({ row: bottom, column: right })}`;

/** Quotes all but plain words; a word with digits or a lone R or C could pass for a cell address. */
export const sheetPrefix = (sheet: string): string =>
  /^[A-Za-z]{3,}$/.test(sheet) ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`;

export const placeAddress = (place: Place): string => sheetPrefix(place.sheet) + cellAddress(place);

export interface Region extends Area {
  /** Absent where the reference names no sheet. */
  sheet?: string;
}

/** Undefined for anything but a cell or a range. */
export function parseRegion(reference: string): Region | undefined {
  const parsed = parseA1Ref(reference.replace(/^=/, ''), { allowNamed: false, allowTernary: true });
  if (!parsed || !('range' in parsed)) return undefined;
  const { top, left, bottom, right } = addA1RangeBounds(parsed.range);
  return {
    sheet: parsed.context?.at(-1),
    top: top ?? 0,
    left: left ?? 0,
    bottom: bottom ?? 0,
    right: right ?? 0,
  };
}
