import { say, type Text } from '../../core/text';
import { type Block, claimEach, type Watched } from './block';
import type { Canvas, Content } from './canvas';
import { guarded, type Term } from './formula';
import { type CalcSpec, type Caption, formatOf, formulaOf, lookOf, withOrigin } from './quantity';
import { cellArea, fixedCell, refer, type Scope, valueCell } from './scope';
import type { SheetBuilder } from './sheet';

export interface SeriesSpec {
  title: Text;
  /** The first column. */
  key: Caption;
  /** Series that are given the same array share their rows. */
  steps: readonly number[];
}

/** In a formula of the same steps, the cell of the same row. `all` waits for a number in every row. */
export type SeriesTerm = Term & { all: Term };

/** The title, labels, symbols and clauses. */
const HEADINGS = 4;
const WIDTH = 11;

/** Calculated columns with a row for each of some fixed steps, such as the 24 hours. Add it with `sheet.add`. */
export class Series implements Block {
  top = 0;

  readonly key: SeriesTerm;
  private readonly columns: { caption: Caption; content(scope: Scope, step: number): Content }[] = [];

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly spec: SeriesSpec,
  ) {
    this.columns.push({ caption: spec.key, content: (_, value) => ({ value, look: 'fixed' }) });
    this.key = { ...fixedCell(this.cell(0)), all: fixedCell(this.range(0)) };
  }

  /** The key of one row, for a formula outside the series. */
  keyAt = (index: number): Term =>
    fixedCell((scope) => refer(this.sheet.name, cellArea(this.top + HEADINGS + index, 0), scope));

  /** `name` names the column's range. */
  calc(given: CalcSpec & { name?: string }): SeriesTerm {
    const spec = withOrigin(given, given.formula);
    const { book } = this.sheet;
    const column = this.columns.length;
    const range = this.range(column);
    book.cite(spec.clause);
    if (given.name) book.define(given.name, range);
    this.columns.push({
      caption: spec,
      content: (scope) => ({
        formula: guarded(formulaOf(spec), scope),
        look: lookOf(spec),
        format: formatOf(spec),
      }),
    });
    const needs = (scope: Scope) => [{ unless: `COUNT(${range(scope)})<${this.spec.steps.length}` }];
    return { ...valueCell(this.cell(column)), all: { text: range, needs } };
  }

  height = (): number => HEADINGS + this.spec.steps.length;

  headingRows = (): number => HEADINGS;

  claim(columnWidths: number[]): void {
    const words = ({ label }: Caption) => say(label, this.sheet.book.language).split(' ');
    claimEach(
      columnWidths,
      this.columns.map(({ caption }) => Math.max(WIDTH, ...words(caption).map(({ length }) => length + 1))),
    );
  }

  paint(canvas: Canvas): void {
    const { title, steps } = this.spec;
    canvas.write(this.top, 0, title, 'section');
    this.columns.forEach(({ caption, content }, column) => {
      const notation = [caption.symbol, caption.unit && `[${caption.unit}]`].filter(Boolean).join(' ');
      canvas.write(this.top + 1, column, caption.label, 'columnHeader');
      canvas.write(this.top + 2, column, notation, 'subheader');
      canvas.cite(this.top + 3, column, caption.clause, 'subheader');
      steps.forEach((step, index) =>
        canvas.put(
          this.top + HEADINGS + index,
          column,
          content({ ...canvas.scope, item: { list: steps, index } }, step),
        ),
      );
    });
  }

  watched = (): Watched => ({
    body: { top: this.top, bottom: this.top + this.height() - 1, left: 0, right: this.columns.length - 1 },
    statusColumns: [],
  });

  private cell = (column: number) => (scope: Scope) => {
    if (scope.item?.list !== this.spec.steps)
      throw new Error(`A column of "${this.spec.title.en}" is used outside its rows; use .all`);
    return refer(this.sheet.name, cellArea(this.top + HEADINGS + scope.item.index, column), scope, {
      row: true,
    });
  };

  private range = (column: number) => (scope?: Scope) =>
    refer(
      this.sheet.name,
      { top: this.top + HEADINGS, bottom: this.top + this.height() - 1, left: column, right: column },
      scope,
    );
}
