import type { Band } from './band';
import type { ColumnInput, ColumnTerm } from './band-spec';
import { f, type Term } from './formula';
import { fixedCell } from './scope';

// Lists that look one another up by their items' names.

/** A column as it stands, for a formula that must not wait for its rows. */
export const asItStands = (column: Pick<ColumnTerm, 'all'>): Term => fixedCell(column.all.text);

/** A term that also waits for another, such as the count of the list that it reads. */
export const after = (first: Term, term: Term): Term => ({
  text: term.text,
  needs: (scope) => [...first.needs(scope), ...term.needs(scope)],
});

/** An input column that other lists may look up as it was typed, without its default. */
export function lookedUp<Item, Key extends string = never>(band: Band<Item>, spec: ColumnInput<Item, Key>) {
  const left = band.statusColumn();
  const column = band.input(spec);
  const typed = fixedCell((scope) => band.range(left, scope));
  const typedFor = (name: Term): Term<Key> => ({
    ...f`INDEX(${typed},MATCH(${name},${band.names},0))`,
    choices: column.choices,
  });
  return { ...column, typed, typedFor, typedHere: fixedCell((scope) => band.cell(left, scope)) };
}

/** The number of rows whose `key` is this name. Unlike COUNTIF, it reads no wildcard in a user's words. */
export const countNamed = (key: Pick<ColumnTerm, 'all'>, name: Term): Term =>
  f`SUMPRODUCT(--(${asItStands(key)}=${name}))`;

/** The sum of a column over the rows whose `key` is this name. */
export const sumNamed = (name: Term, key: Pick<ColumnTerm, 'all'>, column: Pick<ColumnTerm, 'all'>): Term =>
  f`SUMPRODUCT(--(${asItStands(key)}=${name}),${column.all})`;

/** The number that a column holds for the item of this name. It waits while that cell has none. */
export function found(column: Pick<ColumnTerm, 'of'>, name: Term): Term {
  const cell = column.of(name);
  return { ...cell, needs: (scope) => [...cell.needs(scope), { number: cell.text(scope) }] };
}
