import { InputError } from '../core/errors';
import { at } from '../core/tables';
import { type Language, t } from '../core/text';
import { parseRegion, type Region } from './address';
import type { RowEdit } from './host';
import { type PartKind, readListName } from './list-names';
import { Lookup, type PlacedCell } from './lookup';
import { MARK } from './marks';
import type { Place, Workbook } from './model';
import { type Move, rowAfter, withMovedRows } from './row-edit';

// The lists of a template that has been laid out, and how they grow. All is found from values, formulas and names.

/** From the first heading to the closing row, which the list's ranges include. */
export interface ListPart extends Required<Region> {
  kind: PartKind;
}

export interface MarkedList {
  id: string;
  /** The first holds the items' names. */
  parts: ListPart[];
}

/** The rows of one item in one part: a table's row or a whole card. Both ends included. */
export interface ItemRows {
  sheet: string;
  top: number;
  bottom: number;
}

export interface Growth {
  edit: RowEdit;
  /** The new item's first input. */
  start: Place;
}

const UNEVEN = t(
  'The tables of this list no longer have the same number of rows. Undo the rows that were inserted or deleted by hand.',
  'Les tableaux de cette liste n’ont plus le même nombre de lignes. Annulez les lignes insérées ou supprimées à la main.',
);

/** A list with a part that was deleted is left out. */
export function listsIn(names: Workbook['names']): MarkedList[] {
  const lists = new Map<string, (ListPart | undefined)[]>();
  for (const [name, target] of Object.entries(names)) {
    const mark = readListName(name);
    if (!mark) continue;
    const [region, parts] = [parseRegion(target), lists.get(mark.list) ?? []];
    parts[mark.order - 1] = region?.sheet ? { ...region, sheet: region.sheet, kind: mark.kind } : undefined;
    lists.set(mark.list, parts);
  }
  return [...lists].flatMap(([id, parts]) =>
    parts.includes(undefined) ? [] : [{ id, parts: parts as ListPart[] }],
  );
}

export const cellsOfRows = (lookup: Lookup, { sheet, top, bottom }: ItemRows): PlacedCell[] =>
  lookup.cellsIn({ sheet, top, bottom, left: 0, right: Infinity });

/** Headings hold no formula; every row of an item has at least its status. */
export const formulaRows = (lookup: Lookup, rows: ItemRows): number[] => [
  ...new Set(cellsOfRows(lookup, rows).flatMap(({ row, formula }) => (formula ? [row] : []))),
];

/** A card starts wherever the first one's heading stands again, and an empty row follows it. */
export function itemsOf(lookup: Lookup, part: ListPart): ItemRows[] {
  const { sheet, kind, bottom: closing } = part;
  if (kind === 'table')
    return formulaRows(lookup, { ...part, bottom: closing - 1 }).map((row) => ({
      sheet,
      top: row,
      bottom: row,
    }));
  const column = lookup.cellsIn(part);
  const isHeading = ({ row, value }: PlacedCell) =>
    value === column[0]?.value && formulaRows(lookup, { sheet, top: row, bottom: row }).length === 0;
  const tops = column.filter(isHeading).map(({ row }) => row);
  return tops.map((top, index) => ({ sheet, top, bottom: (tops[index + 1] ?? closing + 1) - 2 }));
}

/** The columns that a row's status counts are its inputs, even where the user has put a formula. */
function inputColumns(row: readonly PlacedCell[]): number[] {
  const status = row.findLast(({ formula }) => formula)?.formula ?? '';
  const counted = status.includes(MARK.complete) ? /COUNTA\(([^)]*)\)/.exec(status)?.[1] : undefined;
  const regions = (counted?.split(',') ?? []).flatMap((reference) => parseRegion(reference) ?? []);
  const inRow = regions.filter(({ sheet, top, bottom }) => !sheet && top === row[0]?.row && bottom === top);
  return inRow.map(({ left }) => left);
}

/** Formulas, headings and defaults, without what the user entered. */
function withoutInputs(lookup: Lookup, item: ItemRows): PlacedCell[] {
  return Array.from({ length: item.bottom - item.top + 1 }, (_, index) => item.top + index).flatMap((row) => {
    const cells = cellsOfRows(lookup, { ...item, top: row, bottom: row });
    const inputs = inputColumns(cells);
    const isLabel = ({ value }: PlacedCell) =>
      value !== undefined && inputs.length === 0 && item.bottom > item.top;
    return cells.filter((cell) => (cell.formula ? !inputs.includes(cell.column) : isLabel(cell)));
  });
}

/** An item's rows, to be repeated above `closing` after `gap` empty rows. */
interface Model extends ItemRows {
  /** Where the first of its kind starts. */
  first: number;
  closing: number;
  gap: number;
}

function repeat(lookup: Lookup, models: Model[]): Growth {
  const height = ({ top, bottom }: ItemRows) => bottom - top + 1;
  const insertions = models.map((model) => ({
    sheet: model.sheet,
    at: model.closing,
    count: height(model) + model.gap,
  }));
  const newTop = (model: Model) => rowAfter(insertions, model.sheet, model.closing) - height(model);
  // References to the model item, in whichever part, or to the items just before it, step on by one item.
  const move: Move = (row, { sheet, top, bottom }, anchor) => {
    const from = (model: Model) => (anchor === 'free' ? model.first : model.top);
    const own = models.find((model) => model.sheet === sheet && top >= from(model) && bottom <= model.bottom);
    return own && anchor !== 'start' ? newTop(own) + row - own.top : rowAfter(insertions, sheet, row);
  };
  const cells = models.flatMap((model) =>
    withoutInputs(lookup, model).map(({ sheet, row, column, formula, value }) => ({
      sheet,
      column,
      row: newTop(model) + row - model.top,
      ...(formula ? { formula: withMovedRows(formula, sheet, move) } : { value }),
    })),
  );
  const copies = models.map((model) => ({
    sheet: model.sheet,
    from: rowAfter(insertions, model.sheet, model.top),
    to: newTop(model),
    count: height(model),
  }));
  const first = at(models, 0);
  const row = formulaRows(lookup, first)[0] ?? first.top;
  const [column = 0] = inputColumns(cellsOfRows(lookup, { ...first, top: row, bottom: row }));
  return {
    edit: { insertions, copies, cells },
    start: { sheet: first.sheet, row: newTop(first) + row - first.top, column },
  };
}

/** One more item, like the last, in every part of a list. The workbook needs only the list's sheets. */
export function itemAdded(workbook: Workbook, { parts }: MarkedList, language: Language): Growth {
  const lookup = new Lookup(workbook);
  const items = parts.map((part) => itemsOf(lookup, part));
  const models = parts.map((part, index) => {
    const last = items[index]?.at(-1);
    if (!last || items[index]?.length !== items[0]?.length) throw new InputError(UNEVEN[language]);
    return { ...last, first: part.top, closing: part.bottom, gap: part.kind === 'cards' ? 1 : 0 };
  });
  return repeat(lookup, models);
}

/** One more line in a card, such as a layer in a construction. A card ends in its lines' closing row and their totals. */
export function lineAdded(workbook: Workbook, card: ItemRows): Growth {
  const lookup = new Lookup(workbook);
  const closing = card.bottom - 1;
  // The first of these rows is the card's head.
  const rows = formulaRows(lookup, { ...card, bottom: closing - 1 });
  const last = rows.at(-1) ?? closing - 1;
  const [, first = last] = rows;
  return repeat(lookup, [{ sheet: card.sheet, first, top: last, bottom: last, closing, gap: 0 }]);
}
