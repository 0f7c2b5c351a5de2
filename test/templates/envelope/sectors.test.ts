import { t } from '../../../src/core/text';
import { VOLUME } from '../../../src/functions/measures';
import { limitsSheet } from '../../../src/templates/envelope/limits';
import { envelopeRequirements } from '../../../src/templates/envelope/requirements';
import { envelopeSheets } from '../../../src/templates/envelope/sheets';
import { f, template } from '../../../src/templates/kit';
import { chainsOf } from '../../../src/workbook/chains';
import { cellsOf } from '../../../src/workbook/lookup';
import { expectClose } from '../../support/expect';
import { buildWith, calculated } from '../../support/workbooks';
import { fewestRows } from './rows';

const words = (text) => t(text, text);

const unit = template({
  id: 'unit',
  title: words('Unit'),
  description: words('A unit with sectors.'),
  build(book, { results }, data) {
    const sheet = book.sheet({ name: words('Sectors') });
    const list = book.list({ id: 'sectors', items: data.sectors, rows: 2 });
    const table = sheet.table(list, { name: { label: words('Part'), value: (item) => item.name } });
    const volume = table.input({ label: words('V'), accepts: VOLUME, value: () => 100, total: true });
    const form = sheet.form();
    const sectors = { list, names: table.names, entered: (item) => item };
    const envelope = envelopeSheets(book, form, { volume: volume.total, sectors }, data.envelope);
    const limits = limitsSheet(book, form, 'dwelling', { permitDate: '2020-12-31' });
    envelopeRequirements(book, results, { envelope, limits });
    results.verdict();
    form.calc({ label: words('E_w'), name: 'Limit', formula: limits.eW });
    const shown = book.sheet({ name: words('Shown') }).table(list);
    for (const formula of Object.values(envelope.sector)) shown.calc({ label: words('Total'), formula });
  },
});

const built = (data) => buildWith(unit, data, { rows: { ...fewestRows(data.envelope), sectors: 2 } });

const window = { name: 'Window' };
const wall = (name, area, sector) => ({ name, kind: 'wall', area, u: 0.2, sector });

test('items fall to the sector that they name, or else to the first', async () => {
  const workbook = built({
    sectors: [{ name: 'Day' }, { name: 'Night' }],
    envelope: {
      junctionOption: 'A',
      elements: [wall('North', 100), wall('South', 150, 'Night')],
      windows: [{ ...window, area: 10, u: 1.2, uG: 1, sector: 'Night' }],
      junctions: [{ name: 'Sill', length: 10, psi: 0.1 }],
    },
  });
  const { row, names } = await calculated(workbook);
  expectClose(
    [row('Shown', 'Day'), row('Shown', 'Night')],
    [
      [100, 21, 21],
      [160, 42, 42],
    ],
  );
  expectClose([names.H_T, names.Loss_area, names.K_level, names.Limit], [63, 260, 24, 65]);
  expect(chainsOf(workbook).circular).toEqual([]);
});

test.each([
  ['the unit', [{ name: 'Day' }], { hT: 50, lossArea: 200 }, [200, 50, 50]],
  [
    'each sector',
    [
      { name: 'Day', hT: 30, hTSummer: 25, lossArea: 120 },
      { name: 'Night', hT: 20, lossArea: 80 },
    ],
    {},
    [120, 30, 25],
  ],
])('totals entered for %s ask nothing of the windows', async (_, sectors, totals, day) => {
  const { row, names, problems } = await calculated(
    built({ sectors, envelope: { ...totals, windows: [window] } }),
  );
  expect(problems).toEqual([]);
  expectClose(row('Shown', 'Day'), day);
  expect(names).toMatchObject({ H_T: 50, K_level: 25, Verdict: 'met' });
});

test('the steps call a sector what the template calls it', () => {
  const texts = cellsOf(built({ sectors: [{ name: 'Day' }], envelope: {} })).map(({ value }) => value);
  expect(texts).toContain('Sums of the lists by part');
  expect(texts.filter((text) => text === 'Sector' || /by sector/.test(text))).toEqual([]);
});

const bare = template({
  id: 'bare',
  title: words('Unit'),
  description: words('A unit without sectors.'),
  build: (book) => envelopeSheets(book, book.sheet({ name: words('Unit') }).form(), { volume: f`500` }),
});

test('H_T is two calls deep, so that K ends the longest chain at three', () => {
  const workbook = buildWith(bare, {}, { rows: fewestRows({}) });
  const withoutK = workbook.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.filter(({ formula }) => !formula?.includes('K_LEVEL')),
  }));
  expect(chainsOf(workbook).longest).toHaveLength(3);
  expect(chainsOf({ ...workbook, sheets: withoutK }).longest).toHaveLength(2);
});
