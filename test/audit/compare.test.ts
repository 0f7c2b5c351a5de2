import { compare } from '../../src/audit/compare';
import { Subject } from '../../src/audit/subject';
import { calculate } from '../../src/hosts/univer/calculate';
import { buildWorkbook } from '../../src/templates/kit/template';
import { tableCell } from '../support/workbooks';
import { cottage } from './cottage';
import { cellAt, house, insertRows, own, renameSheet, typed } from './support';

const compared = (a, b) => compare(new Subject(a), new Subject(b), 'en');
const NONE = { inputs: [], formulas: [], results: [] };

test('inserted rows and renamed sheets are no difference; an input, a formula and their effect are', async () => {
  const before = await house();
  const moved = renameSheet(insertRows(before, 'Constructions', 2, 3), 'Balance', 'Bilan');
  expect(compared(before, moved)).toEqual(NONE);
  const thickness = tableCell(moved, 'Constructions', 'PIR insulation', 'Thickness');
  const gains = `${cellAt(moved, 'Q_gains').formula}*2`;
  const { inputs, formulas, results } = compared(
    before,
    await calculate(typed(moved, { [thickness]: 0.16, Q_gains: gains })),
  );
  expect(inputs).toMatchObject([
    {
      title: 'Cavity wall › PIR insulation: Thickness d',
      second: { cell: thickness },
      change: '0.12 m → 0.16 m',
    },
  ]);
  expect(formulas).toMatchObject([{ second: { formula: gains } }]);
  const change = (wanted) => results.find(({ name }) => name === wanted)?.change;
  expect([change('Q_gains'), change('H_T'), change('H_V')]).toEqual([
    expect.stringContaining('(+100%)'),
    expect.stringMatching(/W\/K \(-\d/),
    undefined,
  ]);
});

test('templates with lists of other lengths are matched by their words', () => {
  const [short, long] = [{}, { windows: 20, constructions: 8 }].map((rows) =>
    buildWorkbook(cottage, { example: 'house', rows }),
  );
  expect(compared(short, long)).toEqual(NONE);
  const area = tableCell(long, 'Windows', 'West', 'Area');
  expect(compared(short, typed(long, { [area]: 99 }))).toMatchObject({
    ...NONE,
    inputs: [{ title: expect.stringMatching(/^West: Area/) }],
  });
});

test('a user’s own sheet is matched by its labels once rows were inserted', async () => {
  const before = own({ A1: 'Area', B1: 10, A2: 'U', B2: 0.2, A3: 'H', B3: '=B1*B2' });
  const after = typed(insertRows(before, 'Own', 1), { 'Own!B3': 0.3 });
  expect(compared(await calculate(before), await calculate(after))).toMatchObject({
    inputs: [{ title: 'U', change: '0.2 → 0.3' }],
    formulas: [],
    results: [{ title: 'H', change: '2 → 3 (+50%)' }],
  });
});
