import { NOT_APPLICABLE } from '../../core/product';
import { clamp } from '../../core/numbers';
import { inBoth, type Text } from '../../core/text';
import { MARK } from '../../workbook/marks';
import { ruleOf } from './accepts';
import type { ColumnCalc, ColumnInput, ColumnTerm, Frame, Sized } from './band-spec';
import type { Column, EntryColumn } from './column';
import { dash, f, guarded, iff, type Need, type Term } from './formula';
import { CALCULATED, USED, YEAR } from './headings';
import { MONTH_WIDTH, twelveMonths } from './months';
import { type CalcSpec, type Caption, formatOf, formulaOf, isFormula, lookOf, withOrigin } from './quantity';
import { cellArea, fixedCell, monthOf, type Moves, refer, type Scope, valueCell } from './scope';
import { BY_DEFAULT, ENTERED_INSTEAD } from './status';

/** Columns side by side with a status for each row: the whole of a table, or a part of a card. */
export class Band<Item> {
  readonly columns: Column<Item>[] = [];
  readonly refusals: { when: Term; reason: Text }[] = [];
  statusSpan = 1;

  constructor(readonly frame: Frame<Item>) {}

  input<Key extends string = never>(spec: ColumnInput<Item, Key>): ColumnTerm<Key> {
    const rule = ruleOf(spec.accepts, this.frame.sheet.book);
    const caption = { ...spec, unit: spec.unit ?? rule.unit };
    const fallback = spec.default;
    this.nameFirst(spec.name, this.statusColumn());
    if (!isFormula(fallback))
      return { ...this.entered({ ...caption, rule, constant: fallback }), choices: rule.choices };
    const entry = this.entered({ ...caption, total: false, rule, standIn: 'byDefault' });
    const calculated = { ...caption, text: !rule.numeric, formula: fallback };
    return { ...this.withStandIn(calculated, entry, BY_DEFAULT, USED), choices: rule.choices };
  }

  calc(given: ColumnCalc<Item>): ColumnTerm {
    const spec = withOrigin(given, given.formula);
    this.nameFirst(spec.name, this.statusColumn() + (spec.enteredInstead ? 2 : 0));
    if (!spec.enteredInstead) return this.calculated(spec);
    this.nameFirst(spec.name && `${spec.name}_entered`, this.statusColumn());
    const { accepts, value } = spec.enteredInstead;
    const { book } = this.frame.sheet;
    const label = qualified(spec.label, ENTERED_INSTEAD);
    const { symbol, unit, when, link } = spec;
    const entry = this.entered({
      label,
      symbol,
      unit,
      when,
      link,
      value,
      rule: ruleOf(accepts, book),
      standIn: 'enteredInstead',
    });
    if (!this.frame.repeated) book.enteredInstead(spec, (scope) => `COUNT(${entry.all.text(scope)})>0`);
    return this.withStandIn(spec, entry, CALCULATED);
  }

  /** Refuses a row whose inputs are each sound but do not go together. `when` reads what an input's `when` may. */
  refuse(when: Term, reason: Text): void {
    this.refusals.push({ when, reason });
  }

  /** Twelve columns with one formula. `year` adds a column with their sum. */
  monthly(given: CalcSpec & Sized & { year?: boolean }): ColumnTerm & { months: Term; year: ColumnTerm } {
    const spec = withOrigin(given, given.formula);
    const term = this.calculated({ ...spec, width: MONTH_WIDTH }, { span: 12 });
    const left = this.statusColumn() - 12;
    const range = (scope: Scope) =>
      this.refer({ ...cellArea(this.row(scope), left), right: left + 11 }, scope, { row: true });
    const months = twelveMonths(range, !!spec.when);
    const { unit, decimals, total, result } = spec;
    const year = spec.year
      ? this.calculated({ label: YEAR, unit, decimals, total, result, formula: f`SUM(${months})` })
      : undefined;
    return {
      ...term,
      months,
      get year() {
        if (!year) throw new Error(`${spec.label.en} has no year; give it year: true`);
        return year;
      },
    };
  }

  /** The number of rows in use; it waits while any of them has a problem. */
  readonly count: Term = valueCell((scope) => this.footerCell(this.statusColumn(), scope));

  /** The first column as a range, for `accepts: { among }`. */
  readonly names: Term = fixedCell((scope) => this.range(this.frame.firstColumn, scope));

  hasInputs = (): boolean => this.columns.some((column) => column.entry);
  hasDefaults = (): boolean => this.columns.some((column) => column.entry?.constant !== undefined);
  hasClauses = (): boolean => this.columns.some((column) => column.caption.clause);

  /** Labels, symbols with units, then clauses and defaults if there are any. */
  headingRows = (): number => 2 + Number(this.hasClauses()) + Number(this.hasDefaults());

  /** Ranges take in the thin closing row, so that a row inserted above it joins every total. */
  closingRow = (scope: Scope): number => this.frame.top(scope) + this.headingRows() + this.frame.size;

  height(): number {
    return this.headingRows() + this.frame.size + (this.frame.single ? 0 : 2);
  }

  row = (scope: Scope): number => this.frame.top(scope) + this.headingRows() + this.frame.index(scope);

  statusColumn(): number {
    const last = this.columns.at(-1);
    return last ? last.left + last.span : this.frame.firstColumn;
  }

  cell = (column: number, scope: Scope, moves: Moves = {}): string =>
    this.refer(cellArea(this.row(scope), column), scope, { ...moves, row: true });

  status = (scope: Scope): string => this.cell(this.statusColumn(), scope);

  range(column: number, scope: Scope, moves: Moves = {}): string {
    if (this.frame.single) throw new Error('A card has no column of items; show the list in a table as well');
    const bottom = this.closingRow(scope);
    return this.refer({ top: bottom - this.frame.size, bottom, left: column, right: column }, scope, moves);
  }

  private refer = (area: ReturnType<typeof cellArea>, scope: Scope, moves: Moves = {}) =>
    refer(this.frame.sheet.name, area, scope, { row: this.frame.repeated, ...moves });

  private footerCell = (column: number, scope: Scope, moves?: Moves) =>
    this.refer(cellArea(this.closingRow(scope) + 1, column), scope, moves);

  /** Shows another table's cell as soon as its row is in use, complete or not. */
  protected repeat(caption: Caption & Sized, cell: Term): ColumnTerm {
    const formula = fixedCell((scope) => `IF(${cell.text(scope)}="","",${cell.text(scope)})`);
    return this.calculated({ ...caption, text: true, formula }, { waits: false });
  }

  private nameFirst(name: string | undefined, column: number): void {
    if (!name) return;
    const { sheet } = this.frame;
    if (this.frame.repeated) throw new Error(`${name}: only a table's first row can be named`);
    const scope = { language: sheet.book.language, sheet: '' };
    sheet.book.define(name, () =>
      refer(sheet.name, cellArea(this.frame.top(scope) + this.headingRows(), column)),
    );
  }

  private isComplete(scope: Scope): Need {
    const owner = this.hasInputs() ? undefined : this.frame.owner;
    return { unless: `LEFT(${owner ? owner.status(scope) : this.status(scope)})<>"${MARK.complete}"` };
  }

  private add(column: Omit<Column<Item>, 'left'>): Column<Item> {
    this.frame.sheet.book.cite(column.caption.clause);
    const placed = { ...column, left: this.statusColumn() };
    this.columns.push(placed);
    return placed;
  }

  private entered(spec: EntryColumn<Item> & Sized): ColumnTerm {
    const { rule, constant, when } = spec;
    this.frame.sheet.book.mayLink(spec.link);
    const column = this.add({
      caption: spec,
      span: 1,
      width: spec.width ?? clamp(rule.width, 10, 30),
      entry: spec,
    });
    const typed = (scope: Scope) => this.cell(column.left, scope);
    const byDefault = (scope: Scope) =>
      this.refer(cellArea(this.frame.top(scope) + this.headingRows() - 1, column.left), scope);
    const cell: Term = {
      text: (scope) =>
        constant === undefined ? typed(scope) : `IF(${typed(scope)}="",${byDefault(scope)},${typed(scope)})`,
      needs: (scope) => [this.isComplete(scope)],
    };
    const all: Term = {
      text: (scope) => {
        if (constant !== undefined)
          throw new Error(`${spec.label.en} has a default; read it through a calculated column`);
        return this.range(column.left, scope);
      },
      needs: (scope) => this.count.needs(scope),
    };
    // IF hands on an empty cell as 0, which would pass for an entry.
    const entered = spec.optional ? f`IF(${cell}="",${dash},${cell})` : cell;
    return {
      ...this.columnTerm(column, cell, all, spec.total),
      lenient: when && f`IF(${when},${entered},${dash})`,
    };
  }

  private calculated(spec: CalcSpec & Sized, { span = 1, waits = true } = {}): ColumnTerm {
    const column = this.add({
      caption: spec,
      span,
      width: spec.width ?? (spec.text ? 24 : 10.5),
      content: (scope) => ({
        formula: guarded(formulaOf(spec), scope, waits ? [this.isComplete(scope)] : []),
        look: lookOf(spec),
        room: spec.room,
        format: spec.text ? undefined : formatOf(spec),
      }),
    });
    const moves = { column: span > 1 };
    const left = (scope: Scope) => column.left + (span > 1 ? monthOf(scope).index : 0);
    const range = (scope: Scope) => this.range(left(scope), scope, moves);
    const filled = (cells: string) =>
      spec.text
        ? `COUNTIF(${cells},"?*")`
        : `COUNT(${cells})${spec.when ? `+COUNTIF(${cells},"${NOT_APPLICABLE}")` : ''}`;
    const all: Term = {
      text: range,
      needs: (scope) => [
        ...this.count.needs(scope),
        { unless: `${filled(range(scope))}<N(${this.count.text(scope)})` },
      ],
    };
    const cell = valueCell((scope) => this.cell(left(scope), scope, moves), spec.text);
    return this.columnTerm(column, cell, all, spec.total);
  }

  private columnTerm(column: Column<Item>, cell: Term, all: Term, hasTotal?: boolean): ColumnTerm {
    if (hasTotal) column.sum = f`SUM(${all})`;
    const total = valueCell((scope) => {
      if (!hasTotal) throw new Error(`${column.caption.label.en} has no total; give it total: true`);
      const monthly = column.span > 1;
      return this.footerCell(column.left + (monthly ? monthOf(scope).index : 0), scope, { column: monthly });
    });
    const of = (name: Term) => {
      if (column.entry)
        throw new Error(`${column.caption.label.en} is an input; look up a calculated column`);
      return f`INDEX(${fixedCell(all.text)},MATCH(${name},${this.names},0))`;
    };
    return { ...cell, all, total, of };
  }

  /** Two more columns beside an entry: what stands in for it, and the value used. */
  private withStandIn(spec: CalcSpec & Sized, entry: Term, kind: Text, used?: Text): ColumnTerm {
    const label = qualified(spec.label, kind);
    const standIn = this.calculated(
      withOrigin({ ...spec, label, total: false, result: false }, spec.formula),
    );
    return this.calculated({
      ...spec,
      label: used ? qualified(spec.label, used) : spec.label,
      clause: undefined,
      formula: iff(f`${entry}=""`, standIn, entry),
    });
  }
}

const qualified = (label: Text, qualifier: Text) =>
  inBoth((language) => `${label[language]}, ${qualifier[language]}`);
