import { parseA1Ref } from '@borgar/fx';
import { InputError } from '../../core/errors';
import { type Language, say, t } from '../../core/text';
import { sheetPrefix } from '../../workbook/address';
import { Lookup, type PlacedCell } from '../../workbook/lookup';
import { isCellError, type Workbook } from '../../workbook/model';

/** The column of live results and the columns of kept ones, each with the row of names on top. */
export const NOW_NAME = 'Variants_now';
export const KEPT_NAME = 'Variants_kept';

const ALL_TAKEN = t(
  'Every column of variants is taken. Clear one to keep another.',
  'Toutes les colonnes de variantes sont prises. Videz-en une pour en garder une autre.',
);
const INCOMPLETE = t(
  'Some results are still missing. Settle the open problems, or wait for the calculation to end.',
  'Des résultats manquent encore. Réglez les problèmes ouverts, ou attendez la fin du calcul.',
);

const liveNames = ({ names }: Workbook) => Object.keys(names).filter((name) => name.startsWith(NOW_NAME));

/** The sheets that a snapshot needs to read. The workbook's names are enough to tell. */
export const variantSheets = (workbook: Workbook): string[] =>
  liveNames(workbook).flatMap((name) => parseA1Ref(workbook.names[name] ?? '')?.context ?? []);

export const hasVariants = (workbook: Workbook, summarySheet: string): boolean =>
  !!variantsOf(workbook, summarySheet);

/** The variants of the template that has this summary. A second template's names have a suffix. */
function variantsOf(workbook: Workbook, summarySheet: string) {
  const lookup = new Lookup(workbook);
  const refersToSummary = ({ formula }: PlacedCell) => formula?.includes(`(${sheetPrefix(summarySheet)}`);
  for (const name of liveNames(workbook)) {
    const [now, kept] = [lookup.region(name), lookup.region(name.replace(NOW_NAME, KEPT_NAME))];
    if (!now || !kept) continue;
    const live = lookup.cellsIn(now).filter(({ formula }) => formula);
    if (live.some(refersToSummary)) return { live, kept, stored: lookup.cellsIn(kept) };
  }
  return undefined;
}

/** The cells that keep the present results in the first free column; undefined if the template has no variants. */
export function snapshotCells(
  workbook: Workbook,
  summarySheet: string,
  { name = '', language = 'en' }: { name?: string; language?: Language } = {},
): PlacedCell[] | undefined {
  const variants = variantsOf(workbook, summarySheet);
  if (!variants) return undefined;
  const { live, kept, stored } = variants;
  if (live.some(({ value }) => value === undefined || value === '' || isCellError(value)))
    throw new InputError(say(INCOMPLETE, language));
  const taken = stored
    .filter(({ row, value }) => row > kept.top && value !== undefined && value !== '')
    .map(({ column }) => column);
  let column = kept.left;
  while (taken.includes(column)) column++;
  if (column > kept.right) throw new InputError(say(ALL_TAKEN, language));
  const { sheet } = kept;
  const results = live.map(({ row, value }) => ({ sheet, row, column, value }));
  return name.trim() ? [{ sheet, row: kept.top, column, value: name.trim() }, ...results] : results;
}
