import { t, type Text } from '../../core/text';
import type { ColumnTerm } from './band-spec';
import { f, type Term } from './formula';
import type { List } from './list';
import type { SheetBuilder } from './sheet';
import type { Table } from './table';

// Lists refer to one another by name where the user types, and by row number in the calculation.

export interface Named {
  name: Text;
}

/** A list whose items others refer to. */
export interface Register<Item> {
  list: List<Item>;
  names: Term;
  number: ColumnTerm;
  count: Term;
}

export const firstTable = <Item extends Named>(
  sheet: SheetBuilder,
  list: List<Item>,
  label: Text,
  title?: Text,
): Table<Item> => sheet.table(list, { title, name: { label, value: (item) => item.name } });

/** Numbers the items of a list. Call it on the first table, after its inputs. */
export function register<Item>(table: Table<Item>, list: List<Item>): Register<Item> {
  const { name, names, count } = table;
  table.refuse(
    f`SUMPRODUCT(--(${names}=${name}))>1`,
    t('this name is used twice', 'ce nom est utilisé deux fois'),
  );
  const number = table.calc({
    label: t('No.', 'N°'),
    formula: f`MATCH(${name},${names},0)`,
    decimals: 0,
    width: 5,
  });
  return { list, names, number, count };
}

export interface Reference<Item> {
  label: Text;
  to: Pick<Register<unknown>, 'names' | 'number'>;
  value(item: Item): Text | undefined;
  /** The number that an empty cell stands for; by default the first. */
  first?: Term;
  when?: Term;
}

/** Asks for an item of another list, and gives its number. */
export function reference<Item>(table: Table<Item>, { to, first, ...spec }: Reference<Item>): Term {
  const chosen = table.input({ ...spec, accepts: { among: to.names }, optional: true, width: 16 });
  return f`IF(${chosen}="",${first ?? f`MIN(${to.number.all})`},MATCH(${chosen},${to.names},0))`;
}

/** The cell of the item with this number. */
export const pick = (column: ColumnTerm, number: Term): Term => f`INDEX(${column.all},${number})`;

/** The sum of a column over the items whose `key` is this number. */
export const sumWhere = (key: ColumnTerm, number: Term, column: ColumnTerm): Term =>
  f`SUMIF(${key.all},${number},${column.all})`;

export const countWhere = (key: ColumnTerm, number: Term): Term => f`COUNTIF(${key.all},${number})`;

export interface Eligible<Item> extends Omit<Reference<Item>, 'first'> {
  /** 1 for the items that may be chosen; an empty cell stands for the first of them. */
  flag: ColumnTerm;
  otherwise: Text;
}

/** Like `reference`, among some of the items only. */
export function referenceAmong<Item>(table: Table<Item>, { flag, otherwise, ...spec }: Eligible<Item>): Term {
  const chosen = reference(table, { ...spec, first: f`IFERROR(MATCH(1,${flag.all},0),0)` });
  const unfit = f`IF(${chosen}=0,TRUE,${pick(flag, chosen)}=0)`;
  table.refuse(spec.when ? f`IF(${spec.when},${unfit},FALSE)` : unfit, otherwise);
  return chosen;
}
