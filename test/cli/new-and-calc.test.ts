import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { namedValues, withInputs } from '../../src/workbook/values';
import { epb, scratchFolder } from '../support/cli';

const path = scratchFolder();
const house = path('house.xlsx');

beforeAll(() => epb('new', 'heating', '--example', '-o', house));

test('calc gives the figures that new stored', async () => {
  const stored = namedValues(await readXlsx(readFileSync(house)));
  const { code, out } = await epb('calc', house, '--json');
  expect([code, JSON.parse(out)]).toEqual([0, stored]);
  expect(stored).toMatchObject({ Q_heat_net: expect.any(Number), Volume: 602.5, EPB_format: 1 });
});

test('the file stores calls as Excel does, with their values, and has its chart', () => {
  const parts = unzipSync(readFileSync(house));
  const sheets = Object.keys(parts).filter((name) => /worksheets\/sheet/.test(name));
  const xml = sheets.map((name) => strFromU8(parts[name])).join();
  expect(xml).toMatch(/_xldudf_EPB_QHEAT_NET_MONTH\([^<]*<\/f><v>\d/);
  expect(xml).not.toMatch(/<f>[^<]*EPB\./);
  expect(strFromU8(parts['xl/charts/chart1.xml'])).toMatch(/<c:f>Balance!/);
});

test('--set recalculates and leaves the file alone', async () => {
  const before = readFileSync(house);
  const { out } = await epb('calc', house, '--set', 'volume=500,5', '--set', 'Construction=light');
  expect(out).toMatch(/Capacity +18518500\n/);
  expect(readFileSync(house).equals(before)).toBe(true);
});

test('a refused input is a fault; a missing one is only told', async () => {
  expect(await epb('calc', house, '--set', 'Volume=-5')).toMatchObject({
    code: 1,
    err: expect.stringMatching(/Project!.*Volume: must be/),
  });
  expect(await epb('calc', house, '--set', 'Volume=')).toMatchObject({
    code: 0,
    err: expect.stringMatching(/Volume: missing/),
  });
});

test('CSV has a row a file, survives a bad one, and keeps text inert', async () => {
  const { code, out } = await epb('calc', path('absent.xlsx'), house, '--csv', '--set', 'Project_name==1+1');
  expect(code).toBe(2);
  expect(out.split('\n')).toEqual([
    expect.stringMatching(/^file,error,/),
    expect.stringContaining('no such file'),
    expect.stringContaining(",'=1+1,"),
  ]);
});

test('a workbook of a later format is refused', async () => {
  writeFileSync(
    path('later.xlsx'),
    await writeXlsx(withInputs(await readXlsx(readFileSync(house)), { EPB_format: 99 })),
  );
  expect(await epb('calc', path('later.xlsx'))).toMatchObject({
    code: 2,
    err: expect.stringContaining('later release'),
  });
});

test.each([
  [['new', 'heating', '-o', house], /--force/],
  [['new', 'castle', '-o', path('a.xlsx')], /no template "castle".*heating/],
  [['new', 'heating', '--example', 'tent', '-o', path('a.xlsx')], /no example "tent".*house/],
  [['new', 'heating', '--lang', 'de', '-o', path('a.xlsx')], /en, fr/],
  [['new', 'heating', '-o', path('a.csv')], /\.xlsx/],
  [['calc', house, '--set', 'Height=3'], /"Height" is neither/],
  [['calc', 'package.json'], /not an \.xlsx/],
])('%j is a wrong call', async (args, message) => {
  expect(await epb(...args)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});
