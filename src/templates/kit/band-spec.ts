import type { Acceptable } from './accepts';
import type { Term } from './formula';
import type { CalcSpec, Entry, InputSpec } from './quantity';
import type { Scope } from './scope';
import type { SheetBuilder } from './sheet';

/** Where a band's rows are, and what they depend on. */
export interface Frame<Item> {
  sheet: SheetBuilder;
  firstColumn: number;
  /** The row of its first heading. */
  top(scope: Scope): number;
  /** Which of its rows a scope stands for. */
  index(scope: Scope): number;
  size: number;
  item(scope: Scope): Item | undefined;
  /** Whether the whole band is repeated, as in cards, so that its ranges move with it. */
  repeated?: boolean;
  /** A single row with no closing line and no totals. */
  single?: boolean;
  /** For a later table of a list: the item's status in the first one, and that table's count. */
  owner?: { status(scope: Scope): string; count?: Term };
  /** Whether there must be an entry. */
  required?(scope: Scope): string | undefined;
}

export interface Sized {
  width?: number;
  /** For words: the most characters that a cell will show, so that its row is high enough. */
  room?: number;
  /** Shows the column's sum below it. */
  total?: boolean;
}

interface Named {
  /** A defined name for the first item's cell; its cell for a value entered instead is NAME_entered. */
  name?: string;
}

export type ColumnInput<Item, Key extends string> = InputSpec<Key> &
  Sized &
  Named & { value?: (item: Item) => Entry };

export interface ColumnCalc<Item> extends CalcSpec, Sized, Named {
  enteredInstead?: { accepts: Acceptable<never>; value?: (item: Item) => number | undefined };
}

/** In a row's formula, the cell of the same item. */
export type ColumnTerm<Key extends string = never> = Term<Key> & {
  /** The whole column as a range; a formula that reads it waits for every row in use. */
  all: Term;
  /** Its sum; needs `total: true`. */
  total: Term;
  /** The cell of the item with this name. For calculated columns. */
  of(name: Term): Term;
};
