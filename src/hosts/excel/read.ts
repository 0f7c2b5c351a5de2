import { NAMESPACE } from '../../core/product';
import type { Area, Cell, Scalar, Sheet, Workbook } from '../../workbook/model';
import { inRuns, rangeOf } from './requests';

/** Excel on the web refuses a response above 5 MB; this allows 500 bytes a cell. */
const CELLS_PER_REQUEST = 10_000;

/** Excel shows this before a call that came from a file as an ordinary formula. */
const IMPLICIT_INTERSECTION = new RegExp(`@(?=${NAMESPACE}\\.)`, 'g');

interface Block extends Area {
  sheet: Sheet;
}

const cellCount = ({ top, bottom, left, right }: Area) => (bottom - top + 1) * (right - left + 1);

function split(block: Block, most: number): Block[] {
  const rows = Math.max(1, Math.floor(most / (block.right - block.left + 1)));
  return Array.from({ length: Math.ceil((block.bottom - block.top + 1) / rows) }, (_, index) => {
    const top = block.top + index * rows;
    return { ...block, top, bottom: Math.min(block.bottom, top + rows - 1) };
  });
}

function cellsIn({ values, formulas, valueTypes, numberFormat }: Excel.Range, { top, left }: Area): Cell[] {
  return values.flatMap((line: Scalar[], down) =>
    line.flatMap((shown, across): Cell[] => {
      const [entry, format] = [formulas[down]?.[across], numberFormat[down]?.[across]];
      // Text that starts with "=" reads back as both the entry and the value.
      const isFormula = typeof entry === 'string' && entry.startsWith('=') && entry !== shown;
      if (!isFormula && shown === '') return [];
      const cell: Cell = { row: top + down, column: left + across };
      cell.value = valueTypes[down]?.[across] === 'Error' ? { error: String(shown) } : shown;
      if (isFormula) cell.formula = entry.replace(IMPLICIT_INTERSECTION, '');
      if (format !== 'General') cell.format = format;
      return [cell];
    }),
  );
}

/** Where formulas are so long that a response is too large after all, it asks again for less at a time. */
async function fill(context: Excel.RequestContext, blocks: Block[], most: number): Promise<void> {
  const parts = blocks.flatMap((block) => split(block, most));
  for (const request of inRuns(parts, cellCount, most)) {
    const asked = request.map((block) => {
      const range = rangeOf(context.workbook.worksheets.getItem(block.sheet.name), block);
      return { block, range: range.load('values,formulas,valueTypes,numberFormat') };
    });
    try {
      await context.sync();
      for (const { block, range } of asked) block.sheet.cells.push(...cellsIn(range, block));
    } catch (error) {
      const tooLarge = (error as OfficeExtension.Error).code === 'ResponsePayloadSizeLimitExceeded';
      if (!tooLarge || most < 100) throw error;
      await fill(context, request, most / 4);
    }
  }
}

export async function read(context: Excel.RequestContext, wanted?: readonly string[]): Promise<Workbook> {
  const worksheets = context.workbook.worksheets.load('items/name,items/visibility');
  const names = context.workbook.names.load('items/name,items/formula');
  await context.sync();
  const chosen = worksheets.items
    .filter(({ name }) => wanted?.includes(name) ?? true)
    .map((worksheet) => ({
      sheet: { name: worksheet.name, cells: [], ...(worksheet.visibility !== 'Visible' && { hidden: true }) },
      used: worksheets
        .getItem(worksheet.name)
        .getUsedRange(true)
        .load('rowIndex,columnIndex,rowCount,columnCount'),
    }));
  if (chosen.length > 0) await context.sync();
  const blocks = chosen.map(
    ({ sheet, used: { rowIndex: top, columnIndex: left, rowCount, columnCount } }) => ({
      sheet,
      top,
      left,
      bottom: top + rowCount - 1,
      right: left + columnCount - 1,
    }),
  );
  await fill(context, blocks, CELLS_PER_REQUEST);
  return {
    sheets: chosen.map(({ sheet }) => sheet),
    names: Object.fromEntries(
      names.items.map(({ name, formula }) => [name, String(formula).replace(/^=/, '')]),
    ),
  };
}
