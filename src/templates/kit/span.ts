import { at } from '../../core/tables';
import type { Term } from './formula';

const LAST_CORNER = /:?(\$?[A-Z]+\$?\d+)$/;

/**
 * One range over cells or columns that stand side by side, in order; it waits for them all.
 * From `column.all` to a cell of the row in scope, it is the list down to that row.
 */
export const span = (...terms: Term[]): Term => ({
  text: (scope) => {
    const [first, last] = [at(terms, 0).text(scope), at(terms, terms.length - 1).text(scope)];
    const corner = LAST_CORNER.exec(last)?.[1];
    if (!corner || !LAST_CORNER.test(first))
      throw new Error(`span() needs plain references, not ${first} and ${last}`);
    return `${first.replace(LAST_CORNER, (match) => (match.startsWith(':') ? '' : match))}:${corner}`;
  },
  needs: (scope) => terms.flatMap((term) => term.needs(scope)),
});
