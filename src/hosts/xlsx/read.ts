import ExcelJS from 'exceljs';
import { InputError, messageOf } from '../../core/errors';
import type { Cell, CellValue, Sheet, Workbook } from '../../workbook/model';
import { fromStored } from './stored-calls';

const MILLISECONDS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

function plainValue(value: ExcelJS.CellValue): CellValue | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value !== 'object') return value;
  if (value instanceof Date) return value.getTime() / MILLISECONDS_PER_DAY + SERIAL_OF_1970;
  if ('error' in value) return { error: value.error };
  if ('richText' in value) return value.richText.map((run) => run.text).join('');
  return 'text' in value ? plainValue(value.text) : undefined;
}

function readSheet(sheet: ExcelJS.Worksheet): Sheet {
  const cells: Cell[] = [];
  sheet.eachRow((row, rowNumber) =>
    row.eachCell((cell, columnNumber) => {
      if (cell.type === ExcelJS.ValueType.Merge) return;
      const position = { row: rowNumber - 1, column: columnNumber - 1 };
      // `value` leaves out a result of 0 or FALSE; `result` has it.
      if (cell.formula)
        cells.push({ ...position, formula: fromStored(cell.formula), value: plainValue(cell.result) });
      else cells.push({ ...position, value: plainValue(cell.value) });
    }),
  );
  return { name: sheet.name, cells };
}

/** The values, formulas and names of an .xlsx file, without its looks. */
export async function readXlsx(bytes: Uint8Array): Promise<Workbook> {
  if (COMPOUND_FILE.every((byte, index) => bytes[index] === byte)) {
    throw new InputError('It is an .xls file or has a password. Save it as an .xlsx without one.');
  }
  const file = new ExcelJS.Workbook();
  try {
    await file.xlsx.load(bytes as unknown as ExcelJS.Buffer);
  } catch (error) {
    throw new InputError(`It is damaged, or not an .xlsx file (${messageOf(error)}).`);
  }
  if (file.worksheets.length === 0) throw new InputError('It holds no sheet, so it is not an .xlsx file.');
  const names = file.definedNames.model.map(({ name, ranges }) => [name, ranges.join(',')]);
  return { sheets: file.worksheets.map(readSheet), names: Object.fromEntries(names) };
}
