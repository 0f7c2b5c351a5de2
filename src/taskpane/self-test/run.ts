import { type Language, t } from '../../core/text';
import type { Host } from '../../workbook/host';
import { Lookup } from '../../workbook/lookup';
import { type Cell, type CellValue, isCellError, type Place } from '../../workbook/model';
import { agrees, PROBE_CELLS, type Trial } from './trials';

const SHEET = t('EPB self-test', 'Autotest EPB');
const RESULT_COLUMN = 2;
const POLL_MS = 500;

/** It gives up once no further cell has been calculated for this long. */
const PATIENCE_MS = 60_000;

export interface Difference {
  trial: Trial;
  place: Place;
  value?: CellValue;
}

const isPending = (value: CellValue = '') =>
  value === '' || (isCellError(value) && /BUSY|GETTING|OCCUP|CHARGEMENT|BEZIG|BEZET/.test(value.error));

const rowOf = ({ name, formula, expected }: Trial, row: number): Cell[] => [
  { row, column: 0, value: name },
  { row, column: 1, value: isCellError(expected) ? expected.error : expected },
  { row, column: RESULT_COLUMN, formula },
];

async function settledResults(host: Host, places: Place[], onProgress: (share: number) => void) {
  let [settled, since] = [0, Date.now()];
  for (;;) {
    const lookup = new Lookup(await host.read(places.slice(0, 1).map(({ sheet }) => sheet)));
    const values = places.map((place) => lookup.cell(place)?.value);
    const count = values.filter((value) => !isPending(value)).length;
    if (count > settled) [settled, since] = [count, Date.now()];
    onProgress(count / places.length);
    if (count === places.length || Date.now() - since > PATIENCE_MS) return values;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Has the host calculate the trials on a sheet of their own, which stays only if a result differs. */
export async function runTrials(
  host: Host,
  trials: Trial[],
  language: Language,
  onProgress: (share: number) => void,
): Promise<Difference[]> {
  const [{ sheets }, selected] = [await host.taken(), await host.selection()];
  let sheet = SHEET[language];
  for (let count = 2; sheets.includes(sheet); count++) sheet = `${SHEET[language]} (${count})`;
  await host.layOut(
    { sheets: [{ name: sheet, cells: [...trials.flatMap(rowOf), ...PROBE_CELLS] }], names: {} },
    () => undefined,
  );
  const placed = trials.map((trial, row) => ({ trial, place: { sheet, row, column: RESULT_COLUMN } }));
  const values = await settledResults(
    host,
    placed.map(({ place }) => place),
    onProgress,
  );
  const differences = placed
    .map((entry, row) => ({ ...entry, value: values[row] }))
    .filter(({ trial, value }) => !agrees(trial, value));
  if (differences.length === 0) {
    await host.select(selected);
    await host.removeSheet(sheet);
  }
  return differences;
}
