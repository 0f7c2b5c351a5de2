import { Inflate, strFromU8, strToU8 } from 'fflate';
import { anchorsIn } from '../../workbook/anchors';
import type { Cell, Sheet, Workbook } from '../../workbook/model';
import { DATA_PREFIX, RECORD_KEY, RECORD_TITLE, type TemplateRecord } from '../../workbook/record';
import { TemplateSheet } from './template-sheet';

/** A template as it was laid out, and where its sheets, rows and columns are now. */
export interface RecordedTemplate {
  record: TemplateRecord;
  sheets: TemplateSheet[];
}

const MOST_CHARACTERS = 100_000_000;
const TITLE_START = RECORD_TITLE.slice(0, RECORD_TITLE.indexOf(':'));

export const isRecordSheet = ({ cells }: Sheet): boolean =>
  cells.some(
    ({ column, value }) => column === 0 && typeof value === 'string' && value.startsWith(TITLE_START),
  );

/** The cells to the right of each row that has this key. */
function linesOf({ cells }: Sheet, key: string): Cell[][] {
  const sorted = cells.toSorted((a, b) => a.row - b.row || a.column - b.column);
  return sorted
    .filter(({ column, value }) => column === 0 && value === key)
    .map(({ row }) => sorted.filter((cell) => cell.row === row && cell.column > 0));
}

function unpack(pieces: readonly Cell[]): TemplateRecord {
  const chunks: string[] = [];
  let length = 0;
  const inflater = new Inflate((chunk) => {
    if ((length += chunk.length) > MOST_CHARACTERS) throw new RangeError('The record is too large');
    chunks.push(strFromU8(chunk, true));
  });
  pieces.forEach(({ value }, index) =>
    inflater.push(strToU8(atob(String(value).slice(DATA_PREFIX.length)), true), index === pieces.length - 1),
  );
  return JSON.parse(strFromU8(strToU8(chunks.join(''), true)));
}

/** Undefined if the record has been damaged. */
export function readRecord(sheet: Sheet, workbook: Workbook): RecordedTemplate | undefined {
  try {
    const record = unpack(linesOf(sheet, RECORD_KEY.data).flat());
    const anchors = (key: string) =>
      linesOf(sheet, key).map((line) => line.flatMap(({ formula }) => (formula ? anchorsIn(formula) : [])));
    const [rows, columns] = [anchors(RECORD_KEY.rows), anchors(RECORD_KEY.columns)];
    if (record.sheets.some(({ grid }, index) => (rows[index]?.length ?? 0) < grid.length)) return undefined;
    const sheets = record.sheets.map(
      (recorded, index) =>
        new TemplateSheet(
          recorded,
          record.cells,
          { rows: rows[index] ?? [], columns: columns[index] ?? [] },
          workbook,
        ),
    );
    return { record, sheets };
  } catch {
    return undefined;
  }
}
