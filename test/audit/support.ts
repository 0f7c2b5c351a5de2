import {
  isRange,
  parseA1Ref,
  stringifyA1Ref,
  tokenize,
  translateFormulaToA1,
  translateFormulaToR1C1,
} from '@borgar/fx';
import { live, recalculate } from '../../src/audit/calculation';
import { check } from '../../src/audit/check/check';
import { ENGINE } from '../../src/cli/engine';
import { calculate } from '../../src/hosts/univer/calculate';
import { heating } from '../../src/templates/heating';
import { buildWorkbook } from '../../src/templates/kit/template';
import { cellAddress, parseRegion, placeAddress } from '../../src/workbook/address';
import { cellsOf, Lookup } from '../../src/workbook/lookup';
import { cottage } from './cottage';

let built;

export const heatingExample = () => calculate(buildWorkbook(heating, { example: 'house' }));

/** The cottage's example, calculated once a suite. */
export const house = () => (built ??= calculate(buildWorkbook(cottage, { example: 'house' })));

/** One sheet of the user's own, from addresses and what is typed there. */
export const ownSheet = (entries, name = 'Own') => ({
  name,
  cells: Object.entries(entries).map(([address, entry]) => {
    const { top: row, left: column } = parseRegion(address);
    return { row, column, ...contentOf(entry) };
  }),
});

export const own = (entries, names = {}) => ({ sheets: [ownSheet(entries)], names });

function contentOf(entry) {
  if (typeof entry === 'object') return entry;
  return String(entry).startsWith('=') ? { formula: entry } : { value: entry };
}

const mapSheet = (workbook, name, change) => ({
  ...workbook,
  sheets: workbook.sheets.map((sheet) =>
    sheet.name === name ? { ...sheet, cells: change(sheet.cells) } : sheet,
  ),
});

/** Puts cells in, in place of those that are there. */
export const withCells = (workbook, cells) =>
  cells.reduce(
    (changed, { sheet, ...cell }) =>
      mapSheet(changed, sheet, (old) => [
        ...old.filter(({ row, column }) => row !== cell.row || column !== cell.column),
        cell,
      ]),
    workbook,
  );

/** Types values or formulas into cells given by name or address. */
export const typed = (workbook, entries) =>
  withCells(
    workbook,
    Object.entries(entries).map(([reference, entry]) => ({
      ...new Lookup(workbook).place(reference),
      ...contentOf(entry),
    })),
  );

export const cellAt = (workbook, reference) => {
  const lookup = new Lookup(workbook);
  return lookup.cell(lookup.place(reference));
};

/** The first cell of a sheet that holds this text. */
export const placeOf = (workbook, sheet, text) =>
  cellsOf(workbook).find((cell) => cell.sheet === sheet && cell.value === text);

export const beside = (place, down, across) =>
  placeAddress({ ...place, row: place.row + down, column: place.column + across });

// What follows does to a workbook what a spreadsheet does: every reference moves with its cell.

function withReferences(workbook, sheet, change) {
  const rewrite = (formula, home) =>
    tokenize(formula)
      .map((token) => {
        const reference = isRange(token) && parseA1Ref(token.value);
        if (!reference || (reference.context[0] ?? home) !== sheet) return token.value;
        const changed = change(reference);
        return changed ? stringifyA1Ref(changed) : '#REF!';
      })
      .join('');
  return {
    sheets: workbook.sheets.map(({ name, cells, hidden }) => ({
      name,
      hidden,
      cells: cells.map((cell) => (cell.formula ? { ...cell, formula: rewrite(cell.formula, name) } : cell)),
    })),
    names: Object.fromEntries(
      Object.entries(workbook.names).map(([name, target]) => [name, rewrite(target)]),
    ),
  };
}

/** Inserts before `at`, or with a negative count deletes from there. */
function shifted(workbook, sheet, at, count, [axis, from, to]) {
  const deleted = (index) => index >= at && index < at - count;
  const move = (index) => (index >= at ? index + count : index);
  const moved = withReferences(workbook, sheet, ({ range, context }) => {
    const [first, last] = [range[from], range[to]];
    if (deleted(first) && deleted(last)) return undefined;
    return {
      context,
      range: {
        ...range,
        [from]: deleted(first) ? at : move(first),
        [to]: deleted(last) ? at - 1 : move(last),
      },
    };
  });
  return mapSheet(moved, sheet, (cells) =>
    cells.filter((cell) => !deleted(cell[axis])).map((cell) => ({ ...cell, [axis]: move(cell[axis]) })),
  );
}

export const insertRows = (workbook, sheet, at, count = 1) =>
  shifted(workbook, sheet, at, count, ['row', 'top', 'bottom']);
export const deleteRow = (workbook, sheet, at) => insertRows(workbook, sheet, at, -1);
export const insertColumn = (workbook, sheet, at) =>
  shifted(workbook, sheet, at, 1, ['column', 'left', 'right']);

export function renameSheet(workbook, sheet, name) {
  const renamed = withReferences(workbook, sheet, ({ range, context }) => ({
    range,
    context: context.length > 0 ? [name] : [],
  }));
  return {
    ...renamed,
    sheets: renamed.sheets.map((other) => (other.name === sheet ? { ...other, name } : other)),
  };
}

export function copyRow(workbook, sheet, from, to) {
  const copies = cellsOf(workbook)
    .filter((cell) => cell.sheet === sheet && cell.row === from)
    .map((cell) => {
      const copy = { ...cell, row: to };
      const relative = cell.formula && translateFormulaToR1C1(cell.formula, cellAddress(cell));
      return relative
        ? { ...copy, value: undefined, formula: translateFormulaToA1(relative, cellAddress(copy)) }
        : copy;
    });
  return withCells(workbook, copies);
}

/** The findings on a file's content, with a recalculation. */
export const checkFile = async (workbook) => check(await recalculate(workbook, ENGINE), 'en');

/** The findings on the values as they stand, as in the pane. */
export const checkLive = (workbook) => check(live(workbook), 'en');

export const faultsOf = ({ findings }) => findings.faults.map(({ kind, cell }) => `${kind} ${cell}`);
