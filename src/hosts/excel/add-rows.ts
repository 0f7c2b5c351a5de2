import type { RowEdit } from '../../workbook/host';
import { rowAfter } from '../../workbook/row-edit';
import { entryWork } from './entries';
import { inExcel, send, wholeRows } from './requests';

type Insertion = RowEdit['insertions'][number];

const rowsOf = (context: Excel.RequestContext, sheet: string, first: number, count: number) =>
  wholeRows(context.workbook.worksheets.getItem(sheet), first, count);

async function fillRows(context: Excel.RequestContext, { copies, cells }: RowEdit): Promise<void> {
  const heights = copies.flatMap(({ sheet, from, to, count }) => {
    const target = rowsOf(context, sheet, to, count);
    target.copyFrom(rowsOf(context, sheet, from, count), 'All');
    target.clear('Contents');
    return Array.from({ length: count }, (_, index) => ({
      model: rowsOf(context, sheet, from + index, 1).format.load('rowHeight'),
      sheet,
      row: to + index,
    }));
  });
  await context.sync();
  for (const { model, sheet, row } of heights)
    rowsOf(context, sheet, row, 1).format.rowHeight = model.rowHeight;
  await send(context, entryWork(cells));
}

/** If Excel refuses a part, such as a protected sheet, the rows already inserted go again: a list's tables must stay alike. */
export async function addRows(edit: RowEdit): Promise<void> {
  const made: Insertion[] = [];
  try {
    await inExcel(async (context) => {
      for (const insertion of [...edit.insertions].sort((a, b) => b.at - a.at)) {
        const { sheet, at, count } = insertion;
        context.application.suspendApiCalculationUntilNextSync();
        rowsOf(context, sheet, at, count).insert('Down');
        rowsOf(context, sheet, at, count).clear('Formats');
        await context.sync();
        made.push(insertion);
      }
      await fillRows(context, edit);
    });
  } catch (error) {
    await inExcel(async (context) => {
      for (const { sheet, at, count } of made)
        rowsOf(context, sheet, rowAfter(made, sheet, at) - count, count).delete('Up');
    });
    throw error;
  }
}
