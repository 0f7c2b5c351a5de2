import { buildWorkbook } from '../../src/templates/kit/template';
import { Lookup } from '../../src/workbook/lookup';

/** A workbook with a second template laid out beside what it has, as the pane does. */
export function together(first, template, example) {
  const taken = { sheets: first.sheets.map(({ name }) => name), names: Object.keys(first.names) };
  const second = buildWorkbook(template, { example, taken });
  return { sheets: [...first.sheets, ...second.sheets], names: { ...first.names, ...second.names } };
}

/** A copy in which each cell, or each cell of a row, is linked to a defined name. */
export function withFormulas(workbook, links) {
  const lookup = new Lookup(workbook);
  const sheets = structuredClone(workbook.sheets);
  for (const [target, name] of Object.entries(links)) {
    const { sheet, top, left, right } = lookup.region(target);
    for (const cell of sheets.find((each) => each.name === sheet).cells) {
      if (cell.row !== top || cell.column < left || cell.column > right) continue;
      cell.formula = left === right ? `=${name}` : `=INDEX(${name},1,${cell.column - left + 1})`;
      cell.value = undefined;
    }
  }
  return { ...workbook, sheets };
}
