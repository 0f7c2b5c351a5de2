import type { ICellData, IWorkbookData } from '@univerjs/core';
import type { FormulaDataModel } from '@univerjs/engine-formula';
import type { Cell, Position, Sheet, Workbook } from '../../workbook/model';
import { fromCellData, toCellData } from './cell-data';

/** Room for a year of hourly results to spill. */
const SMALLEST_GRID = { rows: 10_000, columns: 100 };

export const sheetId = (index: number) => `sheet${index}`;

function toSheetData({ name, cells }: Sheet, id: string, write: (cell: Cell) => ICellData) {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let [rowCount, columnCount] = [SMALLEST_GRID.rows, SMALLEST_GRID.columns];
  for (const cell of cells) {
    (cellData[cell.row] ??= {})[cell.column] = write(cell);
    rowCount = Math.max(rowCount, cell.row + 1);
    columnCount = Math.max(columnCount, cell.column + 1);
  }
  return { id, name, cellData, rowCount, columnCount };
}

export function toSnapshot(
  { sheets, names }: Workbook,
  writerFor: (sheetId: string) => (cell: Cell) => ICellData = () => toCellData,
): Partial<IWorkbookData> {
  const definedNames = Object.entries(names).map(([name, target]) => [
    name,
    { id: name, name, formulaOrRefString: target, localSheetId: 'AllDefaultWorkbook' },
  ]);
  return {
    sheetOrder: sheets.map((_, index) => sheetId(index)),
    sheets: Object.fromEntries(
      sheets.map((sheet, index) => [
        sheetId(index),
        toSheetData(sheet, sheetId(index), writerFor(sheetId(index))),
      ]),
    ),
    resources: [
      { name: 'SHEET_DEFINED_NAME_PLUGIN', data: JSON.stringify(Object.fromEntries(definedNames)) },
    ],
  };
}

export function spillOf(formulas: FormulaDataModel, unit: string, sheet: string, { row, column }: Position) {
  const range = formulas.getArrayFormulaRange()[unit]?.[sheet]?.[row]?.[column];
  if (!range || (range.endRow === row && range.endColumn === column)) return undefined;
  const cells = formulas.getArrayFormulaCellData()[unit]?.[sheet];
  return Array.from({ length: range.endRow - row + 1 }, (_, down) =>
    Array.from(
      { length: range.endColumn - column + 1 },
      (_, across) => fromCellData(cells?.[row + down]?.[column + across]) ?? '',
    ),
  );
}
