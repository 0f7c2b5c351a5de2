import { dwelling } from '../../../src/templates/dwelling/dwelling';
import { cellsOf } from '../../../src/workbook/lookup';
import { buildWith, calculated } from '../../support/workbooks';

/** The months by which the options are checked: their index, length in Ms and outdoor temperature. */
export const APRIL = { index: 3, month: 4, length: 2.592, outdoor: 9.2 };
export const JULY = { index: 6, month: 7, length: 2.6784, outdoor: 17.6 };

/** No test here describes layers, whose cards are many formulas. */
const SMALL = { constructions: 1 };

/** Calculates a dwelling, and reads it by name or by a table's heading and an item's name. */
export async function dwellingOf(data, inputs = {}) {
  const result = await calculated(buildWith(dwelling, data, { rows: SMALL }), inputs);
  const cells = cellsOf(result.workbook).sort((a, b) => a.row - b.row);
  function cell(sheet, heading, item, offset = 0) {
    const on = cells.filter((cell) => cell.sheet === sheet);
    const head = on.find(({ value, look }) => look === 'columnHeader' && String(value).startsWith(heading));
    const { row } = on.find(({ row, column, value }) => row > head.row && column === 0 && value === item);
    return on.find((cell) => cell.row === row && cell.column === head.column + offset).value;
  }
  const inMonth = ({ index }) => ({
    named: (name) => result.range(`${name}_months`)[index],
    row: (sheet, symbol, nth = 0) => result.row(sheet, symbol, nth)[index],
    of: (sheet, heading, item) => cell(sheet, heading, item, index),
  });
  return { ...result, cell, april: inMonth(APRIL), july: inMonth(JULY) };
}

/** Calculates once for the tests of a `describe`. */
export function once(data, inputs = {}) {
  const book = {} as Awaited<ReturnType<typeof dwellingOf>>;
  beforeAll(async () => void Object.assign(book, await dwellingOf(data, inputs)), 300_000);
  return book;
}
