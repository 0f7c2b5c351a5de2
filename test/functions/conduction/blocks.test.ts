import { PLAIN_WALL } from '../../../src/functions/conduction/blocks';
import { CASE_2, CASE_4 } from '../../conduction/iso-10211';
import { expectClose } from '../../support/expect';
import { refusal, value } from '../../support/functions';

const [OUTSIDE, WALL, INSIDE] = PLAIN_WALL;
const inMillimetres = (rows) =>
  rows.map((row) => row.map((cell, column) => (column < 4 ? cell * 1000 : cell)));

test.each([[null], [0], [''], ['–']])('%p is a blank: in spare rows, for air, and for z in 2D', (blank) => {
  const spare = Array(7).fill(blank);
  const rows = [
    spare,
    OUTSIDE.with(4, blank),
    [...WALL.slice(0, 5), blank, blank],
    spare,
    INSIDE.with(4, blank),
  ];
  expectClose(value('HEAT_FLOW_2D', rows), 10);
  expectClose(
    value(
      'HEAT_FLOW_2D',
      rows.map((row) => row.toSpliced(4, 0, blank, blank)),
    ),
    10,
  );
});

test('numbers typed as text are read, and rounding noise opens no gap', () => {
  const rows = [OUTSIDE, [0, 0.1 + 0.2, 0, 1, '0,3', 0, 0], [0.3, 1, 0, 1, '0', 20, 0.96]];
  expectClose(value('HEAT_FLOW_2D', rows), 10);
});

test('a later row replaces an earlier one, air or solid', () => {
  expectClose(value('HEAT_FLOW_2D', [[-1, 1, 0, 1, 0, 0, 0.04], [0, 0.5, 0, 1, 0.1, 0, 0], INSIDE]), 10);
});

test.each([
  ['no air', [WALL], /blocks has no air/],
  ['no solid', [OUTSIDE, INSIDE], /blocks has no solid/],
  ['one temperature', [OUTSIDE, WALL], /row 1, gives the only air temperature/],
  ['air last, over everything', [WALL, INSIDE, [-1, 1, 0, 1, 0, 0, 0.04]], /no solid left/],
  ['air out of reach', [OUTSIDE, WALL, INSIDE.with(0, 0.2)], /row 3, is air that touches no solid/],
  ['air out of reach below', [OUTSIDE.with(1, -0.1), WALL, INSIDE], /row 1, is air that touches no solid/],
  ['a solid in a void', [...PLAIN_WALL, [0, 1, 2, 3, 1, 0, 0]], /row 4, is a floating solid.*no air/],
  ['a solid in the room', [...PLAIN_WALL, [0.5, 0.6, 0.4, 0.6, 1, 0, 0]], /row 4, is a floating solid/],
  ['a solid held by a corner', [...PLAIN_WALL, [0.183, 0.3, 1, 2, 1, 0, 0]], /row 4, is a floating solid/],
  ['a reversed block', [OUTSIDE, [0.183, 0, 0, 1, 0.1, 0, 0], INSIDE], /row 2, is reversed: x0 is 0.183/],
  ['a flat block', [OUTSIDE, WALL.with(3, 0), INSIDE], /row 2, has no thickness: y0/],
  ['millimetres', inMillimetres(CASE_2), /row 1, x1 is 500;.*not millimetres/],
  ['negative millimetres', inMillimetres(PLAIN_WALL), /row 1, x0 is -1000.*not millimetres/],
  [
    'a thickness in millimetres',
    [OUTSIDE, WALL.with(1, 90), [90, 91, 0, 1, 0, 20, 0.13]],
    /row 2, .*millimetres/,
  ],
  ['a forgotten λ', [OUTSIDE, [0, 0.183, 0, 1, null, null, null], INSIDE], /row 2, has neither/],
  ['a negative λ', [OUTSIDE, WALL.with(4, -1), INSIDE], /row 2, λ is -1/],
  ['h for R_s', [OUTSIDE.with(6, 25), WALL, INSIDE], /row 1, R_s is 25.*not the heat transfer coefficient/],
  ['a heading', [['x0', 'x1', 'y0', 'y1', 'λ', 'θ', 'Rs'], ...PLAIN_WALL], /row 1, x0 is "x0"/],
  ['a column too few', PLAIN_WALL.map((row) => row.slice(1)), /6 columns; it needs 7/],
  ['a 3D model', CASE_4, /row 1, has z0 or z1/],
  ['too many rows', [...PLAIN_WALL, ...Array(498).fill(WALL)], /row 501, is beyond the limit of 500/],
])('%s is refused', (_, rows, message) => {
  expect(refusal('HEAT_FLOW_2D', rows)).toMatch(message);
});

test('a model beyond the size limit is refused at the row that takes it there', () => {
  const specks = Array.from({ length: 40 }, (_, i) => [
    ...Array(3)
      .fill([0.004 * i + 0.001, 0.004 * i + 0.002])
      .flat(),
    50,
    0,
    0,
  ]);
  // After 25 specks the axes have 54, 53 and 54 cuts: 107 × 105 × 107 nodes once doubled.
  expect(refusal('HEAT_FLOW_3D', [...CASE_4, ...specks])).toMatch(/row 29, .*1,200,000 nodes/);
});

test('an air or a point that the model lacks is refused', () => {
  expect(refusal('HEAT_FLOW_AIR', PLAIN_WALL, 18)).toMatch(/theta is 18 °C, but .* 20, 0 °C/);
  expect(refusal('THETA_POINT', PLAIN_WALL, 0.5, 0.5)).toMatch(/x = 0.5, y = 0.5 m lies in no solid/);
  expect(refusal('THETA_POINT', PLAIN_WALL, 0.1, 0.5, 1)).toMatch(/z is 1, but blocks is a 2D model/);
});
