import { t } from '../../src/core/text';
import { U_VALUE } from '../../src/functions/be-transmission/opaque';
import { FRACTION } from '../../src/functions/measures';
import { calculate } from '../../src/hosts/univer/calculate';
import { f, template } from '../../src/templates/kit';
import { buildWorkbook } from '../../src/templates/kit/template';
import { placeAddress } from '../../src/workbook/address';
import { itemAdded, itemsOf, lineAdded, listsIn } from '../../src/workbook/lists';
import { cellsOf, Lookup } from '../../src/workbook/lookup';
import { withRowEdit } from '../../src/workbook/row-edit';
import { tableCell } from '../support/workbooks';
import { cottage } from './cottage';
import {
  beside,
  cellAt,
  checkFile,
  checkLive,
  copyRow,
  deleteRow,
  faultsOf,
  house,
  insertRows,
  ownSheet,
  placeOf,
  typed,
  withCells,
} from './support';

let workbook;
beforeAll(async () => {
  workbook = await house();
});

const faults = async (changed) => faultsOf(await checkLive(changed));
const addressOf = (name) => placeAddress(cellAt(workbook, name));
const closingRows = (book, sheet) => [
  ...new Set(
    cellsOf(book)
      .filter((cell) => cell.sheet === sheet && cell.look === 'rule')
      .map(({ row }) => row),
  ),
];

test('the untouched example has no fault, and its defaults are listed with their values', async () => {
  const { findings, chain } = await checkFile(workbook);
  expect({ ...findings, defaults: [] }).toEqual(
    Object.fromEntries(Object.keys(findings).map((group) => [group, []])),
  );
  expect(findings.defaults).toContainEqual(
    expect.objectContaining({
      cell: addressOf('F_reduc_heat'),
      message: expect.stringMatching(/^1 \(PER 2019/),
    }),
  );
  expect(findings.defaults).toContainEqual(
    expect.objectContaining({
      cell: tableCell(workbook, 'Elements', 'Roof', 'Temperature factor'),
      title: 'Roof: Temperature factor b',
    }),
  );
  expect(chain.at(0)).toMatch(/^Constructions!/);
});

test('missing inputs are no fault in a blank template, and are one once it is begun', async () => {
  const blank = buildWorkbook(cottage, { language: 'fr' });
  const { findings } = await checkFile(blank);
  expect(findings.faults).toEqual([]);
  expect(findings.notices).toContainEqual(
    expect.objectContaining({ kind: 'blank', cell: placeAddress(cellAt(blank, 'Volume')) }),
  );
  expect(faultsOf(await checkFile(typed(blank, { Floor_area: 100 })))).toContain(
    `missing ${placeAddress(cellAt(blank, 'Volume'))}`,
  );
});

test('findings on inputs lead to the input itself', async () => {
  const thickness = tableCell(workbook, 'Constructions', 'Clay blocks', 'Thickness');
  const conductivity = tableCell(workbook, 'Constructions', 'PIR insulation', 'Conductivity');
  const odd = tableCell(workbook, 'Constructions', 'Facing brick', 'Conductivity');
  const entries = { [thickness]: 140, [conductivity]: {}, [odd]: 11, Floor_area: '201,5', H_V_entered: 55 };
  const checked = await checkLive(await calculate(typed(workbook, entries)));
  expect(faultsOf(checked)).toEqual([
    `text-number ${addressOf('Floor_area')}`,
    `missing ${conductivity}`,
    `refused ${thickness}`,
  ]);
  expect(checked.findings.implausible.map(({ cell }) => cell)).toEqual([odd]);
  expect(checked.findings.enteredInstead).toMatchObject([
    { cell: addressOf('H_V_entered'), message: expect.stringMatching(/^55/) },
  ]);
});

test('an input that is not used is not implausible, in a form or in a list', async () => {
  const words = (text) => t(text, text);
  const switched = template({
    ...cottage,
    build(book) {
      const sheet = book.sheet({ name: words('Walls') });
      const form = sheet.form();
      const on = form.input({ label: words('On'), name: 'Is_on', accepts: FRACTION });
      const odd = { symbol: 'λ', accepts: U_VALUE.args.conductivities, when: f`${on}=1` };
      form.input({ ...odd, label: words('In a form'), value: 35 });
      sheet
        .table(book.list({ id: 'walls', items: [1] }), {
          name: { label: words('Wall'), value: () => 'North' },
        })
        .input({ ...odd, label: words('In a list'), value: () => 35 });
    },
  });
  const implausible = async (on) => {
    const { findings } = await checkFile(typed(buildWorkbook(switched, { example: 'house' }), { Is_on: on }));
    return findings.implausible.map(({ title }) => title);
  };
  expect([await implausible(1), await implausible(0)]).toEqual([['In a form λ', 'North: In a list λ'], []]);
});

test('a changed figure, month heading or name is a fault; a changed label is only told', async () => {
  const fixed = cellsOf(workbook).find(({ sheet, look }) => sheet === 'Balance' && look === 'fixed');
  const [january, title] = [placeOf(workbook, 'Balance', 'Jan'), 'Project!A1'];
  const changed = typed(workbook, {
    [placeAddress(fixed)]: fixed.value - 1,
    [placeAddress(january)]: 'Jul',
    [title]: 'Ours',
  });
  const { findings } = await checkLive({
    ...changed,
    names: { ...changed.names, Q_heat_net: workbook.names.Q_gains },
  });
  expect(faultsOf({ findings }).filter((fault) => !fault.startsWith('stale'))).toEqual([
    `overwritten ${placeAddress(january)}`,
    `overwritten ${placeAddress(fixed)}`,
    `altered ${addressOf('Q_heat_net')}`,
  ]);
  expect(findings.notices).toMatchObject([{ kind: 'reworded', cell: title }]);
});

test('a total cut short says what it misses', async () => {
  const total = beside(placeOf(workbook, 'Elements', 'Total'), 0, 1);
  const { formula } = cellAt(workbook, total);
  const short = formula.replace(/SUM\(\$B\$(\d+)/, (_, row) => `SUM($B$${Number(row) + 1}`);
  expect((await checkLive(typed(workbook, { [total]: short }))).findings.faults).toMatchObject([
    {
      kind: 'total',
      cell: total,
      message: expect.stringContaining('misses'),
      expected: formula.replaceAll('$', ''),
    },
  ]);
});

test('two templates and a sheet of the user’s share a workbook', async () => {
  const taken = { sheets: workbook.sheets.map(({ name }) => name), names: Object.keys(workbook.names) };
  const second = buildWorkbook(cottage, { taken });
  const both = {
    sheets: [ownSheet({ A1: 'Notes' }), ...workbook.sheets, ...second.sheets],
    names: { ...workbook.names, ...second.names },
  };
  const cell = placeAddress(cellAt(both, 'Q_heat_net_2'));
  expect(await faults(typed(both, { [cell]: 1 }))).toEqual([`overwritten ${cell}`]);
});

test('a record that is gone or damaged is a fault, not a clean bill', async () => {
  const gone = { ...workbook, sheets: workbook.sheets.filter(({ hidden }) => !hidden) };
  const damaged = typed(workbook, { [beside(placeOf(workbook, 'EPB record', 'data'), 0, 1)]: 'zAAAA' });
  for (const changed of [gone, damaged])
    expect(await faults(changed)).toEqual([`record ${addressOf('EPB_template')}`]);
});

describe('rows', () => {
  const addAbove = (book, sheet, closing) =>
    copyRow(insertRows(book, sheet, closing), sheet, closing - 1, closing);

  const listOf = (book, id) => listsIn(book.names).find((list) => list.id === id);

  function addItem(book, list) {
    const { edit, start } = itemAdded(book, list, 'en');
    return withCells(withRowEdit(book, edit), [{ ...start, value: 'New' }]);
  }

  const addWindow = (book) => addItem(book, listOf(book, 'windows'));

  test('a card added from the pane, and lines added to cards, are sound and are checked', async () => {
    const cards = (book) => itemsOf(new Lookup(book), listOf(book, 'constructions').parts[0]);
    const addLine = (book, index) => withRowEdit(book, lineAdded(book, cards(book).at(index)).edit);
    const grown = addLine(addLine(workbook, 0), -1);
    const added = addLine(addItem(grown, listOf(grown, 'constructions')), -1);
    expect(await faults(added)).toEqual([]);
    const call = cellsOf(added).findLast(({ formula }) => formula?.includes('U_VALUE('));
    expect(call.row).toBeGreaterThan(cards(added).at(-1).top);
    const short = call.formula.replace(/(?<=U_VALUE\(\$[A-Z])\d+/, (row) => Number(row) + 1);
    expect(await faults(withCells(added, [{ ...call, formula: short }]))).toEqual([
      `total ${placeAddress(call)}`,
    ]);
  });

  test('an item added to every table of its list is sound, and its formulas are checked', async () => {
    const added = addWindow(addWindow(workbook));
    expect(await faults(added)).toEqual([]);
    const row = closingRows(added, 'Sun')[0] - 1;
    const [first, second] = [1, 2].map((column) =>
      cellAt(added, placeAddress({ sheet: 'Sun', row, column })),
    );
    const wrong = { ...second, formula: second.formula.replace(/\$B(\d+)/, (_, at) => `$B${at - 1}`) };
    expect(await faults(withCells(added, [{ ...first, formula: undefined, value: 3 }, wrong]))).toEqual([
      `overwritten ${placeAddress(first)}`,
      `altered ${placeAddress(second)}`,
    ]);
  });

  test('an item that one table lacks is missed by that table’s totals', async () => {
    const parts = listOf(workbook, 'windows').parts.filter(({ sheet }) => sheet !== 'Sun');
    const { findings } = await checkLive(addItem(workbook, { parts }));
    expect(findings.faults).toMatchObject([
      { kind: 'total', title: 'New: Window', message: expect.stringContaining('Sun') },
    ]);
  });

  test('a row filled in without the list’s formulas, or above its first item, is found', async () => {
    const [closing] = closingRows(workbook, 'Junctions');
    expect(await faults(addAbove(workbook, 'Junctions', closing))).toEqual([]);
    const bare = typed(insertRows(workbook, 'Junctions', closing), { [`Junctions!B${closing + 1}`]: 4 });
    expect(await faults(bare)).toContain(`overwritten Junctions!C${closing + 1}`);
    const { row } = placeOf(workbook, 'Junctions', 'Foundation');
    expect(await faults(copyRow(insertRows(workbook, 'Junctions', row), 'Junctions', row + 1, row))).toEqual([
      `total Junctions!A${row + 1}`,
    ]);
  });

  test('a list may lose an item, but a form may not lose a row', async () => {
    expect(
      await faults(deleteRow(workbook, 'Junctions', placeOf(workbook, 'Junctions', 'Foundation').row)),
    ).toEqual([]);
    const { row } = cellAt(workbook, 'Q_heat_net_specific');
    expect(await faults(deleteRow(workbook, 'Balance', row))).toEqual(
      expect.arrayContaining([`removed Balance!A${row + 1}`, expect.stringMatching(/^altered Summary!/)]),
    );
  });
});
