import { t } from '../../src/core/text';
import { YES_NO } from '../../src/functions/arguments';
import { ETA_UTIL } from '../../src/functions/be-per/heating-need';
import { AREA } from '../../src/functions/measures';
import { call, f, is, maybe, template } from '../../src/templates/kit';
import { buildWorkbook } from '../../src/templates/kit/template';
import { calculated, tableCell } from '../support/workbooks';

const words = (text) => t(text, text);

const rooms = template({
  id: 'rooms',
  title: words('Rooms'),
  description: words('Adds up rooms.'),
  examples: {
    flat: {
      data: [
        ['Kitchen', 10],
        ['=1+1', 20],
      ],
    },
  },
  build(book, { results }, items) {
    const sheet = book.sheet({ name: words("Rooms d'été") });
    const table = sheet.table(book.list({ id: 'rooms', items, rows: 3, required: true }), {
      name: { label: words('Room'), value: ([name]) => name },
    });
    const area = table.input({ label: words('Area'), accepts: AREA, value: ([, area]) => area });
    const count = table.input({
      label: words('Count'),
      accepts: { unit: '', min: 1, max: 9, whole: true },
      default: 1,
    });
    const all = table.calc({ label: words('All'), formula: f`${area}*${count}`, total: true });
    const form = sheet.form();
    const hasCellar = form.input({
      label: words('Has cellar'),
      name: 'Has_cellar',
      accepts: { choices: YES_NO },
      default: 'no',
    });
    const cellar = form.input({
      label: words('Cellar'),
      name: 'Cellar',
      accepts: AREA,
      when: is(hasCellar, 'yes'),
    });
    const total = form.calc({
      label: words('Sum'),
      name: 'Sum_area',
      formula: f`${all.total}+N(${maybe(cellar)})`,
      enteredInstead: { accepts: AREA },
    });
    const limit = form.input({ label: words('Limit'), name: 'Limit', accepts: AREA, default: 40 });
    form.calc({ label: words('Call'), name: 'Eta', formula: call(ETA_UTIL, { gamma: total, tau: limit }) });
    results.requirement({ label: words('Area'), value: total, limit });
    results.verdict();
  },
});

const flat = buildWorkbook(rooms, { example: 'flat' });
const kitchen = (heading) => tableCell(flat, "Rooms d'été", 'Kitchen', heading);

test.each([
  ['defaults', {}, 30, 'met'],
  ['a value in place of a default', { [kitchen('Count')]: 3 }, 50, 'not met'],
  ['a value on its limit', { Limit: 30 }, 30, 'met'],
  ['an input that does not apply', { Cellar: 7 }, 30, 'met'],
  ['an input that applies', { Has_cellar: 'yes', Cellar: 7 }, 37, 'met'],
  ['a value entered instead', { Sum_area_entered: 45 }, 45, 'not met'],
  ['a missing input that applies', { Has_cellar: 'yes' }, null, 'withheld'],
  ['a word that is no choice', { Has_cellar: 'perhaps' }, null, 'withheld'],
  ['a row half filled', { [kitchen('Area')]: undefined }, null, 'withheld'],
  ['a fraction for a whole number', { [kitchen('Count')]: 1.5 }, null, 'withheld'],
  ['an error linked into a row', { [kitchen('Area')]: { error: '#N/A' } }, null, 'withheld'],
])('%s', async (_, inputs, sum, verdict) => {
  expect((await calculated(flat, inputs)).names).toMatchObject({ Sum_area: sum, Verdict: verdict });
});

test('a refused call keeps its message and withholds the verdict', async () => {
  const { names, problems } = await calculated(flat, { Limit: 5000 });
  expect(problems).toEqual([expect.stringMatching(/#VALUE! ETA_UTIL: tau is 5000/)]);
  expect(names).toMatchObject({ Open_problems: 1, Verdict: 'withheld' });
});

test('the summary names the first problem and what was entered instead', async () => {
  const { range } = await calculated(flat, { Sum_area_entered: 45, [kitchen('Area')]: -1 });
  expect(range('Summary!A1:Z40')).toEqual(
    expect.arrayContaining(['Kitchen (Area: must be over 0, up to 1e6 m²)', 'Sum']),
  );
});

test('an empty list that is required names itself on the summary', async () => {
  const { range } = await calculated(buildWorkbook(rooms));
  expect(range('Summary!A1:Z40')).toContain('Room: needs at least one row');
});

test('a longer list keeps its total', async () => {
  const long = buildWorkbook(rooms, { example: 'flat', rows: { rooms: 30 } });
  expect(
    (await calculated(long, { "'Rooms d''été'!A35": 'Attic', "'Rooms d''été'!B35": 5 })).names.Sum_area,
  ).toBe(35);
});

test.each([
  [{ rooms: 1 }, /takes 2 to 2000 rows/],
  [{ doors: 4 }, /no list "doors".*rooms/],
])('rows %j are refused', (rows, message) => {
  expect(() => buildWorkbook(rooms, { example: 'flat', rows })).toThrow(message);
});

test('a second copy takes new names and calculates from its own sheets', async () => {
  const taken = { sheets: flat.sheets.map(({ name }) => name.toUpperCase()), names: Object.keys(flat.names) };
  const second = buildWorkbook(rooms, { example: 'flat', taken });
  const both = { sheets: [...flat.sheets, ...second.sheets], names: { ...flat.names, ...second.names } };
  expect(second.sheets.map(({ name }) => name)).toEqual(['Summary (2)', "Rooms d'été (2)", 'EPB record (2)']);
  expect((await calculated(both, { Limit_2: 20 })).names).toMatchObject({
    Verdict: 'met',
    Verdict_2: 'not met',
  });
});

test('the summary of many sheets names the first with a problem, and a sheet of checks has them all', async () => {
  const many = template({
    ...rooms,
    build(book) {
      for (let floor = 1; floor <= 12; floor++) {
        const value = floor === 4 || floor === 9 ? undefined : 50;
        book
          .sheet({ name: words(`Floor ${floor}`) })
          .form()
          .input({ label: words('Area'), accepts: AREA, value });
      }
    },
  });
  const { names, range, row } = await calculated(buildWorkbook(many));
  expect(names.Open_problems).toBe(2);
  expect(range('Summary!A1:Z9')).toEqual(expect.arrayContaining(['Floor 4', 'Area (missing)']));
  expect(row('Checks', 'Floor 9')).toEqual([1, 0]);
});

test('where no requirement applies there is no verdict', async () => {
  const unlimited = template({
    ...rooms,
    build(book, { results }) {
      const form = book.sheet({ name: words('Data') }).form();
      const value = form.input({ label: words('Area'), accepts: AREA, value: 50 });
      results.requirement({
        label: words('Area'),
        value,
        limit: form.input({ label: words('Limit'), accepts: AREA, optional: true }),
      });
      results.verdict();
    },
  });
  expect((await calculated(buildWorkbook(unlimited))).names.Verdict).toBe('–');
});
