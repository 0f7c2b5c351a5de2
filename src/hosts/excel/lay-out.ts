import { messageOf } from '../../core/errors';
import { refuseClashes } from '../../workbook/clashes';
import { cellsOf } from '../../workbook/lookup';
import type { Layout, Taken, Workbook } from '../../workbook/model';
import { addCharts } from './charts';
import { entryWork } from './entries';
import { formatWork } from './formats';
import { inExcel, send } from './requests';

/** In points. */
const SIDE_MARGIN = 29;
const MARGINS = { topMargin: 36, bottomMargin: 50, footerMargin: 22 };

export async function readTaken(context: Excel.RequestContext): Promise<Taken> {
  const sheets = context.workbook.worksheets.load('items/name');
  const names = context.workbook.names.load('items/name');
  await context.sync();
  return { sheets: sheets.items.map(({ name }) => name), names: names.items.map(({ name }) => name) };
}

function setUpPage(sheet: Excel.Worksheet, { print, frozen }: Layout): void {
  sheet.pageLayout.set({
    ...MARGINS,
    leftMargin: SIDE_MARGIN + print.inset,
    rightMargin: SIDE_MARGIN + print.inset,
    paperSize: 'A4',
    orientation: print.landscape ? 'Landscape' : 'Portrait',
    zoom: { horizontalFitToPages: 1, verticalFitToPages: print.onePage ? 1 : 0 },
  });
  sheet.pageLayout.setPrintTitleRows(`$1:$${frozen.rows}`);
  sheet.pageLayout.headersFooters.defaultForAllPages.set({
    leftFooter: '&8&F – &A',
    rightFooter: '&8&P / &N',
  });
  for (const row of print.breaks) sheet.horizontalPageBreaks.add(`A${row + 1}`);
}

/** Desktop Excel can refuse page set-up where no printer is installed, which is no reason to withhold the sheets. */
const setUpPages = ({ sheets }: Workbook) =>
  inExcel(async (context) => {
    for (const { name, layout } of sheets)
      if (layout) setUpPage(context.workbook.worksheets.getItem(name), layout);
  }).catch((error) => console.warn(`Excel refused the page set-up: ${messageOf(error)}`));

async function build(context: Excel.RequestContext, workbook: Workbook, onProgress: (share: number) => void) {
  const { worksheets, names } = context.workbook;
  // Every sheet and name first, so that no formula refers to one that is still to come.
  for (const { name, hidden } of workbook.sheets) {
    const sheet = worksheets.add(name);
    if (hidden) sheet.visibility = 'Hidden';
  }
  for (const [name, target] of Object.entries(workbook.names)) names.add(name, `=${target}`);
  await context.sync();
  onProgress(0.05);
  const filled = cellsOf(workbook).filter(({ formula, value = '' }) => formula || value !== '');
  const work = [...entryWork(filled), ...workbook.sheets.flatMap(formatWork)];
  await send(context, work, (share) => onProgress(0.05 + 0.85 * share));
  await addCharts(context, workbook);
  const first = workbook.sheets.find(({ hidden }) => !hidden);
  if (first) worksheets.getItem(first.name).activate();
  await context.sync();
}

async function takeBack(context: Excel.RequestContext, workbook: Workbook, activeSheet: string) {
  const { worksheets, names } = context.workbook;
  const now = await readTaken(context);
  for (const name of Object.keys(workbook.names)) if (now.names.includes(name)) names.getItem(name).delete();
  for (const { name } of workbook.sheets) if (now.sheets.includes(name)) worksheets.getItem(name).delete();
  worksheets.getItem(activeSheet).activate();
  await context.sync();
}

export async function layOut(workbook: Workbook, onProgress: (share: number) => void): Promise<void> {
  const activeSheet = await inExcel(async (context) => {
    const active = context.workbook.worksheets.getActiveWorksheet();
    active.load('name');
    refuseClashes(workbook, await readTaken(context));
    await context.sync();
    return active.name;
  });
  try {
    await inExcel((context) => build(context, workbook, onProgress));
  } catch (error) {
    await inExcel((context) => takeBack(context, workbook, activeSheet)).catch(() => {
      const left = workbook.sheets.map(({ name }) => name).join(', ');
      throw new Error(`${messageOf(error)} Excel also refused to remove the unfinished sheets: ${left}.`);
    });
    throw error;
  }
  await setUpPages(workbook);
  onProgress(1);
}
