import { heating } from '../../src/templates/heating';
import { buildWorkbook } from '../../src/templates/kit/template';
import { TEMPLATES } from '../../src/templates/registry';
import { placeAddress } from '../../src/workbook/address';
import { itemAdded, itemsOf, lineAdded, listsIn } from '../../src/workbook/lists';
import { cellsOf, Lookup } from '../../src/workbook/lookup';
import { withRowEdit } from '../../src/workbook/row-edit';
import { withInputs } from '../../src/workbook/values';
import { expectClose } from '../support/expect';
import { calculated, tableCell } from '../support/workbooks';

const visible = (workbook) => ({ ...workbook, sheets: workbook.sheets.filter(({ hidden }) => !hidden) });
const listOf = (workbook, id) => listsIn(workbook.names).find((list) => list.id === id);
const sizeOf = (workbook, list) => itemsOf(new Lookup(workbook), list.parts[0]).length;
const grown = (workbook, id) => withRowEdit(workbook, itemAdded(workbook, listOf(workbook, id), 'en').edit);

function contents(workbook) {
  const lines = cellsOf(visible(workbook)).map(
    ({ formula, value, look, format, span, validation, ...place }) =>
      `${placeAddress(place)} ${JSON.stringify([formula, value, look, format, span, validation])}`,
  );
  return new Set([...lines, ...Object.entries(workbook.names).map((entry) => entry.join(' '))]);
}

const differences = (one, other) => [...one].filter((line) => !other.has(line)).slice(0, 3);

test.each(TEMPLATES.map((template) => [template.id, template]))(
  'a row added to each list of %s gives the workbook that is built a row longer',
  (_, template) => {
    const options = { example: Object.keys(template.examples)[0], language: 'fr' };
    const start = visible(buildWorkbook(template, options));
    const lists = listsIn(start.names);
    const rows = Object.fromEntries(lists.map((list) => [list.id, sizeOf(start, list) + 1]));

    const added = contents(lists.reduce((workbook, { id }) => grown(workbook, id), start));
    const built = contents(buildWorkbook(template, { ...options, rows }));
    expect({ extra: differences(added, built), lacking: differences(built, added) }).toEqual({
      extra: [],
      lacking: [],
    });
  },
);

describe('in the heating example', () => {
  const house = buildWorkbook(heating, { example: 'house' });

  test('a formula that the user entered is not copied to the new row', () => {
    const list = listOf(house, 'elements');
    const { sheet, top: row } = itemsOf(new Lookup(house), list.parts[0]).at(-1);
    const entry = { sheet, row, column: 0, formula: '="Wall "&7' };
    const { edit, start } = itemAdded(
      withRowEdit(house, { insertions: [], copies: [], cells: [entry] }),
      list,
      'en',
    );
    expect(start).toEqual({ sheet, row: row + 1, column: 0 });
    expect(edit.cells.filter(({ formula }) => formula === entry.formula)).toEqual([]);
  });

  test('a list whose tables were made uneven is refused', () => {
    const { edit } = itemAdded(house, listOf(house, 'windows'), 'en');
    const onFirstSheet = (parts) => parts.filter(({ sheet }) => sheet === edit.insertions[0].sheet);
    const half = Object.fromEntries(Object.entries(edit).map(([key, parts]) => [key, onFirstSheet(parts)]));
    expect(() => grown(withRowEdit(house, half), 'windows')).toThrow(/same number of rows/);
  });

  test('a second template’s lists stay apart from the first’s', () => {
    const taken = { sheets: house.sheets.map(({ name }) => name), names: Object.keys(house.names) };
    const names = { ...house.names, ...buildWorkbook(heating, { taken }).names };
    const sheetsOf = (id) => listOf({ names }, id).parts.map(({ sheet }) => sheet);
    expect(sheetsOf('windows_2')).toEqual(sheetsOf('windows').map((sheet) => `${sheet} (2)`));
  });

  test('a layer added to a card counts in its resistance, and cards can still be added', async () => {
    const [card] = itemsOf(new Lookup(house), listOf(house, 'constructions').parts[0]);
    const { edit, start } = lineAdded(house, card);
    const longer = grown(withRowEdit(house, edit), 'constructions');
    const layered = withInputs(longer, { [placeAddress(start)]: 'Clay tiles' });
    const resistance = tableCell(layered, card.sheet, 'Clay tiles', 'Own R');
    const resistanceOf = ({ workbook }) =>
      new Lookup(workbook)
        .cellsIn({ ...card, left: 0, right: 99 })
        .find(({ formula }) => formula?.includes('EPB.R_TOTAL')).value;
    const [before, after] = [await calculated(house), await calculated(layered, { [resistance]: 2 })];
    expect(after.problems).toEqual([]);
    // The wall has mortar joints, so its two bounds move a little differently.
    expectClose(resistanceOf(after), resistanceOf(before) + 2, 0.002);
  });
});
