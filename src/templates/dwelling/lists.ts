import { inBoth, t, type Text } from '../../core/text';
import { type Argument, type Choices, YES_NO } from '../../functions/arguments';
import { balance } from '../../functions/be-per/shared-arguments';
import { choiceWord } from '../../functions/notation';
import type { Balance } from '../../methods/be-per/balances';
import {
  type ColumnCalc,
  type ColumnInput,
  type ColumnTerm,
  f,
  is,
  type List,
  type SheetBuilder,
  type Table,
  type Term,
} from '../kit';
import type { Entry } from '../kit/quantity';
import { fixedCell } from '../kit/scope';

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

/** A number or a yes-or-no as a column of its own, which other lists can then read. */
export const numbered = <Item>(table: Table<Item>, label: Text, formula: Term): ColumnTerm =>
  table.calc({ label, formula, decimals: 0 });

export const flagged = <Item>(table: Table<Item>, label: Text, condition: Term): ColumnTerm =>
  numbered(table, t(`${label.en} (1 or 0)`, `${label.fr} (1 ou 0)`), f`IF(${condition},1,0)`);

/** A long condition worked out once in a column of its own, and the short test on that column. */
export const tested = <Item>(table: Table<Item>, label: Text, condition: Term): Term =>
  f`${flagged(table, label, condition)}=1`;

/** The cell of the item with this number. */
export const pick = (column: ColumnTerm, number: Term): Term => f`INDEX(${column.all},${number})`;

/** The sum of a column over the items whose `key` is this number. */
export const sumWhere = (key: ColumnTerm, number: Term, column: ColumnTerm): Term =>
  f`SUMIF(${key.all},${number},${column.all})`;

export const countWhere = (key: ColumnTerm, number: Term): Term => f`COUNTIF(${key.all},${number})`;

type EntryKey<Item> = { [Key in keyof Item]-?: Item[Key] extends Entry ? Key : never }[keyof Item];

/** `table.input` for a property of the example's items. */
export const asker =
  <Item>(table: Pick<Table<Item>, 'input'>) =>
  <Key extends string = never>(key: EntryKey<Item>, spec: ColumnInput<Item, Key>): ColumnTerm<Key> =>
    table.input({ ...spec, value: (item) => item[key] as Entry });

/** Each row of these lists brings hundreds of monthly cells, so they start small and grow from the pane. */
export const ONE_SPARE = { rows: 2, spare: 1 };

export const YES_OR_NO = { accepts: { choices: YES_NO }, width: 11 };
export const NO_BY_DEFAULT = { ...YES_OR_NO, default: 'no' } as const;
export const YES_BY_DEFAULT = { ...YES_OR_NO, default: 'yes' } as const;

export const isYes = (cell: Term<'yes' | 'no'>): Term => is(cell, 'yes');

/** A choice's word as text in a formula. */
export const word = <Key extends string>(choices: Choices<Key>, key: NoInfer<Key>): Term =>
  f`${t(key, choiceWord(choices, key, 'fr'))}`;

/** For a formula that is 0 where it does not apply, so that it can be summed and looked up. */
export const elseZero = (when: Term) => ({ when, otherwise: f`0` });

export const SHARE = {
  label: t('This unit’s share', 'Part de cette unité'),
  accepts: { unit: '', above: 0, max: 1 },
  default: 1,
};

/** The words that an argument takes. */
export type WordOf<Taken> = Taken extends { accepts: infer Accepted }
  ? Accepted extends { choices: Choices<infer Key> }
    ? Key
    : never
  : never;

export function choicesOf<Key extends string>({ accepts }: Argument<unknown, Key>): Choices<Key> {
  if (accepts.kind !== 'choice') throw new Error('This argument takes no words');
  return accepts.choices;
}

export const inBalances = <Value>(make: (balance: Balance) => Value): Record<Balance, Value> => ({
  heating: make('heating'),
  overheating: make('overheating'),
  cooling: make('cooling'),
});

export const ofBalance = (label: Text, which: Balance): Text =>
  inBoth((language) => `${label[language]}, ${choiceWord(choicesOf(balance), which, language)}`);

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

/** A calculated column with its cell for a value entered instead, and the test that this cell is empty. */
export function overridable<Item>(
  table: Table<Item>,
  spec: ColumnCalc<Item> & Required<Pick<ColumnCalc<Item>, 'enteredInstead'>>,
) {
  const left = table.statusColumn();
  return { ...table.calc(spec), isEmpty: fixedCell((scope) => `${table.cell(left, scope)}=""`) };
}
