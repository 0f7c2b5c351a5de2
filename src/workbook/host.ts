import type { PlacedCell } from './lookup';
import type { Chart, Place, Taken, Workbook } from './model';
import type { ReviewPlan } from './review-plan';

export type Unsubscribe = () => void;

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export interface SavedFile {
  name: string;
  /** A media type, such as "text/html". */
  type: string;
  content: Uint8Array | string;
}

/** A chart with the values that it shows. Null is a gap. */
export interface Plot {
  title: string;
  categories: string[];
  series: { name: string; kind: Chart['series'][number]['kind']; values: (number | null)[] }[];
}

/** New rows that look like existing ones. */
export interface RowEdit {
  /** Each goes above the row `at`, counted before any is made. References follow, as they do in Excel. */
  insertions: { sheet: string; at: number; count: number }[];
  /** Then these rows lend their looks, heights and validation to the new ones. */
  copies: { sheet: string; from: number; to: number; count: number }[];
  /** All that the new rows hold. */
  cells: PlacedCell[];
}

/** A live spreadsheet beside the pane: Excel, or the preview's grid. */
export interface Host {
  taken(): Promise<Taken>;
  /** Adds the sheets and names. If it fails, the spreadsheet is left as it was. Progress runs from 0 to 1. */
  layOut(workbook: Workbook, onProgress: (share: number) => void): Promise<void>;
  /** The values, formulas and number formats of these sheets, or of all, hidden ones too; always every name. */
  read(sheets?: readonly string[]): Promise<Workbook>;
  plots(sheet: string): Promise<Plot[]>;
  /** Enters each cell's formula, or else its value; with neither, empties it. Text stays text and looks are kept. */
  write(cells: readonly PlacedCell[]): Promise<void>;
  addRows(edit: RowEdit): Promise<void>;
  /** Does nothing if the sheet exists. */
  addHiddenSheet(name: string): Promise<void>;
  removeSheet(name: string): Promise<void>;
  /** The active cell. */
  selection(): Promise<Place>;
  /** The selected cells as a formula on another sheet would refer to them. */
  selectedReference(): Promise<string>;
  select(place: Place): Promise<void>;
  onSelection(listener: () => void): Unsubscribe;
  /** After cells were edited or recalculated; often several times for one edit. */
  onChange(listener: () => void): Unsubscribe;
  /** The whole spreadsheet as an .xlsx file. */
  file(): Promise<Uint8Array>;
  /** Reads another .xlsx file as data, without opening it. */
  readFile(bytes: Uint8Array): Promise<Workbook>;
  /** The same as `file`, made readable without the add-in. */
  reviewCopy(plan: ReviewPlan): Promise<Uint8Array>;
  /** Hands a file to the user, as a download. */
  save(file: SavedFile): Promise<void>;
}
