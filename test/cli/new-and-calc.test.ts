import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { namedValues, withInputs } from '../../src/workbook/values';
import { epb, scratchFolder } from '../support/cli';

const path = scratchFolder();
const tube = path('tube.xlsx');

beforeAll(() => epb('new', 'earth-tube', '--example', '-o', tube));

test('calc gives the figures that new stored', async () => {
  const stored = namedValues(await readXlsx(readFileSync(tube)));
  const { code, out } = await epb('calc', tube, '--json');
  expect([code, JSON.parse(out)]).toEqual([0, stored]);
  expect(stored).toMatchObject({ Bru_e_tube: expect.any(Number), Tube_length: 40, EPB_format: 1 });
});

test('the file stores calls as Excel does, with their values, and has its chart', () => {
  const parts = unzipSync(readFileSync(tube));
  const sheets = Object.keys(parts).filter((name) => /worksheets\/sheet/.test(name));
  const xml = sheets.map((name) => strFromU8(parts[name])).join();
  expect(xml).toMatch(/_xldudf_EPB_BRU_R_PRECOOL\([^<]*<\/f><v>\d/);
  expect(xml).not.toMatch(/<f>[^<]*EPB\./);
  expect(strFromU8(parts['xl/charts/chart1.xml'])).toMatch(/<c:f>[^<]*Pre-cooling/);
});

test('--set recalculates and leaves the file alone', async () => {
  const before = readFileSync(tube);
  const { out } = await epb(
    'calc',
    tube,
    '--json',
    '--set',
    'tube_length=80,0',
    '--set',
    'Project_name=Ours',
  );
  // What a tube leaves of a temperature difference falls exponentially with its length, but for the entry’s effect.
  const { Bru_e_tube: once } = namedValues(await readXlsx(before));
  expect(JSON.parse(out)).toMatchObject({
    Bru_e_tube: expect.closeTo(1 - (1 - once) ** 2, 5),
    Project_name: 'Ours',
  });
  expect(readFileSync(tube).equals(before)).toBe(true);
});

test('--set takes a sheet’s name without its quotes, and says when it replaces a formula', async () => {
  expect(await epb('calc', tube, '--set', 'Pre-cooling!D4=3')).toMatchObject({
    code: 0,
    err: expect.stringContaining('Pre-cooling!D4 is calculated, and --set replaces its formula'),
  });
});

test('a workbook without names says why it prints nothing', async () => {
  const sheets = [{ name: 'Mine', cells: [{ row: 0, column: 0, value: 1 }] }];
  writeFileSync(path('plain.xlsx'), await writeXlsx({ sheets, names: {} }));
  expect(await epb('calc', path('plain.xlsx'))).toEqual({
    code: 0,
    out: '',
    err: expect.stringContaining('no cell has a defined name'),
  });
});

test('results are printed with their units', async () => {
  expect((await epb('calc', tube)).out).toMatch(/^Bru_W_precool +[\d.]+ kWh$/m);
});

test('a refused input is a fault; a missing one is only told', async () => {
  expect(await epb('calc', tube, '--set', 'Tube_length=-5')).toMatchObject({
    code: 1,
    err: expect.stringMatching(/Earth tubes'!.*length.*: must be/i),
  });
  expect(await epb('calc', tube, '--set', 'Tube_length=')).toMatchObject({
    code: 0,
    err: expect.stringMatching(/length.*: missing/i),
  });
});

test('CSV has a row a file, survives a bad one, and keeps text inert', async () => {
  const { code, out } = await epb('calc', path('absent.xlsx'), tube, '--csv', '--set', 'Project_name==1+1');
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
    await writeXlsx(withInputs(await readXlsx(readFileSync(tube)), { EPB_format: 99 })),
  );
  expect(await epb('calc', path('later.xlsx'))).toMatchObject({
    code: 2,
    err: expect.stringContaining('later release'),
  });
});

test.each([
  [['new', 'earth-tube', '-o', tube], /--force/],
  [['new', 'castle', '-o', path('a.xlsx')], /no template "castle".*heating/],
  [['new', 'earth-tube', '--example', 'tent', '-o', path('a.xlsx')], /no example "tent".*house/],
  [['new', 'earth-tube', '--lang', 'de', '-o', path('a.xlsx')], /en, fr/],
  [['new', 'earth-tube', '-o', path('a.csv')], /\.xlsx/],
  [['calc', tube, '--set', 'Height=3'], /"Height" is neither/],
  [['new', 'earth-tube', '--rows', 'tubes=many', '-o', path('a.xlsx')], /whole number/],
  [['calc', 'package.json'], /not an \.xlsx/],
])('%j is a wrong call', async (args, message) => {
  expect(await epb(...args)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});
