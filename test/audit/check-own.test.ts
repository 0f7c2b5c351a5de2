import { toCol } from '@borgar/fx';
import { SHORT_MONTH_NAMES } from '../../src/core/months';
import { headline } from '../../src/audit/check/check';
import { checkFile, checkLive, faultsOf, own } from './support';

const faults = async (entries, names) => faultsOf(await checkFile(own(entries, names)));

const monthly = (row, entry) =>
  Object.fromEntries(
    SHORT_MONTH_NAMES.fr.map((name, index) => [`${toCol(index + 1)}${row}`, entry(toCol(index + 1), name)]),
  );

test('a month that differs from the others is found, with or without headings', async () => {
  const rows = { ...monthly(2, () => 1), ...monthly(3, (column) => `=${column}2*$A$1`), N3: '=SUM(B3:M3)' };
  const headed = { ...monthly(1, (_, name) => name), ...rows };
  expect(await faults(headed)).toEqual([]);
  expect(await faults({ ...headed, B3: 7, M3: '=L2*$A$1' })).toEqual(['months Own!B3', 'months Own!M3']);
  expect(await faults({ ...rows, F3: '=F2*$A$1+1' })).toEqual(['months Own!F3']);
});

test.each([
  ['the last row', { B2: 1, B3: 2, B4: 3, B5: '=SUM(B2:B3)' }, ['total Own!B5']],
  ['the first row', { B1: 'Area', B2: 1, B3: 2, B4: 3, B5: '=SUM(B3:B4)' }, ['total Own!B5']],
  ['the last column', { A1: 1, B1: 2, C1: 3, D1: '=SUM(A1:B1)' }, ['total Own!D1']],
  ['nothing under a year', { B1: 2025, B2: 1, B3: 2, B4: '=SUM(B2:B3)' }, []],
  ['nothing in two blocks', { B1: 1, B2: 2, B3: 3, B4: 4, B5: '=SUM(B1:B2)', B6: '=SUM(B3:B4)' }, []],
])('a total misses %s', async (_, entries, expected) => {
  expect(await faults(entries)).toEqual(expected);
});

test('a number stored as text counts where a formula reads it', async () => {
  expect(await faults({ A1: '12,5', A2: 3, B1: '=MAX(A1:A2)', C1: '4000' })).toEqual(['text-number Own!A1']);
});

test('an error has its cause, also where the spreadsheet gives none', async () => {
  const error = { error: '#VALUE!' };
  const workbook = own({
    A1: 140,
    A2: { formula: '=EPB.U_VALUE(A1,0.5)', value: error },
    A3: { formula: '=A2*2', value: error },
  });
  for (const { findings } of [await checkFile(workbook), await checkLive(workbook)]) {
    expect(findings.faults.map(({ message }) => message)).toEqual([
      expect.stringMatching(/Give metres/),
      expect.stringMatching(/from Own!A2/),
    ]);
  }
});

test('a stale value is found where it starts', async () => {
  const entries = {
    A1: 2,
    A2: { formula: '=A1*2', value: 6 },
    A3: { formula: '=A2+1', value: 7 },
    A4: '=A3',
  };
  expect((await checkFile(own(entries))).findings.faults).toMatchObject([
    { kind: 'stale', cell: 'Own!A2', message: expect.stringMatching(/holds 6.*gives 4/) },
  ]);
  // At γ = 1, η = a / (a + 1) with a = 1 + τ / 15 h.
  const call = (value) => own({ A1: { formula: '=EPB.ETA_UTIL(1,15)*3', value } });
  expect([faultsOf(await checkLive(call(2))), faultsOf(await checkLive(call(2.1)))]).toEqual([
    [],
    ['stale Own!A1'],
  ]);
});

test('a circle is a fault, and asking for a cell’s own row is no circle', async () => {
  expect(await faults({ A1: '=Twice+1', A2: '=1/A1', B5: '=ROWS(B$1:B5)' }, { Twice: 'Own!$A$1*2' })).toEqual(
    ['circular Own!A1'],
  );
});

test('a chain of thousands of cells, each above its precedent, is followed', async () => {
  const chain = Array.from({ length: 6000 }, (_, index) => [`A${index + 1}`, `=A${index + 2}+1`]);
  expect(
    (await checkLive(own({ ...Object.fromEntries(chain), A6001: '=EPB.ETA_UTIL(1,15)' }))).chain,
  ).toEqual(['Own!A6001']);
});

test.each([
  '=IFERROR(MYMACRO(1),0)',
  '=EPB.OF_A_LATER_RELEASE(1)',
  '=[1]Own!B1',
  '=SUM(Walls[Area])',
  '=SUM(First:Last!B1)',
  '=ANCHORARRAY(B1)',
  '=TODAY()',
  '=1+)B1',
  '=B1:B2*3',
  '=Unknown_name',
])('%s is unchecked: neither wrong nor right', async (formula) => {
  const checked = await checkFile(
    own({ A1: { formula, value: 5 }, A2: { formula: '=A1*2', value: 10 }, B1: 1 }),
  );
  expect(faultsOf(checked)).toEqual([]);
  expect(checked.findings.unchecked.map(({ cell }) => cell)).toEqual(['Own!A1']);
  expect(headline(checked).en).toMatch(/1 unchecked/);
});

test('arguments that a user’s call leaves out are listed as defaults', async () => {
  const { findings } = await checkFile(
    own({ A1: '=EPB.U_VALUE(0.1,0.04)', A2: '=EPB.U_VALUE(0.2,0.04,,"inside")' }),
  );
  expect(findings.defaults).toContainEqual(
    expect.objectContaining({
      cell: 'Own!A1',
      message: 'heat_flow = horizontal (EPB.U_VALUE), here and in 1 more',
    }),
  );
});
