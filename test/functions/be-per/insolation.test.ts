import fc from 'fast-check';
import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { HIGH_OBSTACLE_FACTORS } from '../../../src/methods/be-per/tables/high-obstacles';
import { expectClose, expectNear, SEEDED } from '../../support/expect';
import { steps, value } from '../../support/functions';
import { GAS_HOUSE_INSOLATION } from '../../templates/heating/gas-house';

const year = (...plane) => MONTHS.map((month) => value('INSOLATION', month, ...plane));
const part = (symbol, ...args) => steps('INSOLATION', ...args).find((step) => step.symbol === symbol).value;
const angle = (min, max) => fc.double({ min, max, noNaN: true });
const anyMonth = fc.constantFrom(...MONTHS);

test('an open horizontal plane gets table 1', () => {
  expectClose(
    year(0, 0),
    [71.4, 127, 245.5, 371.5, 510, 532.4, 517.8, 456.4, 326.2, 194.2, 89.6, 54.7],
    1e-4,
  );
});

test.each(GAS_HOUSE_INSOLATION)(
  'orientation %d, slope %d agrees with a separate calculation',
  (orientation, slope, expected) => {
    expectClose(year(orientation, slope, 25), expected);
  },
);

test('the default obstacle hides the sun from November to January', () => {
  expect(MONTHS.filter((month) => part('I_s,dir', month, 0, 90, 25) === 0)).toEqual([1, 11, 12]);
});

test.each([
  [[90], 1],
  [[90, 30], 0.5],
  [[90, 0, 60], 0.5],
  [[90, 0, 0, 45, 45], 0.5],
  [[90, 60, 90, 120, 120], 0],
])('the open sky of Eq. 203 for %j is %d', (angles, share) => {
  expectNear(part('c_n', 6, 0, ...angles), share, 1e-12);
});

test('a plane facing down gets the reflected sun alone', () => {
  expectNear(value('INSOLATION', 6, 0, 180), 0.2 * 532.4, 1e-9);
});

test('an overhang of 45° leaves the December sun, whose altitude stays under 16°, and cuts that of June', () => {
  expect(part('I_s,dir', 12, 0, 90, 0, 45)).toBe(part('I_s,dir', 12, 0, 90));
  expect(part('I_s,dir', 6, 0, 90, 0, 45)).toBeLessThan(0.1 * part('I_s,dir', 6, 0, 90));
});

test('the left fin of a west window stands to the south and takes all of its winter sun', () => {
  expect(part('I_s,dir', 12, 90, 90, 0, 0, 80, 0)).toBe(0);
  expect(part('I_s,dir', 12, 90, 90, 0, 0, 0, 80)).toBe(part('I_s,dir', 12, 90, 90));
});

test('east mirrors west', () => {
  const cases = [
    anyMonth,
    angle(0, 180),
    angle(0, 180),
    angle(0, 60),
    angle(0, 80),
    angle(0, 80),
    angle(0, 80),
  ];
  fc.assert(
    fc.property(...cases, (month, orientation, slope, obstacle, overhang, left, right) => {
      const west = value('INSOLATION', month, orientation, slope, obstacle, overhang, left, right);
      expectNear(
        value('INSOLATION', month, -orientation, slope, obstacle, overhang, right, left),
        west,
        1e-9,
      );
    }),
    SEEDED,
  );
});

test('270° is east', () => {
  expect(year(270, 90, 70)).toEqual(year(-90, 90, 70));
});

describe('above an obstacle angle of 60°', () => {
  test('the C0 tables sum as printed', () => {
    expectNear(sum(HIGH_OBSTACLE_FACTORS.values.slice(1).flat(2)), 40.96, 1e-9);
  });

  test.each([
    ['south wall', 0, 90, 0.2],
    ['west wall', 90, 90, 0.08],
    ['east wall', -90, 90, 0.11],
    ['between north and north-east, beyond 90°', -157.5, 120, (0.12 + 0.11) / 2],
    ['west, between 0° and 30°', 90, 15, (0.21 + 0.14) / 2],
  ])('Eq. 207 halves the June factor at 75°: %s', (_, orientation, slope, factor) => {
    expectClose(
      value('INSOLATION', 6, orientation, slope, 75),
      (factor / 2) * value('INSOLATION', 6, orientation, slope),
    );
  });
});
