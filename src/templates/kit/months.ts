import { MONTHS, SHORT_MONTH_NAMES } from '../../core/months';
import { inBoth } from '../../core/text';
import { type Acceptable, ruleOf } from './accepts';
import { claimEach, type Watched } from './block';
import type { Canvas } from './canvas';
import { f, guarded, holds, iff, type Need, type Term } from './formula';
import { quantityFields, YEAR } from './headings';
import { type MonthlyInput, monthlyStatus } from './monthly-input';
import { type CalcSpec, formatOf, formulaOf, lookOf, withOrigin } from './quantity';
import { type Field, Rows } from './rows';
import { cellArea, fixedCell, monthOf, refer, type Scope, valueCell } from './scope';
import { ENTERED_INSTEAD, startsWith, STATUS_HEADING, statusHighlights } from './status';

const JANUARY = 3;
const YEAR_FIELD = JANUARY + 12;
const STATUS_FIELD = YEAR_FIELD + 1;

export const MONTH_WIDTH = 8.5;

export interface MonthlyCalc extends CalcSpec {
  /** Shows the sum of the twelve months. */
  year?: boolean;
  /** Names the year's cell, and the twelve months as NAME_months. */
  name?: string;
  /** Adds a row above for twelve values from elsewhere; `name` names its cells. */
  enteredInstead?: { accepts: Acceptable<never>; name?: string };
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
  private hasEntries = false;

  protected fields(): Field[] {
    const months = SHORT_MONTH_NAMES[this.sheet.book.language].map((heading) => ({
      width: MONTH_WIDTH,
      heading,
    }));
    const status = this.hasEntries ? [{ width: 26, heading: STATUS_HEADING }] : [];
    return quantityFields(38, this.symbolWidth, [...months, { width: 10, heading: YEAR }, ...status]);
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

  watched = (): Watched => ({ body: this.body(), statusColumns: this.hasEntries ? [STATUS_FIELD] : [] });

  override paint(canvas: Canvas): void {
    super.paint(canvas);
    if (this.hasEntries)
      canvas.highlights.push(
        ...statusHighlights({ ...this.body(), left: STATUS_FIELD, right: STATUS_FIELD }),
      );
  }

  /** The month names, for a chart. */
  readonly headings: Term = fixedCell((scope) => refer(this.sheet.name, this.span(this.top), scope));

  /** Twelve numbers to type or link: all or none. Left empty, an optional row reads as 0. */
  input(given: MonthlyInput): MonthlyRow & { isEmpty: Term } {
    const { name, book } = this.sheet;
    const rule = ruleOf(given.accepts, book);
    const spec = { ...given, unit: given.unit ?? rule.unit };
    const cell = (column: number, scope: Scope, moves = {}) =>
      refer(name, cellArea(row(), column), scope, moves);
    const range = (scope?: Scope) => refer(name, this.span(row()), scope);
    const needs = (scope: Scope): Need[] =>
      (['missing', 'wrong'] as const).map((mark) => ({
        unless: startsWith(cell(STATUS_FIELD, scope), mark),
      }));
    const months = { text: range, needs };
    const row = this.addQuantity(spec, (canvas, row) => {
      const { scope } = canvas;
      const cells = MONTHS.map((month) => {
        const entry = { value: spec.values?.[month - 1], validation: rule.validation(scope) };
        canvas.put(row, JANUARY + month - 1, { ...entry, look: 'input' });
        return cell(JANUARY + month - 1, scope);
      });
      const sum = { formula: guarded(f`SUM(${months})`, scope), format: formatOf(spec) };
      if (spec.year) canvas.put(row, YEAR_FIELD, { ...sum, look: 'calculated' });
      const applies = spec.when && holds(spec.when, scope);
      if (applies && !applies.includes('!'))
        canvas.highlights.push({ area: this.span(row), formula: `NOT(${applies})`, tone: 'muted' });
      canvas.put(row, STATUS_FIELD, {
        formula: monthlyStatus(spec, rule, cells, range(scope), scope),
        look: 'status',
      });
    });
    this.hasEntries = true;
    book.mayLink(spec.link);
    if (spec.name) book.define(spec.name, range);
    if (spec.overrides)
      book.enteredInstead(spec.overrides, (scope) => startsWith(cell(STATUS_FIELD, scope), 'enteredInstead'));
    return {
      text: (scope) => cell(JANUARY + monthOf(scope).index, scope, { column: true }),
      needs,
      months,
      year: f`SUM(${months})`,
      isEmpty: { text: (scope) => `COUNT(${range(scope)})=0`, needs },
    };
  }

  calc(given: MonthlyCalc): MonthlyRow {
    const spec = withOrigin(given, given.formula);
    if (spec.enteredInstead) {
      const { enteredInstead, ...plain } = spec;
      const { symbol, unit, when, link } = spec;
      const label = inBoth((language) => `${spec.label[language]}, ${ENTERED_INSTEAD[language]}`);
      const entry = this.input({
        label,
        symbol,
        unit,
        when,
        link,
        ...enteredInstead,
        optional: true,
        overrides: spec,
      });
      return this.calc({ ...plain, formula: iff(entry.isEmpty, spec.formula, entry) });
    }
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
