import type { ColumnTerm, Term } from '../kit';
import { fixedCell } from '../kit/scope';

/** A cell that is declared further on. Terms are written out only once every sheet is complete. */
export const later = (term: () => Term): Term => ({
  text: (scope) => term().text(scope),
  needs: (scope) => term().needs(scope),
});

/** A column as it stands, for a formula that must not wait for its rows. */
export const asItStands = (column: Pick<ColumnTerm, 'all'>): Term => fixedCell(column.all.text);
