import { at } from '../../core/tables';
import type { Text } from '../../core/text';
import { type Block, fitFields, type Slot } from './block';
import type { Canvas } from './canvas';
import type { Caption } from './quantity';
import type { SheetBuilder } from './sheet';

export interface Field {
  /** 0 leaves the field out. */
  width: number;
  heading?: Text | string;
}

type Painter = (canvas: Canvas, row: number) => void;

/** A block with one quantity a row, under a line of headings. Its fields fit whatever columns the sheet has. */
export abstract class Rows implements Block {
  top = 0;

  protected slots: Slot[] = [];
  protected symbolWidth = 13;
  private readonly painters: Painter[] = [];
  private readonly sections: (() => number)[] = [];

  constructor(protected readonly sheet: SheetBuilder) {}

  protected abstract fields(): Field[];

  height = (): number => this.headingRows() + this.painters.length;

  headingRows = (): number => (this.fields().some((field) => field.heading) ? 1 : 0);

  fit(columnWidths: number[]): void {
    this.slots = fitFields(
      columnWidths,
      this.fields().map((field) => field.width),
    );
  }

  paint(canvas: Canvas): void {
    const first = this.top + this.headingRows();
    if (first > this.top) {
      this.fields().forEach(({ heading, width }, index) => {
        if (width > 0)
          canvas.write(this.top, this.slot(index), heading, index === 0 ? 'header' : 'columnHeader');
      });
    }
    this.painters.forEach((paint, index) => paint(canvas, first + index));
  }

  section(title: Text): void {
    this.sections.push(this.addRow((canvas, row) => canvas.write(row, 0, title, 'section')));
  }

  breakPoints = (): number[] => this.sections.slice(1).map((row) => row());

  /** A line of explanation across the block. */
  note(words: Text): void {
    this.addRow((canvas, row) => canvas.write(row, this.across(0), words, 'note'));
  }

  protected slot = (field: number): Slot => at(this.slots, field);

  /** From a field to the right edge of the block. */
  protected across(field: number): Slot {
    const last = this.slot(this.slots.length - 1);
    return { column: this.slot(field).column, span: last.column + last.span - this.slot(field).column };
  }

  /** Returns the row's number, known once the sheet is stacked. */
  protected addRow(paint: Painter): () => number {
    const index = this.painters.push(paint) - 1;
    return () => this.top + this.headingRows() + index;
  }

  /** A row that starts with a label, a symbol and a unit, and ends with its clause. */
  protected addQuantity(caption: Caption, paintValues: Painter): () => number {
    this.sheet.book.cite(caption.clause);
    this.symbolWidth = Math.max(this.symbolWidth, caption.symbol?.length ?? 0);
    return this.addRow((canvas, row) => {
      canvas.write(row, this.slot(0), caption.label, 'label');
      canvas.write(row, this.slot(1), caption.symbol, 'label');
      canvas.write(row, this.slot(2), caption.unit, 'note');
      paintValues(canvas, row);
      canvas.cite(row, this.slot(this.slots.length - 1), caption.clause);
    });
  }

  protected body() {
    const { column, span } = this.across(0);
    return { top: this.top, bottom: this.top + this.height() - 1, left: column, right: column + span - 1 };
  }
}
