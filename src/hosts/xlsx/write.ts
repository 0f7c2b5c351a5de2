import ExcelJS from 'exceljs';
import { PRODUCT } from '../../core/product';
import { areaAddress } from '../../workbook/address';
import { FONT, GRID_COLOUR, type Look, LOOKS, TONES } from '../../workbook/looks';
import { type Cell, isCellError, type Layout, type Validation, type Workbook } from '../../workbook/model';
import { withCharts } from './charts';
import { toStored } from './stored-calls';

const A4 = 9;
const POINTS_PER_INCH = 72;
const SIDE_MARGIN = 0.4;
const MARGINS = { top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 };

const colour = (hex: string) => ({ argb: `FF${hex.slice(1)}` });

function styleOf(look: Look): Partial<ExcelJS.Style> {
  const { size, bold, italic, align, wrap, boxed, fill, ...style } = LOOKS[look];
  const line = { style: 'thin', color: colour(GRID_COLOUR) } as const;
  return {
    font: { name: FONT, size, bold, italic, color: colour(style.colour) },
    alignment: {
      horizontal: align,
      vertical: 'middle',
      wrapText: wrap,
      indent: align === 'left' ? 1 : undefined,
    },
    ...(fill && { fill: { type: 'pattern', pattern: 'solid', fgColor: colour(fill) } }),
    ...(boxed && { border: { top: line, left: line, bottom: line, right: line } }),
  };
}

function validationOf(validation: Validation): ExcelJS.DataValidation {
  const shared = { allowBlank: true, showErrorMessage: true, errorTitle: PRODUCT, error: validation.message };
  if (validation.kind === 'number') {
    const { whole, min, max } = validation;
    return { ...shared, type: whole ? 'whole' : 'decimal', operator: 'between', formulae: [min, max] };
  }
  const source = validation.kind === 'range' ? validation.reference : `"${validation.words.join(',')}"`;
  return { ...shared, type: 'list', formulae: [source] };
}

function valueOf({ value, formula }: Cell): ExcelJS.CellValue {
  const result = isCellError(value) ? ({ error: value.error } as ExcelJS.CellErrorValue) : value;
  return formula ? { formula: toStored(formula), result } : result;
}

function writeCell(sheet: ExcelJS.Worksheet, cell: Cell): void {
  const [row, column] = [cell.row + 1, cell.column + 1];
  const target = sheet.getCell(row, column);
  target.value = valueOf(cell);
  target.style = { ...(cell.look && styleOf(cell.look)), numFmt: cell.format };
  if (cell.validation) target.dataValidation = validationOf(cell.validation);
  if (cell.span) sheet.mergeCells(row, column, row, column + cell.span - 1);
}

function writeLayout(
  sheet: ExcelJS.Worksheet,
  { columnWidths, rowHeights, frozen, print, highlights }: Layout,
): void {
  // The file's width includes the cell's padding, which the width that Excel shows does not.
  columnWidths.forEach((width, index) => (sheet.getColumn(index + 1).width = width + 0.71));
  for (const [row, height] of Object.entries(rowHeights)) sheet.getRow(Number(row) + 1).height = height;
  sheet.views = [{ state: 'frozen', xSplit: frozen.columns, ySplit: frozen.rows, showGridLines: false }];
  const side = SIDE_MARGIN + print.inset / POINTS_PER_INCH;
  sheet.pageSetup = {
    paperSize: A4,
    orientation: print.landscape ? 'landscape' : 'portrait',
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: print.onePage ? 1 : 0,
    printTitlesRow: `1:${frozen.rows}`,
    margins: { ...MARGINS, left: side, right: side },
  };
  for (const row of print.breaks) sheet.getRow(row).addPageBreak();
  sheet.headerFooter = { oddFooter: '&L&8&F – &A&R&8&P / &N' };
  highlights.forEach(({ area, formula, tone }, index) => {
    const { fill, colour: ink } = TONES[tone];
    const style = {
      font: { color: colour(ink) },
      fill: { type: 'pattern', pattern: 'solid', bgColor: colour(fill) },
    } as const;
    const rule = { type: 'expression' as const, priority: index + 1, formulae: [formula], style };
    sheet.addConditionalFormatting({ ref: areaAddress(area), rules: [rule] });
  });
}

/** The bytes of an .xlsx file. Calculate the workbook first, so that it holds its results. */
export async function writeXlsx(workbook: Workbook): Promise<Uint8Array> {
  const file = new ExcelJS.Workbook();
  file.creator = file.lastModifiedBy = PRODUCT;
  for (const { name, cells, layout, hidden } of workbook.sheets) {
    const sheet = file.addWorksheet(name, { state: hidden ? 'hidden' : 'visible' });
    for (const cell of cells) writeCell(sheet, cell);
    if (layout) writeLayout(sheet, layout);
  }
  for (const [name, target] of Object.entries(workbook.names)) file.definedNames.add(target, name);
  return withCharts(new Uint8Array(await file.xlsx.writeBuffer()), workbook);
}
