export type { Band } from './band';
export type { ColumnCalc, ColumnInput, ColumnTerm } from './band-spec';
export type { Book } from './book';
export type { Form, FormCell } from './form';
export {
  call,
  cases,
  dash,
  f,
  type Formula,
  given,
  iff,
  is,
  join,
  later,
  maybe,
  type Term,
  type WordOf,
} from './formula';
export type { Link } from './links';
export type { List } from './list';
export type { MonthlyRow, Months } from './months';
export { MONTH } from './scope';
export type { SheetBuilder } from './sheet';
export type { Table } from './table';
export { type Summary, template } from './template';
