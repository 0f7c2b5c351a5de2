import { SHORT_MONTH_NAMES } from '../../core/months';
import { claimEach, type Watched } from './block';
import { f, guarded, type Term } from './formula';
import { quantityFields, YEAR } from './headings';
import { type CalcSpec, formatOf, formulaOf, lookOf, withOrigin } from './quantity';
import { type Field, Rows } from './rows';
import { cellArea, fixedCell, monthOf, refer, type Scope, valueCell } from './scope';

const JANUARY = 3;
const YEAR_FIELD = JANUARY + 12;

export const MONTH_WIDTH = 8.5;

export interface MonthlyCalc extends CalcSpec {
  /** Shows the sum of the twelve months. */
  year?: boolean;
  /** Names the year's cell, and the twelve months as NAME_months. */
  name?: string;
}

/** In a monthly formula, the cell of the same month. */
export interface MonthlyRow extends Term {
  year: Term;
  /** The twelve cells as a range. */
  months: Term;
}

/** The twelve cells of a range, which a formula may read once each is a number or "–". */
export function twelveMonths(text: (scope: Scope) => string, conditional: boolean): Term {
  const filled = (range: string) => `COUNT(${range})${conditional ? `+COUNTIF(${range},"–")` : ''}`;
  return { text, needs: (scope) => [{ unless: `${filled(text(scope))}<12` }] };
}

export const inMonthColumn = (scope: Scope, headingRow: number, january: number, index: number): Scope => ({
  ...scope,
  month: {
    index,
    heading: refer(scope.sheet, cellArea(headingRow, january + index), scope, { column: true }),
  },
});

/** One quantity a row and one month a column, with the same formula across the row. */
export class Months extends Rows {
  protected fields(): Field[] {
    const months = SHORT_MONTH_NAMES[this.sheet.book.language].map((heading) => ({
      width: MONTH_WIDTH,
      heading,
    }));
    return quantityFields(38, [...months, { width: 10, heading: YEAR }]);
  }

  claim(columnWidths: number[]): void {
    claimEach(
      columnWidths,
      this.fields().map((field) => field.width),
    );
  }

  override fit(): void {
    this.slots = this.fields().map((_, column) => ({ column, span: 1 }));
  }

  watched = (): Watched => ({ body: this.body(), statusColumns: [] });

  /** The month names, for a chart. */
  readonly headings: Term = fixedCell((scope) => refer(this.sheet.name, this.span(this.top), scope));

  calc(given: MonthlyCalc): MonthlyRow {
    const spec = withOrigin(given, given.formula);
    const { name, book } = this.sheet;
    const hasYear = spec.year || spec.name;
    const row = this.addQuantity(spec, (canvas, row) => {
      const shown = { look: lookOf(spec), format: formatOf(spec) } as const;
      for (let index = 0; index < 12; index++) {
        const scope = inMonthColumn(canvas.scope, this.top, JANUARY, index);
        canvas.put(row, JANUARY + index, { ...shown, formula: guarded(formulaOf(spec), scope) });
      }
      if (hasYear)
        canvas.put(row, YEAR_FIELD, { ...shown, formula: guarded(f`SUM(${months})`, canvas.scope) });
    });
    const range = (scope?: Scope) => refer(name, this.span(row()), scope);
    const year = (scope?: Scope) => {
      if (!hasYear) throw new Error(`${spec.label.en} has no year; give it year: true`);
      return refer(name, cellArea(row(), YEAR_FIELD), scope);
    };
    if (spec.name) {
      book.define(spec.name, year);
      book.define(`${spec.name}_months`, range);
    }
    const months = twelveMonths(range, !!spec.when);
    const sameMonth = (scope: Scope) =>
      refer(name, cellArea(row(), JANUARY + monthOf(scope).index), scope, { column: true });
    return { ...valueCell(sameMonth, spec.text), year: valueCell(year), months };
  }

  private span = (row: number) => ({ top: row, bottom: row, left: JANUARY, right: YEAR_FIELD - 1 });
}
