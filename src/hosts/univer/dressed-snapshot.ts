import {
  BorderStyleTypes,
  DataValidationErrorStyle,
  HorizontalAlign,
  type IRange,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
  VerticalAlign,
  WrapStrategy,
} from '@univerjs/core';
import { PRODUCT } from '../../core/product';
import { FONT, GRID_COLOUR, LOOKS, type Style } from '../../workbook/looks';
import type { Area, Cell, Layout, Sheet, Validation, Workbook } from '../../workbook/model';
import { patchesOf, POINTS_PER_PIXEL, widthInPixels } from '../areas';
import { TEST_COLUMN } from './highlights';
import { sheetId, toSnapshot } from './snapshot';

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const PADDING = { l: 6, r: 4 };
const LINE = { s: BorderStyleTypes.THIN, cl: { rgb: GRID_COLOUR } };

/** Carlito has Calibri's measures, for systems without it. */
const FONTS = `${FONT}, Carlito`;

const toRange = ({ top, left, bottom, right }: Area): IRange => ({
  startRow: top,
  endRow: bottom,
  startColumn: left,
  endColumn: right,
});

const toStyle = ({ size, colour, fill, bold, italic, align, wrap, boxed }: Style): IStyleData => ({
  ff: FONTS,
  fs: size,
  cl: { rgb: colour },
  vt: VerticalAlign.MIDDLE,
  ...(fill && { bg: { rgb: fill } }),
  ...(bold && { bl: 1 }),
  ...(italic && { it: 1 }),
  ...(align && { ht: ALIGNMENTS[align], pd: PADDING }),
  ...(wrap && { tb: WrapStrategy.WRAP }),
  ...(boxed && { bd: { t: LINE, b: LINE, l: LINE, r: LINE } }),
});

const styleOf = ({ look, format }: Cell): IStyleData => ({
  ...(look && toStyle(LOOKS[look])),
  ...(format && { n: { pattern: format } }),
});

function criterionOf(validation: Validation) {
  if (validation.kind === 'number') {
    const { whole, min, max } = validation;
    return { type: whole ? 'whole' : 'decimal', operator: 'between', formula1: `${min}`, formula2: `${max}` };
  }
  const formula1 = validation.kind === 'range' ? `=${validation.reference}` : validation.words.join(',');
  const ARROW = 1;
  return { type: 'list', formula1, showDropDown: true, renderMode: ARROW };
}

/** A column at a time: wider rules can upset the engine as conditional formats do. */
const validationsOf = ({ cells }: Sheet, id: string) =>
  patchesOf(cells, ({ validation, column }) => validation && { ...validation, column }).map(
    ({ area, value }, index) => ({
      ...criterionOf(value),
      uid: `${id}-validation${index}`,
      ranges: [toRange(area)],
      allowBlank: true,
      showErrorMessage: true,
      errorStyle: DataValidationErrorStyle.STOP,
      errorTitle: PRODUCT,
      error: value.message,
    }),
  );

function layoutData({ columnWidths, rowHeights, frozen, charts }: Layout): Partial<IWorksheetData> {
  const rowData: IWorksheetData['rowData'] = {};
  for (const [row, points] of Object.entries(rowHeights))
    rowData[Number(row)] = { h: Math.round(points / POINTS_PER_PIXEL), ia: 0 };
  // The grid draws no charts; the pane does.
  for (const { area } of charts) for (let row = area.top; row <= area.bottom; row++) rowData[row] = { hd: 1 };
  return {
    rowData,
    columnData: { ...columnWidths.map((width) => ({ w: widthInPixels(width) })), [TEST_COLUMN]: { hd: 1 } },
    freeze: {
      ySplit: frozen.rows,
      startRow: frozen.rows,
      xSplit: frozen.columns,
      startColumn: frozen.columns || -1,
    },
    showGridlines: 0,
  };
}

/** The snapshot of a grid that people look at: with looks, merges and validation. */
export function toDressedSnapshot(workbook: Workbook): Partial<IWorkbookData> {
  const snapshot = toSnapshot(workbook);
  const styles: Record<string, IStyleData> = {};
  workbook.sheets.forEach(({ cells, layout, hidden }, index) => {
    const data = snapshot.sheets?.[sheetId(index)] ?? {};
    for (const cell of cells) {
      const key = `${cell.look} ${cell.format}`;
      styles[key] ??= styleOf(cell);
      // A merged cell takes its border from each cell under it.
      const row = data.cellData?.[cell.row] ?? {};
      for (let column = cell.column; column < cell.column + (cell.span ?? 1); column++)
        row[column] = { ...row[column], s: key };
    }
    data.mergeData = cells.flatMap(({ row, column, span }) =>
      span ? [toRange({ top: row, bottom: row, left: column, right: column + span - 1 })] : [],
    );
    Object.assign(data, layout && layoutData(layout), { hidden: Number(!!hidden) });
  });
  const validations = workbook.sheets.map((sheet, index) => [
    sheetId(index),
    validationsOf(sheet, sheetId(index)),
  ]);
  const resource = {
    name: 'SHEET_DATA_VALIDATION_PLUGIN',
    data: JSON.stringify(Object.fromEntries(validations)),
  };
  return { ...snapshot, styles, resources: [...(snapshot.resources ?? []), resource] };
}
