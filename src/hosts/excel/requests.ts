import type { Area } from '../../workbook/model';

/** Some calls to queue on a sheet, and about how many bytes they add to a request. */
export interface Work {
  sheet: string;
  bytes: number;
  queue(sheet: Excel.Worksheet): void;
}

/** Excel on the web refuses a request above 5 MB. This leaves room for estimates and for the envelope. */
const REQUEST_BYTES = 2_000_000;

/** One property set or method called, with the objects that lead to it. */
export const CALL_BYTES = 400;

/** Waits for the user to leave a cell, where a plain `Excel.run` would fail. */
export const inExcel = <Value>(batch: (context: Excel.RequestContext) => Promise<Value>): Promise<Value> =>
  Excel.run({ delayForCellEdit: true }, batch);

export const rangeOf = (sheet: Excel.Worksheet, { top, left, bottom, right }: Area): Excel.Range =>
  sheet.getRangeByIndexes(top, left, bottom - top + 1, right - left + 1);

export const wholeRows = (sheet: Excel.Worksheet, first: number, count: number): Excel.Range =>
  sheet.getRange(`${first + 1}:${first + count}`);

/** Splits a list into runs whose sizes add up to at most `limit`; an entry above it has a run of its own. */
export function inRuns<Entry>(entries: readonly Entry[], size: (entry: Entry) => number, limit: number) {
  const runs: Entry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    if (used + size(entry) > limit) [used, runs[runs.length]] = [0, []];
    runs.at(-1)?.push(entry);
    used += size(entry);
  }
  return runs;
}

/** Sends the work in as few requests as their size allows. */
export async function send(
  context: Excel.RequestContext,
  work: readonly Work[],
  onProgress?: (share: number) => void,
): Promise<void> {
  const requests = inRuns(work, ({ bytes }) => bytes, REQUEST_BYTES);
  for (const [index, request] of requests.entries()) {
    context.application.suspendApiCalculationUntilNextSync();
    const sheets = new Map<string, Excel.Worksheet>();
    for (const { sheet: name, queue } of request) {
      const sheet = sheets.get(name) ?? context.workbook.worksheets.getItem(name);
      sheets.set(name, sheet);
      queue(sheet);
    }
    await context.sync();
    onProgress?.((index + 1) / requests.length);
  }
}
