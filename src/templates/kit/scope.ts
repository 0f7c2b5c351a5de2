import { toCol } from '@borgar/fx';
import type { Language } from '../../core/text';
import { sheetPrefix } from '../../workbook/address';
import type { Area } from '../../workbook/model';
import type { Term } from './formula';

/** The cell for which a formula is being written. Monthly and list cells resolve to the same month and item. */
export interface Scope {
  language: Language;
  sheet: string;
  month?: { index: number; heading: string };
  item?: { list: object; index: number };
  /** The line within a card. */
  line?: number;
}

/** Which parts of a reference move when its formula is copied along a row or down a list. */
export interface Moves {
  row?: boolean;
  column?: boolean;
}

const corner = (row: number, column: number, moves: Moves) =>
  `${moves.column ? '' : '$'}${toCol(column)}${moves.row ? '' : '$'}${row + 1}`;

export const cellArea = (row: number, column: number): Area => ({
  top: row,
  bottom: row,
  left: column,
  right: column,
});

/** How a formula on `from.sheet` refers to an area. Without `from`, the sheet is always named. */
export function refer(sheet: string, area: Area, from?: Scope, moves: Moves = {}): string {
  const first = corner(area.top, area.left, moves);
  const last = corner(area.bottom, area.right, moves);
  return (from?.sheet === sheet ? '' : sheetPrefix(sheet)) + (first === last ? first : `${first}:${last}`);
}

export function monthOf(scope: Scope): NonNullable<Scope['month']> {
  if (!scope.month)
    throw new Error(`A monthly cell is used outside a month on ${scope.sheet}; use .year or .months`);
  return scope.month;
}

/** The month of the column in which a formula stands. */
export const MONTH: Term = { text: (scope) => monthOf(scope).heading, needs: () => [] };

type Address = (scope: Scope) => string;

/** A cell that always has a value. */
export const fixedCell = (text: Address): Term => ({ text, needs: () => [] });

/** A cell that holds a value, "–" where it does not apply, or "" while it waits for an input. */
export function valueCell(text: Address, holdsText = false): Term {
  const lenient: Term = { text, needs: (scope) => [{ unless: `${text(scope)}=""` }] };
  return holdsText ? lenient : { text, needs: (scope) => [{ number: text(scope) }], lenient };
}
