import { LocaleType, LogLevel, Univer } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import { FormulaDataModel, UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { CalculationMode, UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import '@univerjs/engine-formula/facade';
import '@univerjs/sheets/facade';
import '@univerjs/sheets-formula/facade';
import type { Workbook } from '../../workbook/model';
import { withoutTextConstants } from './array-constants';
import { fromCellData } from './cell-data';
import { type CallObserver, customFunctions, Refusals } from './custom-functions';
import { keepParsedFormulas, parseCopiesOnce } from './parse-cache';
import { sharingFormulas } from './shared-formulas';
import { sheetId, spillOf, toSnapshot } from './snapshot';

/** Univer searches all defined names for every reference that it parses, and templates use few of theirs. */
function withUsedNames({ sheets, names }: Workbook): Workbook {
  const formulas = [
    ...sheets.flatMap(({ cells }) => cells.map((cell) => cell.formula)),
    ...Object.values(names),
  ];
  const text = formulas.join(' ').toLowerCase();
  return {
    sheets,
    names: Object.fromEntries(Object.entries(names).filter(([name]) => text.includes(name.toLowerCase()))),
  };
}

/** A copy of the workbook in which every formula holds its fresh result. */
export async function calculate(workbook: Workbook, onCall?: CallObserver): Promise<Workbook> {
  if (!workbook.sheets.some(({ cells }) => cells.some((cell) => cell.formula))) return workbook;
  const refusals = new Refusals();
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.SILENT,
  });
  try {
    univer.registerPlugin(UniverFormulaEnginePlugin, { function: customFunctions(refusals, onCall) });
    univer.registerPlugin(UniverSheetsPlugin);
    univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.FORCED });
    const api = FUniver.newAPI(univer);
    const applied = new Promise((resolve) => api.getFormula().calculationResultApplied(resolve));
    const prepared = withUsedNames(withoutTextConstants(workbook));
    const grid = api.createWorkbook(toSnapshot(prepared, sharingFormulas)).getWorkbook();
    keepParsedFormulas(univer);
    parseCopiesOnce(univer, prepared.names);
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
