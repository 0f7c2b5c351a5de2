import { t, type Text } from '../../core/text';
import type { ColumnCalc, ColumnInput, ColumnTerm } from './band-spec';
import { f, type Term } from './formula';
import type { Entry } from './quantity';
import { fixedCell } from './scope';
import type { Table } from './table';

// Shorthands for kinds of column that many tables have.

/** A number or a yes-or-no as a column of its own, which other lists can then read. */
export const numbered = <Item>(table: Table<Item>, label: Text, formula: Term): ColumnTerm =>
  table.calc({ label, formula, decimals: 0 });

/** The label of a yes or no that shows as a number. Its last words stay on one line. */
export const asFlag = ({ en, fr }: Text): Text => t(`${en} (1\u00a0or\u00a00)`, `${fr} (1\u00a0ou\u00a00)`);

export const flagged = <Item>(table: Table<Item>, label: Text, condition: Term): ColumnTerm =>
  numbered(table, asFlag(label), f`IF(${condition},1,0)`);

/** A long condition worked out once in a column of its own, and the short test on that column. */
export const tested = <Item>(table: Table<Item>, label: Text, condition: Term): Term =>
  f`${flagged(table, label, condition)}=1`;

type EntryKey<Item> = { [Key in keyof Item]-?: Item[Key] extends Entry ? Key : never }[keyof Item];

/** `table.input` for a property of the example's items. */
export const asker =
  <Item>(table: Pick<Table<Item>, 'input'>) =>
  <Key extends string = never>(key: EntryKey<Item>, spec: ColumnInput<Item, Key>): ColumnTerm<Key> =>
    table.input({ ...spec, value: (item) => item[key] as Entry });

/** For a formula that is 0 where it does not apply, so that it can be summed and looked up. */
export const elseZero = (when: Term) => ({ when, otherwise: f`0` });

/** A calculated column with its cell for a value entered instead, and the test that this cell is empty. */
export function overridable<Item>(
  table: Table<Item>,
  spec: ColumnCalc<Item> & Required<Pick<ColumnCalc<Item>, 'enteredInstead'>>,
) {
  const left = table.statusColumn();
  return { ...table.calc(spec), isEmpty: fixedCell((scope) => `${table.cell(left, scope)}=""`) };
}
