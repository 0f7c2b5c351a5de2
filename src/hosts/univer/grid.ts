import { InterceptorEffectEnum, LocaleType, LogLevel, mergeLocales } from '@univerjs/core';
import { FormulaDataModel, FunctionType, type IFunctionInfo } from '@univerjs/engine-formula';
import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import coreEn from '@univerjs/preset-sheets-core/locales/en-US';
import coreFr from '@univerjs/preset-sheets-core/locales/fr-FR';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import validationEn from '@univerjs/preset-sheets-data-validation/locales/en-US';
import validationFr from '@univerjs/preset-sheets-data-validation/locales/fr-FR';
import { createUniver } from '@univerjs/presets';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';
import { CalculationMode } from '@univerjs/sheets-formula';
import '@univerjs/preset-sheets-core/lib/index.css';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import type { Language } from '../../core/text';
import { literal, qualifiedName } from '../../functions/notation';
import { FUNCTIONS } from '../../functions/registry';
import { describeArgument, describeFunction } from '../excel/metadata';
import { customFunctions, type Refusals } from './custom-functions';
import type { Highlights } from './highlights';
import { keepParsedFormulas } from './parse-cache';

/** The grid is for entering values and formulas. Sheets, rows and columns change only through the pane. */
const RESHAPING =
  /^sheet\.command\.((insert|remove|copy)-sheet|set-worksheet-(name|order|hidden)|(insert|remove|move)-(row|col)|(insert|delete)-range)/;

const descriptions = (language: Language): IFunctionInfo[] =>
  FUNCTIONS.map((declaration) => ({
    functionName: qualifiedName(declaration),
    functionType: FunctionType.User,
    abstract: declaration.help[language],
    description: describeFunction(declaration, language),
    functionParameter: Object.entries(declaration.args).map(([name, argument], index) => ({
      name,
      detail: describeArgument(argument, language),
      example: literal(declaration.example.args[index] ?? null),
      require: argument.omitted ? 0 : 1,
      repeat: 0,
    })),
  }));

/** Univer with a formula bar and sheet tabs, calculating the add-in's functions. */
export function createGrid(
  container: HTMLElement,
  language: Language,
  refusals: Refusals,
  highlights: ReadonlyMap<string, Highlights>,
) {
  const { univer, univerAPI: api } = createUniver({
    locale: language === 'fr' ? LocaleType.FR_FR : LocaleType.EN_US,
    locales: {
      [LocaleType.EN_US]: mergeLocales(coreEn, validationEn),
      [LocaleType.FR_FR]: mergeLocales(coreFr, validationFr),
    },
    logLevel: LogLevel.SILENT,
    presets: [
      UniverSheetsCorePreset({
        container,
        toolbar: false,
        contextMenu: false,
        footer: { menus: false, statisticBar: false, addSheetButtonConfig: { show: false } },
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        formula: {
          function: customFunctions(refusals),
          description: descriptions(language),
          initialFormulaComputing: CalculationMode.FORCED,
        },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
    ],
  });
  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    if (RESHAPING.test(event.id)) event.cancel = true;
  });
  const injector = univer.__getInjector();
  // The sheet services exist only once there is a workbook.
  api.createWorkbook({});
  keepParsedFormulas(univer);
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler: (cell, { subUnitId, row, col: column, worksheet, workbook }, next) => {
      const style = highlights.get(subUnitId)?.styleAt({ row, column }, worksheet, workbook.getStyles());
      return next(style ? { ...cell, s: style } : cell);
    },
  });
  // Where a result has more digits than its column has room for, Univer writes 1.73E-01 and Excel 0.17331.
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Value,
    handler: (cell, { workbook }, next) => {
      const isResult = cell?.f || cell?.si;
      if (!isResult || typeof cell.v !== 'number' || workbook.getStyles().getStyleByCell(cell)?.n)
        return next(cell);
      return next({
        ...cell,
        v: Math.abs(cell.v) < 1e5 ? Number(cell.v.toPrecision(5)) : Math.round(cell.v),
      });
    },
  });
  return { api, formulas: injector.get(FormulaDataModel) };
}
