import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { built } from '../../../scripts/bundles';
import { at } from '../../../src/core/tables';
import type { Outcome } from '../../../src/functions/evaluate';
import { findFunction } from '../../../src/functions/registry';
import { calculate } from '../../../src/hosts/univer/calculate';
import type { Call } from '../../../src/hosts/univer/custom-functions';
import { sheetId } from '../../../src/hosts/univer/snapshot';
import { writeXlsx } from '../../../src/hosts/xlsx/write';
import { placeAddress } from '../../../src/workbook/address';
import { cellsOf, Lookup } from '../../../src/workbook/lookup';
import type { Place, Scalar, Workbook } from '../../../src/workbook/model';
import { openPage, type Watched } from '../browser';
import { EXCEL_API, HostError, OFFICE_JS } from './api';
import { HostBook } from './book';
import { workbookObject } from './objects';
import { answer } from './requests';
import { wavesOf } from './waves';

// The built add-in under the real office.js, in Chromium, against our own model of Excel.
// Univer works out each call's arguments; the calls then go through office.js, which must give the same results.

const SITE = 'https://addin.test/';
const MICROSOFT = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const MESSAGE = { function: 1, event: 65_536, invoke: 1000, cancel: 1001 };
const EVENT = { changed: 10, selectionChanged: 14, calculated: 16 };
const CANCELABLE = 1;
const ERRORS: Record<number, string> = { 1: '#N/A', 7: '#VALUE!' };

/** It calculates what was entered only if the add-in reads cells, and this long after: never in the middle of a lay-out. */
const IDLE_MS = 200;

interface Options {
  locale?: string;
  dark?: boolean;
  withhold?: (path: string) => boolean;
}

export interface Settled {
  calls: number;
  waves: number;
  /** From the first call to the last result, through office.js; the host's own work counts for nothing. */
  ms: number;
}

/** As desktop Excel sends them: every argument, a blank cell as 0, and only a range as a matrix. */
function asSent({ id, args }: Call): unknown[] {
  return Object.values(findFunction(id)?.args ?? {}).map(({ range }, index) => {
    const given = args[index] ?? null;
    if (given === null) return null;
    const rows = (Array.isArray(given) ? given : [[given]]).map((row: unknown[]) =>
      row.map((cell) => cell ?? 0),
    );
    return range ? rows : rows[0]?.[0];
  });
}

/** Node and Chromium may differ in the last digits of a sine or a power. */
const rounded = (outcome: unknown) =>
  JSON.stringify(outcome, (_, value) =>
    typeof value === 'number' ? Number(value.toExponential(6)) + 0 : value,
  );

export class SimulatedExcel {
  readonly book = new HostBook();
  /** The size of each request, in bytes. */
  readonly requests: number[] = [];
  /** Called with each member that the add-in uses, as "Range.Merge". Throw a `HostError` to refuse it. */
  onUse: (member: string) => void = () => undefined;
  private readonly waiting = new Map<number, (outcome: Outcome) => void>();
  private lastCall = 0;
  private calculating: Promise<Settled> = Promise.resolve({ calls: 0, waves: 0, ms: 0 });
  private idle?: NodeJS.Timeout;
  private announceReady = () => {};
  private readonly ready = new Promise<void>((resolve) => (this.announceReady = resolve));

  private constructor(readonly watched: Watched) {}

  /** `withhold` picks files that the site fails to serve. */
  static async start(browser: Browser, { locale = 'en-US', dark = false, withhold }: Options = {}) {
    const folders = { [SITE]: await built('addin'), [MICROSOFT]: OFFICE_JS };
    const excel = new SimulatedExcel(await openPage(browser, folders, { width: 320, height: 720 }, withhold));
    const { page } = excel;
    await page.exposeFunction('simulatedSync', (request: string) => excel.sync(request));
    await page.exposeFunction('simulatedFile', async () => [...(await writeXlsx(excel.book.data()))]);
    await page.addInitScript(`window.simulated = ${JSON.stringify({ locale, dark, excelApi: EXCEL_API })}`);
    await page.addInitScript({ path: join(__dirname, 'external.js') });
    await page.goto(`${SITE}taskpane.html`);
    await excel.ready;
    return excel;
  }

  get page(): Page {
    return this.watched.page;
  }

  /** Opens a workbook beside Sheet1 and calculates it. */
  open(workbook: Workbook): Promise<Settled> {
    this.book.open(workbook);
    return this.settle();
  }

  /** Enters a value, by defined name or address, and waits for all that follows from it. */
  async edit(reference: string, value: Scalar | undefined): Promise<Settled> {
    this.book.enter(this.placeOf(reference), { value, formula: undefined });
    await this.raise(EVENT.changed);
    return this.settle();
  }

  async select(reference: string): Promise<void> {
    this.book.active = this.placeOf(reference);
    await this.raise(EVENT.selectionChanged);
  }

  /** Calculates whatever was entered since the last time. */
  settle(): Promise<Settled> {
    clearTimeout(this.idle);
    return (this.calculating = this.calculating.then(() => this.recalculate()));
  }

  /** Sends calls with exactly these arguments, in one batch. */
  async call(calls: readonly { id: string; args: unknown[] }[], { cancel = false } = {}): Promise<Outcome[]> {
    const sent = calls.map(
      ({ id, args }) => [++this.lastCall, id, args, null, findFunction(id)?.long ? CANCELABLE : 0] as const,
    );
    const outcomes = sent.map(
      ([number]) => new Promise<Outcome>((resolve) => this.waiting.set(number, resolve)),
    );
    const entry = (type: number, content: unknown, number: number) => [
      MESSAGE.function,
      type,
      '',
      JSON.stringify(content),
      number,
      false,
    ];
    const cancellations = cancel
      ? sent.map(([number]) => entry(MESSAGE.cancel, { invocationId: number }, number))
      : [];
    await this.deliver([...sent.map((call) => entry(MESSAGE.invoke, call, call[0])), ...cancellations]);
    return Promise.all(outcomes);
  }

  async close(): Promise<void> {
    clearTimeout(this.idle);
    await this.calculating.finally(() => this.page.close());
  }

  private placeOf(reference: string): Place {
    const place = new Lookup(this.book.data()).place(reference);
    if (!place) throw new HostError('ItemNotFound', `There is no cell ${reference}.`);
    return place;
  }

  private deliver = (entries: unknown[]) =>
    this.page.evaluate(`window.simulated.deliver(${JSON.stringify(entries)})`);

  private raise = (event: number) => this.deliver([[MESSAGE.event, event, 'Workbook', '{}', 0, false]]);

  private sync(request: string): string {
    this.requests.push(Buffer.byteLength(request));
    const [selected, entered] = [this.book.active, this.book.edited.length];
    const workbook = {
      ...workbookObject(this.book),
      _SetOsfControlContainerReadyForCustomFunctions: this.announceReady,
    };
    const customFunctions = {
      _GetEnabledFeatures: () => [],
      NotifyActionHandlerReady: () => undefined,
      _SetOsfControlContainerReadyForCustomFunctions: this.announceReady,
      SetInvocationArrayResults: (results: [number, boolean, never, number][]) => {
        for (const [number, succeeded, value, code] of results)
          this.waiting.get(number)?.(
            succeeded ? { value } : { error: ERRORS[code] as '#N/A', message: value },
          );
      },
    };
    const response = answer(request, { workbook, customFunctions, onUse: this.onUse });
    if (this.book.active !== selected) this.raise(EVENT.selectionChanged).catch(() => undefined);
    if (this.book.edited.length > entered) this.raise(EVENT.changed).catch(() => undefined);
    if (this.book.edited.length > 0 && response.includes('"ValueTypes"')) {
      clearTimeout(this.idle);
      // A failure stays in `calculating`, for `settle` and `close` to report.
      this.idle = setTimeout(() => this.settle().catch(() => undefined), IDLE_MS);
    }
    return response;
  }

  private async recalculate(): Promise<Settled> {
    const edited = this.book.edited.splice(0);
    if (edited.length === 0) return { calls: 0, waves: 0, ms: 0 };
    const [workbook, calls] = [this.book.data(), new Map<string, Call & Place>()];
    const sheetNames = new Map(workbook.sheets.map(({ name }, index) => [sheetId(index), name]));
    const result = await calculate(workbook, (call) => {
      const placed = { ...call, sheet: sheetNames.get(call.sheetId) ?? '' };
      calls.set(`${placeAddress(placed)} ${call.id}`, placed);
    });
    const waves = wavesOf(workbook, edited, [...calls.values()]);
    const start = performance.now();
    for (const wave of waves) await this.confirm(wave);
    const ms = performance.now() - start;
    for (const { sheet, row, column, formula, value } of cellsOf(result)) {
      const cell = formula && this.book.sheets.find(({ name }) => name === sheet)?.at({ row, column });
      if (cell && cell.formula === formula) cell.value = value;
    }
    await this.raise(EVENT.calculated);
    return { calls: waves.flat().length, waves: waves.length, ms };
  }

  private async confirm(wave: (Call & Place)[]): Promise<void> {
    const outcomes = await this.call(wave.map((call) => ({ id: call.id, args: asSent(call) })));
    outcomes.forEach((outcome, index) => {
      const call = at(wave, index);
      const [got, wanted] = [outcome, call.outcome].map((one) =>
        rounded('value' in one ? [one.value].flat(2) : one.error),
      );
      if (got !== wanted)
        throw new Error(
          `${placeAddress(call)}: ${JSON.stringify(outcome)} through office.js, ${wanted} in Univer`,
        );
    });
  }
}
