import { f, type Table, type Term } from '../kit';
import { after } from '../kit/by-name';
import type { Grid } from '../kit/grid';
import { fixedCell, type Scope } from '../kit/scope';

/**
 * The user's own rows, if any, with those of the text right below them, in the same columns.
 * One range spans both, so that one drop-down offers both and a row added to the list joins it.
 */
export function extendedList<Item>(own: Table<Item> | undefined, standard: Grid) {
  const address = (left: number, right: number, scope?: Scope) => {
    const top = own && own.frame.top({ language: 'en', sheet: '' }) + own.headingRows();
    return standard.downFrom(top, left, right, scope);
  };
  const column = (index: number) => fixedCell((scope) => address(index, index, scope));
  const names = column(0);
  const find = (name: Term, index: number) => f`INDEX(${column(index)},MATCH(${name},${names},0))`;
  return {
    names,
    address,
    find,
    /** Whether the row of this name has a figure in a column. */
    has: (name: Term, index: number): Term => f`ISNUMBER(${find(name, index)})`,
    /** It waits while one of the user's rows has a problem. */
    value: (name: Term, index: number): Term =>
      own ? after(own.count, find(name, index)) : find(name, index),
  };
}
