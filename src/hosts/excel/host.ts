import { messageOf } from '../../core/errors';
import type { Host } from '../../workbook/host';
import { fileServices, Listeners } from '../browser';
import { addRows } from './add-rows';
import { readPlots } from './charts';
import { entryWork } from './entries';
import { readOpenFile } from './file';
import { layOut, readTaken } from './lay-out';
import { read } from './read';
import { inExcel, send } from './requests';

function listen(): Pick<Host, 'onSelection' | 'onChange'> {
  const [selection, change] = [new Listeners(), new Listeners()];
  inExcel(async ({ workbook: { worksheets } }) => {
    for (const event of [worksheets.onSelectionChanged, worksheets.onActivated])
      event.add(async () => selection.notify());
    for (const event of [worksheets.onChanged, worksheets.onCalculated, worksheets.onDeleted])
      event.add(async () => change.notify());
  }).catch((error) => console.warn(`The pane will not follow the workbook: ${messageOf(error)}`));
  return { onSelection: selection.add, onChange: change.add };
}

/** The workbook that is open in Excel. Call it once Office is ready. */
export const excelHost = (): Host => ({
  ...listen(),
  ...fileServices(readOpenFile),
  layOut,
  addRows,
  taken: () => inExcel(readTaken),
  read: (sheets) => inExcel((context) => read(context, sheets)),
  plots: (sheet) => inExcel((context) => readPlots(context, sheet)),
  write: (cells) => inExcel((context) => send(context, entryWork(cells))),

  addHiddenSheet: (name) =>
    inExcel(async (context) => {
      const { sheets } = await readTaken(context);
      if (!sheets.includes(name)) context.workbook.worksheets.add(name).visibility = 'Hidden';
    }),

  removeSheet: (name) => inExcel(async ({ workbook }) => workbook.worksheets.getItem(name).delete()),

  selection: () =>
    inExcel(async (context) => {
      const cell = context.workbook.getActiveCell();
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      cell.load('rowIndex,columnIndex');
      sheet.load('name');
      await context.sync();
      return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex };
    }),

  selectedReference: () =>
    inExcel(async (context) => {
      const range = context.workbook.getSelectedRange();
      range.load('address');
      await context.sync();
      return range.address;
    }),

  select: ({ sheet: name, row, column }) =>
    inExcel(async ({ workbook }) => {
      const sheet = workbook.worksheets.getItem(name);
      sheet.activate();
      sheet.getRangeByIndexes(row, column, 1, 1).select();
    }),
});
