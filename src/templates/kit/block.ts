import type { Area } from '../../workbook/model';
import type { Canvas } from './canvas';

/** The cells of a block that the summary watches for problems. */
export interface Watched {
  body: Area;
  statusColumns: number[];
}

/** A form, a table or the like. Blocks are declared first, then stacked down their sheet and painted. */
export interface Block {
  /** Set by the sheet before anything is painted. */
  top: number;
  height(): number;
  /** The rows at its top that are headings. */
  headingRows(): number;
  /** Widens the sheet's columns to what it needs. */
  claim?(columnWidths: number[]): void;
  /** Once all have claimed, merges cells to fit those columns. */
  fit?(columnWidths: number[]): void;
  /** The rows, besides its top, where a new page may start. */
  breakPoints?(): number[];
  paint(canvas: Canvas): void;
  watched?(): Watched;
}

export function claimEach(columnWidths: number[], wanted: readonly number[], from = 0): void {
  wanted.forEach((width, index) => {
    columnWidths[from + index] = Math.max(columnWidths[from + index] ?? 0, width);
  });
}

export interface Slot {
  column: number;
  span: number;
}

/** Gives each field as many of the sheet's columns as its width takes, adding columns once they run out. */
export function fitFields(columnWidths: number[], wanted: readonly number[], from = 0): Slot[] {
  let next = from;
  return wanted.map((width) => {
    const column = next;
    for (let reached = 0; reached < width * 0.9; next++) {
      reached += columnWidths[next] ??= Math.max(width - reached, 4);
    }
    return { column, span: next - column };
  });
}
