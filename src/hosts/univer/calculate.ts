import { type ICellData, type IWorkbookData, LocaleType, LogLevel, Univer } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { FormulaDataModel, UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { CalculationMode, UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import '@univerjs/engine-formula/facade';
import '@univerjs/sheets/facade';
import '@univerjs/sheets-formula/facade';
import type { Position, Sheet, Workbook } from '../../workbook/model';
import { withoutTextConstants } from './array-constants';
import { fromCellData, toCellData } from './cell-data';
import { customFunctions, Refusals } from './custom-functions';

/** Room for a year of hourly results to spill. */
const SMALLEST_GRID = { rows: 10_000, columns: 100 };

const sheetId = (index: number) => `sheet${index}`;

function toSheetData({ name, cells }: Sheet, id: string) {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let [rowCount, columnCount] = [SMALLEST_GRID.rows, SMALLEST_GRID.columns];
  for (const cell of cells) {
    (cellData[cell.row] ??= {})[cell.column] = toCellData(cell);
    rowCount = Math.max(rowCount, cell.row + 1);
    columnCount = Math.max(columnCount, cell.column + 1);
  }
  return { id, name, cellData, rowCount, columnCount };
}

function toSnapshot({ sheets, names }: Workbook): Partial<IWorkbookData> {
  const definedNames = Object.entries(names).map(([name, target]) => [
    name,
    { id: name, name, formulaOrRefString: target, localSheetId: 'AllDefaultWorkbook' },
  ]);
  return {
    sheetOrder: sheets.map((_, index) => sheetId(index)),
    sheets: Object.fromEntries(
      sheets.map((sheet, index) => [sheetId(index), toSheetData(sheet, sheetId(index))]),
    ),
    resources: [
      { name: 'SHEET_DEFINED_NAME_PLUGIN', data: JSON.stringify(Object.fromEntries(definedNames)) },
    ],
  };
}

function spillOf(formulas: FormulaDataModel, unit: string, sheet: string, { row, column }: Position) {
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

/** A copy of the workbook in which every formula holds its fresh result. */
export async function calculate(workbook: Workbook): Promise<Workbook> {
  if (!workbook.sheets.some(({ cells }) => cells.some((cell) => cell.formula))) return workbook;
  const refusals = new Refusals();
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.SILENT,
  });
  try {
    univer.registerPlugin(UniverFormulaEnginePlugin, { function: customFunctions(refusals) });
    univer.registerPlugin(UniverSheetsPlugin);
    univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.FORCED });
    const api = FUniver.newAPI(univer);
    const applied = new Promise((resolve) => api.getFormula().calculationResultApplied(resolve));
    const grid = api.createWorkbook(toSnapshot(withoutTextConstants(workbook))).getWorkbook();
    await applied;
    const formulas = univer.__getInjector().get(FormulaDataModel);
    const sheets = workbook.sheets.map((sheet, index) => {
      const id = sheetId(index);
      const calculated = grid.getSheetBySheetId(id);
      const cells = sheet.cells.map((cell) => {
        if (!cell.formula) return cell;
        const value = fromCellData(calculated?.getCellRaw(cell.row, cell.column), refusals.get(id, cell));
        const spill = spillOf(formulas, grid.getUnitId(), id, cell);
        return { ...cell, value: value ?? '', ...(spill && { spill }) };
      });
      return { ...sheet, cells };
    });
    return { ...workbook, sheets };
  } finally {
    univer.dispose();
  }
}
