import { translateFormulaToR1C1 } from '@borgar/fx';
import { deflateSync, strFromU8, strToU8 } from 'fflate';
import { PRODUCT, VERSION } from '../core/product';
import type { Language } from '../core/text';
import { cellAddress, placeAddress } from './address';
import { anchorFormula } from './anchors';
import { type Cell, type Chart, FORMAT_VERSION, type Sheet, type Workbook } from './model';

// A template as it was laid out travels with it on a hidden sheet, so that any later release can check it.
// Column A says what each row holds, and the cells to its right hold it.

/** The hidden sheet's name as laid out; a second one takes a suffix. */
export const RECORD_SHEET = 'EPB record';

export const RECORD_TITLE = `${PRODUCT} record: the template as it was laid out. The audit needs it unchanged.`;
export const RECORD_KEY = { rows: 'rows', columns: 'columns', data: 'data' } as const;

/** So that no piece of base64 starts like a formula or a number. */
export const DATA_PREFIX = 'z';

/** Keeps an anchor formula within Excel's 8,192 characters under the longest sheet name. */
export const ANCHORS_PER_CELL = 100;
const CHARACTERS_PER_CELL = 8000;

/** What the cells of one kind share. The formula is in R1C1 form. */
export type RecordedCell = Pick<Cell, 'formula' | 'value' | 'look' | 'format' | 'span' | 'role'>;

export interface RecordedSheet {
  name: string;
  /** By row and column, counted from 1 in `TemplateRecord.cells`; 0 where there is no cell. */
  grid: number[][];
  charts: Chart[];
}

export interface Origin {
  template: string;
  title: string;
  example?: string;
  language: Language;
  /** The editions of the texts that it cites. */
  sources: { short: string; title: string; status: string }[];
}

export interface TemplateRecord extends Origin {
  format: number;
  version: string;
  cells: RecordedCell[];
  sheets: RecordedSheet[];
  names: Workbook['names'];
}

function recordOf({ sheets, names }: Workbook, origin: Origin): TemplateRecord {
  const cells: RecordedCell[] = [];
  const numbers = new Map<string, number>();
  function numberOf(cell: Cell): number {
    const { value, look, format, span, role } = cell;
    const formula = cell.formula && translateFormulaToR1C1(cell.formula, cellAddress(cell));
    const recorded = { formula, value, look, format, span, role };
    const key = JSON.stringify(recorded);
    const number = numbers.get(key) ?? cells.push(recorded);
    numbers.set(key, number);
    return number;
  }
  const recorded = sheets.map(({ name, cells: placed, layout }) => {
    const rows: (number | undefined)[][] = [];
    for (const cell of placed) (rows[cell.row] ??= [])[cell.column] = numberOf(cell);
    const grid = Array.from(rows, (row) => Array.from(row ?? [], (number) => number ?? 0));
    return { name, grid, charts: layout?.charts ?? [] };
  });
  return { ...origin, format: FORMAT_VERSION, version: VERSION, cells, sheets: recorded, names };
}

const pieces = <Piece>(length: number, size: number, cut: (from: number, to: number) => Piece): Piece[] =>
  Array.from({ length: Math.ceil(length / size) }, (_, index) => cut(index * size, (index + 1) * size));

type Line = Pick<Cell, 'value' | 'formula'>[];

function anchorLines({ name, cells }: Sheet): Line[] {
  const line = (key: string, length: number, place: (index: number) => { row: number; column: number }) => {
    const all = Array.from({ length }, (_, index) => placeAddress({ sheet: name, ...place(index) }));
    const formulas = pieces(length, ANCHORS_PER_CELL, (from, to) => anchorFormula(all.slice(from, to)));
    return [{ value: key }, ...formulas.map((formula) => ({ formula }))];
  };
  const height = cells.reduce((most, { row }) => Math.max(most, row + 1), 0);
  const width = cells.reduce((most, { column, span = 1 }) => Math.max(most, column + span), 0);
  return [
    // A range may end on the empty row after the last block.
    line(RECORD_KEY.rows, height + 1, (row) => ({ row, column: 0 })),
    line(RECORD_KEY.columns, width, (column) => ({ row: 0, column })),
  ];
}

function dataLines(record: TemplateRecord): Line[] {
  const packed = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(record))), true));
  return pieces(packed.length, CHARACTERS_PER_CELL, (from, to) => [
    { value: RECORD_KEY.data },
    { value: DATA_PREFIX + packed.slice(from, to) },
  ]);
}

/** The workbook of one template, with its record as a last, hidden sheet of the given name. */
export function withRecord(workbook: Workbook, name: string, origin: Origin): Workbook {
  const lines: Line[] = [
    [{ value: RECORD_TITLE }],
    ...workbook.sheets.flatMap(anchorLines),
    ...dataLines(recordOf(workbook, origin)),
  ];
  const cells = lines.flatMap((line, row) => line.map((cell, column) => ({ row, column, ...cell })));
  return { ...workbook, sheets: [...workbook.sheets, { name, cells, hidden: true }] };
}
