import { tokenize } from '@borgar/fx';
import { inBoth, t, type Text } from '../core/text';
import { placeAddress, type Region } from '../workbook/address';
import { anchorFormula, anchorsIn } from '../workbook/anchors';
import { Lookup, type PlacedCell } from '../workbook/lookup';
import type { Cell, CellValue, Place } from '../workbook/model';
import { ANCHORS_PER_CELL } from '../workbook/record';
import { captionOf, titleOf } from './captions';
import { partsOf, regionAddress, sameRegion, written } from './parts';
import { sameValue } from './shown';
import { freeSheetName, isMarksSheet, MARKS_TITLE } from './sign-off-sheet';
import type { Subject } from './subject';
import { groupBy } from './tally';

// A mark is a row of a hidden sheet. It anchors its cell and that cell's references, so that inserted rows and
// renamed sheets do not make it lapse, while a formula that points elsewhere does.

export interface Mark {
  state: 'checked' | 'queried';
  remark: string;
  by: string;
  /** As 2026-12-31. */
  date: string;
}

export interface KeptMark extends Mark {
  /** Undefined once the cell is deleted. */
  place?: Place;
  title: string;
  lapsed?: keyof typeof LAPSES;
  /** Its row on the hidden sheet. */
  line: number;
}

export const SIGN_OFF = t('Sign-off', 'Visa');

const STATES = { checked: t('checked', 'vérifié'), queried: t('queried', 'en question') };

const LAPSES = {
  formula: t('lapsed: the formula has changed', 'caduc : la formule a changé'),
  value: t('lapsed: the value has changed', 'caduc : la valeur a changé'),
  deleted: t('lapsed: the cell was deleted', 'caduc : la cellule a été supprimée'),
};

export const markWords = ({ state, lapsed }: KeptMark): Text =>
  inBoth((language) => STATES[state][language] + (lapsed ? `, ${LAPSES[lapsed][language]}` : ''));

export const signedBy = ({ by, date }: Mark): string => [by, date].filter(Boolean).join(', ');

const FIELDS = ['state', 'title', 'remark', 'by', 'date', 'seen', 'anchors'] as const;
const LONGEST_REMARK = 2000;

/** What the reviewer saw. */
interface Seen {
  shape: string;
  value?: CellValue;
}

function shapeOf({ formula, sheet }: PlacedCell): { shape: string; regions: Required<Region>[] } {
  const regions: Required<Region>[] = [];
  const shape = written(partsOf(tokenize(formula ?? ''), sheet), (region) => {
    const known = regions.findIndex((other) => sameRegion(other, region));
    return `§${known >= 0 ? known : regions.push(region) - 1}`;
  });
  return { shape, regions: regions.slice(0, ANCHORS_PER_CELL) };
}

function lapseOf(cell: PlacedCell, seenText: string, anchors: (Region | undefined)[]): KeptMark['lapsed'] {
  let seen: Seen;
  try {
    seen = { ...JSON.parse(seenText) };
  } catch {
    return 'formula';
  }
  const { shape, regions } = shapeOf(cell);
  const stays = (region: Required<Region>, index: number) => {
    const anchor = anchors[index];
    return !!anchor && sameRegion({ sheet: '', ...anchor }, region);
  };
  if (shape !== seen.shape || !regions.every(stays)) return 'formula';
  return sameValue(seen.value, cell.value) ? undefined : 'value';
}

export function marksOf(subject: Subject): KeptMark[] {
  const sheet = subject.workbook.sheets.find(isMarksSheet);
  if (!sheet) return [];
  const lookup = new Lookup({ sheets: [sheet], names: {} });
  return [...groupBy(sheet.cells, ({ row }) => row).keys()].flatMap((line): KeptMark[] => {
    const [state, title = '', remark = '', by = '', date = '', seen = '', anchors = ''] = FIELDS.map(
      (_, column) => {
        const cell = lookup.cell({ sheet: sheet.name, row: line, column });
        return cell?.formula ?? String(cell?.value ?? '');
      },
    );
    if (state !== 'checked' && state !== 'queried') return [];
    const [own, ...references] = anchorsIn(anchors);
    const place =
      own?.sheet === undefined ? undefined : subject.lookup.place(regionAddress({ sheet: '', ...own }));
    const lapsed = place ? lapseOf(subject.cell(place), seen, references) : 'deleted';
    return [{ state, title, remark, by, date, place, lapsed, line }];
  });
}

export const markAt = (marks: readonly KeptMark[], place: Place): KeptMark | undefined =>
  marks.find((mark) => mark.place && placeAddress(mark.place) === placeAddress(place));

function lineOf(subject: Subject, place: Place, mark: Mark): Pick<Cell, 'value' | 'formula'>[] {
  const cell = subject.cell(place);
  const { shape, regions } = shapeOf(cell);
  const words = {
    ...mark,
    remark: mark.remark.slice(0, LONGEST_REMARK),
    title: titleOf(captionOf(subject, place)),
    seen: JSON.stringify({ shape, value: cell.value } satisfies Seen),
  };
  const formula = anchorFormula([placeAddress(place), ...regions.map((region) => regionAddress(region))]);
  return FIELDS.map((field) => (field === 'anchors' ? { formula, value: '' } : { value: words[field] }));
}

/** The sheet of marks, which may have to be added, and the cells to write there. Without a mark, it clears. */
export function marking(
  subject: Subject,
  places: readonly Place[],
  mark?: Mark,
): { sheet: string; cells: PlacedCell[] } {
  const existing = subject.workbook.sheets.find(isMarksSheet);
  const sheet = existing?.name ?? freeSheetName(subject.workbook, 'EPB sign-off');
  const marks = marksOf(subject);
  let last = Math.max(0, ...marks.map(({ line }) => line));
  const cells = [...groupBy(places, placeAddress).values()].flatMap(([place]) => {
    const row = markAt(marks, place)?.line ?? ++last;
    const line = mark ? lineOf(subject, place, mark) : FIELDS.map(() => ({}));
    return line.map((content, column) => ({ sheet, row, column, ...content }));
  });
  return { sheet, cells: existing ? cells : [{ sheet, row: 0, column: 0, value: MARKS_TITLE }, ...cells] };
}
