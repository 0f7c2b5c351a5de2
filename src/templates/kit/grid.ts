import { at } from '../../core/tables';
import { say, type Text } from '../../core/text';
import type { Area } from '../../workbook/model';
import { type Block, claimEach, fitFields, type Slot } from './block';
import type { Canvas, Content } from './canvas';
import type { Term } from './formula';
import { fixedCell, refer, type Scope } from './scope';
import type { SheetBuilder } from './sheet';

export interface GridSpec {
  title?: Text;
  columns: readonly { heading: Text | string; width: number }[];
  /** For each row, its cells from the left. */
  rows: readonly ((scope: Scope) => (Content | undefined)[])[];
  note?: Text;
}

const ROWS_KEPT_TOGETHER = 5;

/** A table of a text, written out so that native formulas can look it up. */
export class Grid implements Block {
  top = 0;

  private slots: Slot[] = [];

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly spec: GridSpec,
  ) {}

  height = (): number => this.bodyTop() - this.top + this.spec.rows.length + (this.spec.note ? 1 : 0);

  headingRows = (): number => (this.spec.title ? 0 : 1);

  breakPoints = (): number[] =>
    this.spec.rows.flatMap((_, row) =>
      row > 0 && row % ROWS_KEPT_TOGETHER === 0 ? [this.bodyTop() + row] : [],
    );

  claim(columnWidths: number[]): void {
    claimEach(columnWidths, this.widths());
  }

  fit(columnWidths: number[]): void {
    this.slots = fitFields(columnWidths, this.widths());
  }

  paint(canvas: Canvas): void {
    const { title, columns, rows, note } = this.spec;
    const top = this.bodyTop();
    if (title) canvas.write(this.top, 0, title, 'section');
    columns.forEach(({ heading }, index) =>
      canvas.write(top - 1, at(this.slots, index), heading, index === 0 ? 'header' : 'columnHeader'),
    );
    rows.forEach((cells, row) =>
      cells(canvas.scope).forEach(
        (cell, index) => cell && canvas.put(top + row, at(this.slots, index), cell),
      ),
    );
    if (note) canvas.write(top + rows.length, { column: 0, span: columns.length }, note, 'note');
  }

  /** Rows and columns are counted within its body, from 0. */
  address({ top, bottom, left, right }: Area, scope?: Scope): string {
    const first = this.bodyTop();
    return refer(this.sheet.name, { top: first + top, bottom: first + bottom, left, right }, scope);
  }

  /** From a row of the sheet above it, or else its own first, to its own last row. */
  downFrom(top: number | undefined, left: number, right: number, scope?: Scope): string {
    return this.address(
      { top: top === undefined ? 0 : top - this.bodyTop(), bottom: this.spec.rows.length - 1, left, right },
      scope,
    );
  }

  area = (area: Area): Term => fixedCell((scope) => this.address(area, scope));

  cell = (row: number, column: number): Term =>
    this.area({ top: row, bottom: row, left: column, right: column });

  column = (left: number, right = left): Term =>
    this.area({ top: 0, bottom: this.spec.rows.length - 1, left, right });

  private widths = (): number[] => this.spec.columns.map(({ width }) => width);

  private bodyTop = (): number => this.top + (this.spec.title ? 2 : 1);
}

export const grid = (sheet: SheetBuilder, spec: GridSpec): Grid => sheet.add(new Grid(sheet, spec));

export const words = (
  text: Text | string | undefined,
  { language }: Scope,
  look: Content['look'] = 'label',
): Content => ({
  value: text && say(text, language),
  look,
});

export const figure = (value: number | undefined, format: string): Content => ({
  value,
  look: 'fixed',
  format,
});
