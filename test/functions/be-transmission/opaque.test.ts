import { expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

describe('published cases of EN ISO 6946', () => {
  // From the tests of becalib (Simone Aragno); the second layer is unventilated air.
  const thicknesses = [0.1, 0.1, 0.08, 0.12, 0.05, 0.02];
  const conductivities = [1.8, null, 0.35, 0.8, 0.035, 0.9];
  const withAir = (resistance) => [null, resistance, null, null, null, null];

  test('a wall', () => {
    expectNear(value('U_VALUE', thicknesses, conductivities, null, null, withAir(0.18)), 0.447, 0.001);
  });

  test('a floor', () => {
    expectNear(1 / value('U_VALUE', thicknesses, conductivities, 'down', null, withAir(0.22)), 2.315, 0.001);
  });

  // From the tests of Macquette.
  test('a floor over an unheated space', () => {
    expectNear(value('U_VALUE', 0.01, 2, 'down', 'inside'), 2.8986, 0.0001);
  });
});

test.each([
  ['horizontal', 'outside', 1.17],
  ['up', 'outside', 1.14],
  ['up', 'inside', 1.2],
  ['down', 'ground', 1.17],
])('1 m²·K/W with flow %s to the %s totals %d', (heatFlow, boundary, total) => {
  expectNear(value('U_VALUE', 0.04, 0.04, heatFlow, boundary), 1 / total, 1e-12);
});

test('ΔU is added to U', () => {
  expectNear(value('U_VALUE', 0.04, 0.04, null, null, null, 0.02), 1 / 1.17 + 0.02, 1e-12);
});

test.each([null, 0, ''])('rows of %j are skipped, in a row or a column', (blank) => {
  expectNear(value('U_VALUE', [[blank], [0.04], [blank]], [[blank, 0.04, blank]]), 1 / 1.17, 1e-12);
});

test.each([
  [[0.1, 0.1], [1, null], /conductivities, entry 2, is missing/],
  [[0.1, 0.1], [1, 0], /conductivities, entry 2, is missing/],
  [[0, 0.1], [1, 1], /thicknesses, entry 1, is missing/],
  [[0.1, 0.1], [1, 1, 1], /equal length/],
  [[0, 0], [0, 0], /thicknesses is empty/],
])('layers %j and %j are refused', (thicknesses, conductivities, message) => {
  expect(refusal('U_VALUE', thicknesses, conductivities)).toMatch(message);
});
