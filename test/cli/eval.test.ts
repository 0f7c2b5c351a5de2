import { epb } from '../support/cli';

test.each([
  ['=EPB.ETA_UTIL(1,15)', 2 / 3],
  ['epb.theta_e("juillet")', 17.6],
  ['=EPB.U_VALUE({0.04;0.04},{"0,04";0.04},,"inside")', 1 / 2.26],
  [
    '={1,2;3,4}*2',
    [
      [2, 4],
      [6, 8],
    ],
  ],
])('%s', async (formula, value) => {
  const { code, out } = await epb('eval', '--json', formula);
  expect([code, JSON.parse(out)]).toEqual([
    0,
    { value: typeof value === 'number' ? expect.closeTo(value, 12) : value },
  ]);
});

test('each formula has its line, and an error sets the exit code', async () => {
  const { code, out } = await epb(
    'eval',
    '=EPB.THETA_E(13)',
    '=1+1',
    '=EPB.NOTHING(1)',
    '=U_VALUE(1,1)',
    '=EPB.THETA_E(1/0)',
  );
  expect(code).toBe(1);
  expect(out.split('\n')).toEqual([
    expect.stringMatching(/^#VALUE! THETA_E: month is 13/),
    '2',
    '#NAME? There is no function EPB.NOTHING.',
    '#NAME? Write EPB.U_VALUE.',
    expect.stringMatching(/^#DIV\/0!/),
  ]);
});

test('a formula that cannot be read is a wrong call', async () => {
  expect(await epb('eval', '=EPB.ETA_UTIL(1;15)')).toMatchObject({
    code: 2,
    err: expect.stringContaining('commas'),
  });
});
