import { calculate } from '../../src/hosts/univer/calculate';
import { buildWorkbook } from '../../src/templates/kit/template';
import { placeAddress } from '../../src/workbook/address';
import { cellsOf, Lookup } from '../../src/workbook/lookup';
import { namedValues, problemsOf, withInputs } from '../../src/workbook/values';

/** A template with this data as its example. */
export const buildWith = (template, data, options = {}) =>
  buildWorkbook({ ...template, examples: { test: { data } } }, { ...options, example: 'test' });

/** Calculates, after entering `inputs` by name or address, and offers the ways in which tests read a workbook. */
export async function calculated(workbook, inputs = {}) {
  const result = await calculate(withInputs(workbook, inputs));
  const lookup = new Lookup(result);
  return {
    workbook: result,
    names: namedValues(result),
    problems: problemsOf(result).map(({ message }) => message),
    /** The values of a range or a defined name. */
    range: (reference) => lookup.cellsIn(lookup.region(reference)).map((cell) => cell.value),
    /** The numbers in the nth row of a sheet that has this label or symbol. */
    row: (sheet, text, nth = 0) => {
      const { row } = findCell(result, sheet, text, nth);
      const cells = lookup.cellsIn({ sheet, top: row, bottom: row, left: 0, right: 99 });
      return cells.map((cell) => cell.value).filter((value) => typeof value === 'number');
    },
  };
}

const examples = new Map();

/** An example in English, calculated once for a test file: the rules for templates and its own tests share it. */
export function calculatedExample(template, example) {
  const key = `${template.id} ${example}`;
  if (!examples.has(key)) examples.set(key, calculated(buildWorkbook(template, { example })));
  return examples.get(key);
}

function findCell(workbook, sheet, text, nth = 0) {
  const found = cellsOf(workbook).filter((cell) => cell.sheet === sheet && cell.value === text);
  if (!found[nth]) throw new Error(`"${text}" is not on ${sheet}`);
  return found.sort((a, b) => a.row - b.row || a.column - b.column)[nth];
}

/** The address of a table's cell, by the text in its row and the nearest heading of that name above it. */
export function tableCell(workbook, sheet, rowText, heading) {
  const { row } = findCell(workbook, sheet, rowText);
  const headings = cellsOf(workbook).filter(
    (cell) => cell.sheet === sheet && cell.value === heading && cell.row < row,
  );
  const { column } = headings.sort((a, b) => b.row - a.row)[0];
  return placeAddress({ sheet, row, column });
}
