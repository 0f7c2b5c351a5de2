import { calculated } from '../support/workbooks';

const column = (at, entries) =>
  entries.map((entry, row) => ({
    row,
    column: at,
    ...(typeof entry === 'string' ? { formula: entry } : { value: entry }),
  }));

const beside = (formulas, names = {}) =>
  calculated({ sheets: [{ name: 'Own', cells: [...column(0, [1, 2, 13]), ...column(1, formulas)] }], names });

test.each([
  [
    ['=A1*2', '=A2*2', '=A3*2'],
    [2, 4, 26],
  ],
  [
    ['=A1*2', '=A1*2', '=A2*2'],
    [2, 2, 4],
  ],
  [
    ['=SUM($A$1:A1)', '=SUM($A$1:A2)', '=SUM($A$1:A3)'],
    [1, 3, 16],
  ],
  [
    ['=ROW()+SUM(A:A)', '=ROW()+SUM(A:A)', '=ROW()+SUM(A:A)'],
    [17, 18, 19],
  ],
  [
    ['=A1*Last', '=A2*Last', '=A3*Last'],
    [13, 26, 169],
  ],
])('the copies %j each read their own cells', async (formulas, expected) => {
  expect((await beside(formulas, { Last: 'Own!$A$3' })).range('Own!B1:B3')).toEqual(expected);
});

test('among copies of a call, the refused one alone has the message', async () => {
  const { range } = await beside(['=EPB.THETA_E(A1)', '=EPB.THETA_E(A2)', '=EPB.THETA_E(A3)']);
  expect(range('Own!B1:B3')).toEqual([
    3.2,
    3.9,
    { error: '#VALUE!', message: expect.stringContaining('month is 13') },
  ]);
});
