import { expectClose, expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

const WEATHER = [
  [8, 0, 2],
  [10, 300, 0],
  [14, 700, 15],
  [12, 100, 40],
];

// Model-computed, by a separate calculation: the text has no worked example.
test.each([
  [
    [30, 35, 0.8],
    [8, 8.26282, 9.27543, 8.48212],
  ],
  [
    [30, 10, 0.8, null, null, 3000],
    [8, 19.11566, 36.3638, 15.1959],
  ],
  [
    [12, 22, 0.6, 2, 'literal', 40],
    [8, 16.53367, 30.44944, 14.48448],
  ],
  [
    [30, 40, 1, 2, 'hour to hour'],
    [8, 8.73262, 10.46659, 10.75536],
  ],
  [
    [30, 50, 0.4, null, null, 3000],
    [8, 14.46191, 25.15142, 13.59281],
  ],
])('the air under the roof %j', (roof, expected) => {
  expectClose(value('FR_LAHE_AIR', WEATHER, ...roof).flat(), expected);
  expectClose(
    WEATHER.map((_, index) => value('FR_LAHE_AIR_HOUR', index + 1, WEATHER, ...roof)),
    expected,
  );
});

test('over a year, the air stays between outdoors and the sol-air temperature', () => {
  const year = Array.from({ length: 8760 }, (_, hour) => [0, 100 * (hour % 9), hour % 20]);
  const air = value('FR_LAHE_AIR', [...year, [null, null, null]], 30, 30, 1).flat();
  expect(air).toHaveLength(8760);
  expect(air.filter((theta, hour) => theta < 0 || theta > 0.04 * year[hour][1])).toEqual([]);
});

test.each([
  [[WEATHER.with(1, [10, null, 0]), 30, 35, 0.8], /weather, row 2, irradiance, is missing/],
  [[WEATHER.with(1, [283, 0, 0]), 30, 35, 0.8], /row 2, outdoor.*kelvins/],
  [[WEATHER, 9, 35, 0.8], /area is 9.*§2/],
])('bad weather and small roofs are refused', (args, message) => {
  expect(refusal('FR_LAHE_AIR', ...args)).toMatch(message);
});

const ON_THE_LIMITS = [10, -7, 45, 2.61, 1000, 500, 25, 200];

test.each([9.9, -6, 44, 2.6, 1001, 501, 24, 199].map((beyond, index) => [index, beyond]))(
  'condition %d fails at %d',
  (index, beyond) => {
    expect(value('FR_LAHE_ELIGIBLE', ...ON_THE_LIMITS)).toBe(1);
    expect(value('FR_LAHE_ELIGIBLE', ...ON_THE_LIMITS.with(index, beyond))).toBe(0);
  },
);

describe('a draw of several iterations', () => {
  const draw = (fAux, tops) => [1.163 * 40 * 300, 52, 12, 48, [70, 70, 50, 50], fAux, tops];

  test.each([
    ['stops after four', null, [52, 52, 52, 52], 200, 100],
    ['goes on with a back-up', 0.4, [52, 52, 52, 52], 250, 50],
    ['stops at a cold top', null, [52, 48], 100, 200],
  ])('%s', (_, fAux, tops, litres, unmet) => {
    expectNear(value('FR_LAHE_DRAW', ...draw(fAux, tops)), litres, 1e-9);
    expectNear(value('FR_LAHE_UNMET', ...draw(fAux, tops)), 1.163 * 40 * unmet, 1e-6);
  });

  test('asks for the temperatures that it lacks', () => {
    expect(refusal('FR_LAHE_DRAW', ...draw(null, [52]))).toMatch(/later_tops.*draw 3/);
  });
});

test.each([
  ['before the clock', 9, 10, [50, 50], false, false],
  ['at 10 h', 10, 10, [54, 54], true, true],
  ['at 19 h', 19, 10, [54, 54], true, true],
  ['after the clock', 20, 10, [50, 50], false, false],
  ['cooling within the band', 12, 0, [54.5, 54], false, false],
  ['warming within the band', 12, 0, [53, 54], true, true],
  ['below the band', 12, 0, [54, 52], true, false],
  ['above the set point with a draw', 12, 10, [56, 56], false, true],
])('%s', (_, hour, draw, past, base, backup) => {
  const zone = [100, ...past, 54];
  expectNear(value('FR_LAHE_BASE', hour, draw, [[...zone, 20]], 1, 1, 2), base ? 136.3 : 0, 1e-9);
  expectNear(value('FR_LAHE_BACKUP', hour, draw, [zone], 1, 1, 2), backup ? 116.3 : 0, 1e-9);
});
