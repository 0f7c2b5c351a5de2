import { t, type Text } from '../../core/text';
import type { Argument } from '../../functions/arguments';
import type { Arguments, Declaration } from '../../functions/declare';
import {
  type ColumnInput,
  type Book,
  call,
  type ColumnTerm,
  type Form,
  type FormCell,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import type { FormInput } from '../kit/form';
import type { Caption, Entry } from '../kit/quantity';

// The French examples are flat: a form's entries are keyed by defined name, and a row's by column id.

export type Entries = Readonly<Record<string, Entry>>;

/** An example: the entries of its forms, and the rows of its lists by list id. */
export interface Example {
  inputs: Entries;
  lists: Readonly<Record<string, readonly Entries[]>>;
}

/** Adds named inputs to a form. */
export const inputsOf =
  (form: Form, example: Example | undefined) =>
  <Key extends string = never>(name: string, spec: FormInput<Key>): FormCell<Key> =>
    form.input({ ...spec, name, value: example?.inputs[name] });

/** Adds input columns to a table. */
export const columnsOf =
  (table: Pick<Table<Entries>, 'input'>) =>
  <Key extends string = never>(id: string, spec: ColumnInput<Entries, Key>): ColumnTerm<Key> =>
    table.input({ ...spec, value: (row) => row[id] });

export interface ListTable {
  id: string;
  title: Text;
  /** The heading of its names. */
  item: Text;
  rows?: number;
  required?: boolean;
}

/** A list with its first table. */
export function listTable(book: Book, sheet: SheetBuilder, example: Example | undefined, spec: ListTable) {
  const { id, title, item, rows = 3, required } = spec;
  const list = book.list({ id, items: example?.lists[id], rows, required });
  const table = sheet.table(list, { title, name: { label: item, value: (row) => row['name'] } });
  return { list, table, column: columnsOf(table) };
}

export interface Calculator<Declared extends Arguments> extends ListTable {
  declaration: Declaration<Declared>;
  /** The arguments that the user enters. */
  columns: { [Name in keyof Declared]?: Caption };
  /** Those that come from other cells. */
  shared?: { [Name in keyof Declared]?: Term };
  result: Caption;
}

function whenEmpty({ omitted }: Argument<unknown>) {
  const value = omitted?.value;
  if (typeof value === 'boolean') return { default: value ? 'yes' : 'no' };
  return typeof value === 'number' || typeof value === 'string'
    ? { default: value }
    : { optional: !!omitted };
}

/** Adds lists that each call one function once a row, with a column for each argument. */
export const calculatorsOf =
  (book: Book, sheet: SheetBuilder, example: Example | undefined) =>
  <Declared extends Arguments>(spec: Calculator<Declared>) => {
    const { declaration, columns, shared, result } = spec;
    const { table, column } = listTable(book, sheet, example, spec);
    const cells = Object.entries(declaration.args).flatMap(([name, accepts]) => {
      const caption = columns[name];
      return caption ? [[name, column(name, { ...caption, accepts, ...whenEmpty(accepts) })]] : [];
    });
    const formula = call(declaration, { ...shared, ...Object.fromEntries(cells) });
    return {
      table,
      result: table.calc({ ...result, formula, result: true }),
    };
  };

export const caption = (en: string, fr: string, symbol?: string): Caption => ({ label: t(en, fr), symbol });
