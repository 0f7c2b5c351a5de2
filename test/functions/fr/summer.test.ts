import { sum } from '../../../src/core/numbers';
import { HOURS } from '../../../src/methods/fr/summer/periodic-day';
import { expectNear } from '../../support/expect';
import { refusal, steps, value } from '../../support/functions';

const hourly = (id, ...args) => HOURS.map((hour) => value(id, hour, ...args));

test('a dwelling gains 90 Wh/m² a day', () => expect(sum(hourly('FR_INTERNAL_GAINS', 'dwelling'))).toBe(90));

test.each([
  ['long', 4, 16],
  ['medium', 6, 10],
  ['short', 8, 5],
])('%s presence starts at %d h solar and lasts %d hours', (occupancy, start, length) => {
  const occupied = hourly('FR_OCCUPIED', occupancy);
  expect([occupied.indexOf(1), sum(occupied)]).toEqual([start, length]);
});

test.each([
  [300, 'formula', -1.2],
  [800, 'formula', -4.5],
  [2000, 'formula', -4.5],
  [299, 'steps', 0],
  [450, 'steps', -1],
  [500, 'steps', -2],
  [800, 'steps', -3],
])('%d m by %s', (altitude, correction, expected) => {
  expectNear(
    value('FR_OUTDOOR', 9, 'Ea', altitude, correction) - value('FR_OUTDOOR', 9, 'Ea'),
    expected,
    1e-9,
  );
});

test('an east wall gets in the morning what a west wall gets in the afternoon', () => {
  const west = hourly('FR_IRRADIANCE', 'Eb', 90, 90).toReversed();
  hourly('FR_IRRADIANCE', 'Eb', 270, 90).forEach((east, index) => expectNear(east, west[index], 1e-9));
  expect(west[7]).toBeGreaterThan(400);
});

describe('masks of a south wall from 14 to 15 h', () => {
  const shading = (slope, ...masks) => value('FR_SHADING', 15, 'Eb', 0, slope, ...masks);
  const trace = Object.fromEntries(
    steps('FR_SHADING', 15, 'Eb', 0, 90).map((entry) => [entry.symbol, entry.value]),
  );
  const [height, bearing] = [trace.γ, trace.Φ].map((angle) => (angle * Math.PI) / 180);
  const rise = Math.tan(height) / Math.cos(bearing);

  test.each([
    ['an overhang', 90, [[0.5, 0.2, 2]], 1 - (0.5 * rise - 0.2) / 2],
    ['a fin on the sunny left', 90, [null, [0.5, null, null, null, 2]], 1 - (0.5 * Math.tan(bearing)) / 2],
    ['a fin on the right', 90, [null, [0, 0, 0.5, 0, 2]], 1],
    ['near masks on a roof', 45, [[5, 0, 1]], 1],
    ['a far wall just too high', 90, [null, null, [10 * rise + 0.01, 10]], 0],
    ['a far wall just low enough', 90, [null, null, [10 * rise - 0.01, 10]], 1],
    ['a high horizon to the west', 45, [null, null, null, [60, 0, 0, 0]], 0],
    ['a high horizon elsewhere', 45, [null, null, null, [0, 60, 60, 60]], 1],
    [
      'blank cells sent as 0',
      90,
      [
        [0, 0, 0],
        [0, 0, 0, 0, 0],
      ],
      1,
    ],
  ])('%s', (_, slope, masks, expected) => expectNear(shading(slope, ...masks), expected, 1e-9));
});

test.each([
  ['a quarter on the other side', [3, 1], [0, 180], 400],
  ['two sides within 80°', [2, 2], [10, 80], 400],
  ['two opposite sides', [2, 2], [-90, 90], 1000],
])('cross ventilation with %s', (_, areas, orientations, expected) => {
  expectNear(
    value('FR_WINDOW_FLOW', 1, areas, [1, 1], orientations, ['BR1', 'BR2'], ['no', 'no'], 'yes'),
    expected,
    1e-9,
  );
});

test.each([
  ['BR1', 'yes', [70, 70, 0]],
  ['BR2', 'yes', [0, 70, 0]],
  ['BR3', 'yes', [0, 0, 0]],
  ['BR3', 'no', [0, 70, 0]],
])('a window in %s, bedroom %s, by night, morning and day', (noise, bedroom, expected) => {
  expect([19, 6, 18].map((hour) => value('FR_WINDOW_FLOW', hour, 1, 1, 0, noise, bedroom))).toEqual(expected);
});

const steady = (flow, toAir) => HOURS.map(() => [20, flow, 0, 0, 0, 0, toAir]);
const SEALED = [450, 250, 16_500, 0, 0, 0, 0];

test('with ventilation alone, the air carries off the gains', () => {
  expectNear(value('FR_SUMMER_HOUR', 5, 'operative', SEALED, steady(100, 340)), 30, 1e-4);
});

test('without air flow, the gains cross the resistances in series', () => {
  const expected = 20 + 100 * (1 / 50 + (1 / 2.5 - 1 / 9.1) / 450);
  expectNear(value('FR_SUMMER_HOUR', 5, 'air', SEALED.with(6, 50), steady(0, 100)), expected, 1e-4);
});

test.each([
  ['a day that does not converge', SEALED, steady(0, 100), /do not converge/],
  ['heavy walls beyond H_ms', SEALED.with(6, 3000), steady(100, 0), /h_th.*B10/],
  ['a short day', SEALED, steady(100, 0).slice(1), /day has 23 hours/],
])('%s is refused', (_, room, day, message) => {
  expect(refusal('FR_SUMMER_HOUR', 1, 'air', room, day)).toMatch(message);
});

test('the warmest three hours may run past midnight', () => {
  expect(
    value(
      'FR_TOP_MAX',
      HOURS.map((hour) => (hour < 3 || hour === 24 ? 30 : 20)),
    ),
  ).toBe(30);
});
