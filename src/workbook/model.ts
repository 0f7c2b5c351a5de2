import type { Look, Tone } from './looks';

/** Raised whenever a workbook of an earlier release needs a migration. Each workbook carries it as `EPB_format`. */
export const FORMAT_VERSION = 1;

export type Scalar = number | string | boolean;

export interface CellError {
  /** Such as "#VALUE!". */
  error: string;
  /** Only on the cell whose custom function refused its input. */
  message?: string;
}

export type CellValue = Scalar | CellError;

export const isCellError = (value: CellValue | undefined): value is CellError => typeof value === 'object';

/** Rows and columns count from 0. */
export interface Position {
  row: number;
  column: number;
}

export interface Place extends Position {
  sheet: string;
}

/** Both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export type Validation = { message: string } & (
  | { kind: 'number'; min: number; max: number; whole: boolean }
  | { kind: 'words'; words: readonly string[] }
  | { kind: 'range'; reference: string }
);

export interface Cell extends Position {
  /** What was entered or, with a formula, its last result. Text is always text, even if it starts with "=". */
  value?: CellValue;
  /** In English syntax, with its "=". */
  formula?: string;
  /** The file holds its custom call as it is typed, a form that Excel does not bind. */
  unbound?: true;
  /** The whole result of a formula that gives several cells. */
  spill?: CellValue[][];
  look?: Look;
  /** An Excel number format. */
  format?: string;
  /** The number of columns merged into this cell. */
  span?: number;
  validation?: Validation;
  /** On a list's input: a default stands in while it is empty, or it replaces a calculation when filled. */
  role?: 'byDefault' | 'enteredInstead';
}

/** A conditional format; the formula, without "=", is written for the area's first cell. */
export interface Highlight {
  area: Area;
  formula: string;
  tone: Tone;
}

export interface Chart {
  title: string;
  area: Area;
  /** References with their sheet. */
  categories: string;
  series: { name: string; values: string; kind: 'column' | 'line' }[];
}

export interface Layout {
  /** In characters, as Excel shows them. */
  columnWidths: number[];
  /** In points, by row. */
  rowHeights: Record<number, number>;
  frozen: { rows: number; columns: number };
  /**
   * Always A4 and one page wide, with the frozen rows on every page. `inset` widens each side margin, in points;
   * `breaks` holds the rows that start a page.
   */
  print: { landscape: boolean; onePage: boolean; inset: number; breaks: number[] };
  highlights: Highlight[];
  charts: Chart[];
}

export interface Sheet {
  name: string;
  cells: Cell[];
  /** Absent on a sheet that was read rather than built. */
  layout?: Layout;
  hidden?: boolean;
}

export interface Workbook {
  sheets: Sheet[];
  /** Defined names and what they refer to, such as `Project!$D$5`. */
  names: Record<string, string>;
}

/** The sheet and defined names already in use where a template is to be laid out. */
export interface Taken {
  sheets: readonly string[];
  names: readonly string[];
}
