import type { Region } from '../../workbook/address';
import type { Cell } from '../../workbook/model';
import { type Part, written } from '../parts';
import { commonest, groupBy } from '../tally';
import { type Expected, expectedParts } from './expected';
import type { RecordedTemplate } from './read-record';
import type { TemplateSheet } from './template-sheet';

// Rows that the record does not know: new items of a list, copies of a card, or the user's own.

/** The item that a row inserted into a list should copy: the one above it, or else the first. */
function modelInList(sheet: TemplateSheet, current: number): number | undefined {
  const [above = -1, below = -1] = [sheet.rows.neighbour(current, -1), sheet.rows.neighbour(current, 1)];
  if (sheet.listOf(above)) return above;
  if (sheet.listOf(below) && sheet.isHeading(above)) return below;
  return sheet.listOf(above - 1)?.closing === above ? above - 1 : undefined;
}

const shapeOf = (column: number | undefined, parts: readonly Part[]) =>
  `${column} ${written(parts, ({ sheet, left, right }) => `${sheet.toLowerCase()}!${left}:${right}`)}`;

/** The first recorded row that has each formula, whatever rows it refers to. */
function rowsByShape(template: RecordedTemplate, sheet: TemplateSheet): Map<string, number> {
  const rows = new Map<string, number>();
  for (const [, row] of sheet.placedRows()) {
    for (const [column, cell] of sheet.row(row).filter(([, { formula }]) => formula)) {
      const shape = shapeOf(
        sheet.columns.current(column),
        expectedParts({ template, sheet, row, column, cell }),
      );
      if (!rows.has(shape)) rows.set(shape, row);
    }
  }
  return rows;
}

/** The lines of a card have one shape; those of a copy stand for the recorded ones in their order. */
function nextLine(sheet: TemplateSheet, current: number, model: number): number {
  const [list, above = -1] = [sheet.listOf(model), sheet.added.get(current - 1)];
  return list && list === sheet.listOf(above) ? Math.min(above + 1, list.closing - 1) : model;
}

function addWithHeadings(sheet: TemplateSheet, current: number, model: number): void {
  sheet.added.set(current, model);
  const free = (row: number) => row >= 0 && sheet.modelOf(row) === undefined;
  if (sheet.isHeading(model - 1) && free(current - 1)) addWithHeadings(sheet, current - 1, model - 1);
}

export function findAddedRows(
  template: RecordedTemplate,
  sheet: TemplateSheet,
  cells: readonly Cell[],
  partsOf: (formula: string) => Part[],
): void {
  const unknown = cells.filter(
    ({ row, value, formula }) => sheet.rows.recorded(row) === undefined && (formula || (value ?? '') !== ''),
  );
  let shapes: Map<string, number> | undefined;
  for (const [current, filled] of [...groupBy(unknown, ({ row }) => row)].sort(([a], [b]) => a - b)) {
    const formulas = filled.filter(({ formula }) => formula);
    const item = modelInList(sheet, current);
    if (item !== undefined) {
      // Words alone are a sub-heading or a remark.
      if (filled.some(({ formula, value }) => formula || typeof value !== 'string'))
        sheet.added.set(current, item);
    } else if (formulas.length > 0) {
      const known = (shapes ??= rowsByShape(template, sheet));
      const votes = formulas.flatMap(
        ({ column, formula = '' }) => known.get(shapeOf(column, partsOf(formula))) ?? [],
      );
      const model = nextLine(sheet, current, commonest(votes) ?? -1);
      const wanted = sheet.row(model).filter(([, { formula }]) => formula).length;
      if (votes.length > 0 && 2 * votes.length >= wanted) addWithHeadings(sheet, current, model);
    }
  }
}

interface Formula {
  expected: Part<Expected>[];
  actual?: Part[];
}

const ENDS = ['top', 'bottom'] as const;
const keyOf = ({ sheet, moving }: Expected, end: number) => `${sheet}\n${moving[end]}`;

/** The row that a copy's formulas mostly use in place of each row that its model uses. */
function rowsUsed(formulas: readonly Formula[]): Map<string, number | undefined> {
  const votes = formulas.flatMap(({ expected, actual = [] }) =>
    expected.flatMap((part, index) => {
      const used = actual[index];
      if (actual.length !== expected.length || typeof part === 'string' || typeof used !== 'object')
        return [];
      return ENDS.map((name, end) => ({ key: keyOf(part, end), row: used[name] }));
    }),
  );
  return new Map(
    [...groupBy(votes, ({ key }) => key)].map(([key, all]) => [key, commonest(all.map(({ row }) => row))]),
  );
}

function isWholeList({ target, moving: [first = -1, last] }: Expected): boolean {
  const list = target.listOf(first);
  return list?.first === first && list.closing === last;
}

/** A range over a card's lines must take in all the lines of the card's copy. */
function wholeList(part: Expected, end: 0 | 1, row: number): number {
  if (!isWholeList(part)) return row;
  const { target } = part;
  const isLine = (current: number) => !!target.listOf(target.added.get(current) ?? -1);
  if (end === 0) while (isLine(row) && isLine(row - 1)) row--;
  else while (isLine(row)) row++;
  return row;
}

/**
 * Turns the references of a model row into those of its copy. The same item stands in a new row of other
 * tables too, which only the copy's own formulas can tell: they must agree, and on a row that was added.
 */
export function copier(sheet: TemplateSheet, current: number, model: number, formulas: readonly Formula[]) {
  const used = rowsUsed(formulas);
  const shift = current - (sheet.rows.current(model) ?? current);
  function rowFor(part: Expected, end: 0 | 1): number {
    const [recorded, now] = [part.moving[end], part[ENDS[end]]];
    if (recorded === undefined) return now;
    const list = part.target.listOf(recorded);
    const ownList = part.target === sheet && list && list === sheet.listOf(model);
    if (part.target === sheet && recorded === model) {
      if (!isWholeList(part) || end === 1) return current;
      return current < part.bottom ? now : wholeList(part, end, current);
    }
    const row = wholeList(part, end, used.get(keyOf(part, end)) ?? now + shift);
    const sound = part.target.rows.recorded(row) === undefined || (row === now && (!list || ownList));
    return sound ? row : now + shift;
  }
  const copy = (part: Expected): Required<Region> => ({
    ...part,
    top: rowFor(part, 0),
    bottom: rowFor(part, 1),
  });
  return (parts: readonly Part<Expected>[]): Part[] =>
    parts.map((part) => (typeof part === 'string' ? part : copy(part)));
}
