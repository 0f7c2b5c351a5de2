import { isRange, tokenize } from '@borgar/fx';
import { parseRegion, type Region } from './address';
import type { RowEdit } from './host';
import type { Area, Cell, Layout, Sheet, Workbook } from './model';

/** A row is `fixed` with a $. It is the `start` of a running range, such as B$2:B9, if the other end has none. */
type Anchor = 'free' | 'fixed' | 'start';

export type Move = (row: number, region: Required<Region>, anchor: Anchor) => number;

/** Gives each cell and range in a formula or reference on `sheet` the rows that `move` says. */
export function withMovedRows(formula: string, sheet: string, move: Move): string {
  const moved = (reference: string) => {
    const region = parseRegion(reference);
    if (!region) return reference;
    const start = reference.lastIndexOf('!') + 1;
    const placed = { ...region, sheet: region.sheet ?? sheet };
    const hasFreeEnd = /(^|[^$\d])\d/.test(reference.slice(start));
    const range = reference.slice(start).replace(/(\$?)(\d+)/g, (_, dollar, row) => {
      const anchor = !dollar ? 'free' : hasFreeEnd ? 'start' : 'fixed';
      return dollar + (move(row - 1, placed, anchor) + 1);
    });
    return reference.slice(0, start) + range;
  };
  return tokenize(formula)
    .map((token) => (isRange(token) ? moved(token.value) : token.value))
    .join('');
}

/** Where a row stands once the rows are inserted. */
export const rowAfter = (insertions: RowEdit['insertions'], sheet: string, row: number): number =>
  insertions.reduce(
    (moved, { at, count, ...on }) => moved + (on.sheet === sheet && row >= at ? count : 0),
    row,
  );

function inserted(workbook: Workbook, insertions: RowEdit['insertions']): Workbook {
  const mayMove = (formula: string, on: string) =>
    insertions.some(({ sheet }) => sheet === on || formula.includes(sheet.replaceAll("'", "''")));
  const follow = (formula: string, sheet = '') =>
    mayMove(formula, sheet)
      ? withMovedRows(formula, sheet, (row, region) => rowAfter(insertions, region.sheet, row))
      : formula;
  const sheets = workbook.sheets.map((sheet): Sheet => {
    const row = (before: number) => rowAfter(insertions, sheet.name, before);
    const refer = (formula: string) => follow(formula, sheet.name);
    const cells = sheet.cells.map(({ formula, validation, ...cell }) => ({
      ...cell,
      row: row(cell.row),
      ...(formula && { formula: refer(formula) }),
      ...(validation && {
        validation:
          validation.kind === 'range'
            ? { ...validation, reference: refer(validation.reference) }
            : validation,
      }),
    }));
    return { ...sheet, cells, ...(sheet.layout && { layout: movedLayout(sheet.layout, row, refer) }) };
  });
  const names = Object.entries(workbook.names).map(([name, target]) => [name, follow(target)]);
  return { ...workbook, sheets, names: Object.fromEntries(names) };
}

function movedLayout(
  layout: Layout,
  row: (row: number) => number,
  refer: (formula: string) => string,
): Layout {
  const area = (before: Area) => ({ ...before, top: row(before.top), bottom: row(before.bottom) });
  return {
    ...layout,
    rowHeights: Object.fromEntries(
      Object.entries(layout.rowHeights).map(([at, height]) => [row(+at), height]),
    ),
    print: { ...layout.print, breaks: layout.print.breaks.map(row) },
    highlights: layout.highlights.map((rule) => ({
      ...rule,
      area: area(rule.area),
      formula: refer(rule.formula),
    })),
    charts: layout.charts.map((chart) => ({
      ...chart,
      area: area(chart.area),
      categories: refer(chart.categories),
      series: chart.series.map((series) => ({ ...series, values: refer(series.values) })),
    })),
  };
}

function copied(sheet: Sheet, { from, to, count }: RowEdit['copies'][number]): Sheet {
  const isSource = (row: number) => row >= from && row < from + count;
  const down = (row: number) => row + to - from;
  const looks = sheet.cells
    .filter(({ row }) => isSource(row))
    .map((cell) => ({ ...cell, row: down(cell.row), value: undefined, formula: undefined }));
  const cells = [...sheet.cells, ...looks];
  if (!sheet.layout) return { ...sheet, cells };
  const rowHeights = { ...sheet.layout.rowHeights };
  for (const [row, height] of Object.entries(rowHeights)) if (isSource(+row)) rowHeights[down(+row)] = height;
  const highlights = sheet.layout.highlights.flatMap((rule) => {
    const { top, bottom } = rule.area;
    if (!isSource(bottom)) return [rule];
    if (!isSource(top)) return [{ ...rule, area: { ...rule.area, bottom: down(bottom) } }];
    const formula = withMovedRows(rule.formula, sheet.name, (row) => (isSource(row) ? down(row) : row));
    return [rule, { ...rule, formula, area: { ...rule.area, top: down(top), bottom: down(bottom) } }];
  });
  return { ...sheet, cells, layout: { ...sheet.layout, rowHeights, highlights } };
}

/** The sheet with these formulas and values entered. Looks are kept. */
export function withEntries(sheet: Sheet, entries: readonly Cell[]): Sheet {
  const cells = new Map(sheet.cells.map((cell) => [`${cell.row} ${cell.column}`, cell]));
  for (const { row, column, value, formula } of entries)
    cells.set(`${row} ${column}`, { ...cells.get(`${row} ${column}`), row, column, value, formula });
  return { ...sheet, cells: [...cells.values()] };
}

/** What Excel makes of a workbook under this edit. Formulas keep their old results. */
export function withRowEdit(workbook: Workbook, { insertions, copies, cells }: RowEdit): Workbook {
  const moved = inserted(workbook, insertions);
  const sheets = moved.sheets.map((sheet) => {
    const isHere = (part: { sheet: string }) => part.sheet === sheet.name;
    return withEntries(copies.filter(isHere).reduce(copied, sheet), cells.filter(isHere));
  });
  return { ...moved, sheets };
}
