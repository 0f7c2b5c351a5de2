import { CASE_1, CASE_2, case3, CASE_4 } from '../../conduction/iso-10211';
import { expectClose, expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

describe('EN ISO 10211 case 1, half a column', () => {
  test.each([
    [0.7, [9.7, 13.4, 14.7, 15.1]],
    [0.6, [5.3, 8.6, 10.3, 10.8]],
    [0.5, [3.2, 5.6, 7.0, 7.5]],
    [0.4, [2.0, 3.6, 4.7, 5.0]],
    [0.3, [1.3, 2.3, 3.0, 3.2]],
    [0.2, [0.7, 1.4, 1.8, 1.9]],
    [0.1, [0.3, 0.6, 0.8, 0.9]],
  ])('temperatures at y = %f', (y, expected) => {
    expected.forEach((theta, i) => expectNear(value('THETA_POINT', CASE_1, 0.1 * (i + 1), y), theta, 0.1));
  });

  test('its flow is infinite, and is refused', () => {
    expect(refusal('HEAT_FLOW_2D', CASE_1)).toMatch(/row [23], meets row [23] .* infinite/);
  });
});

describe('EN ISO 10211 case 2, a roof panel', () => {
  test.each([
    ['A', 0, 47.5, 7.1],
    ['B', 500, 47.5, 0.8],
    ['C', 0, 41.5, 7.9],
    ['D', 15, 41.5, 6.3],
    ['E', 500, 41.5, 0.8],
    ['F', 0, 36.5, 16.4],
    ['G', 15, 36.5, 16.3],
    ['H', 0, 0, 16.8],
    ['I', 500, 0, 18.3],
  ])('point %s', (_, x, y, theta) =>
    expectNear(value('THETA_POINT', CASE_2, x / 1000, y / 1000), theta, 0.1),
  );

  test('the flow is within 0.1 % of the converged 9.492 W/m, so within 0.1 of 9.5', () => {
    expectClose(value('HEAT_FLOW_2D', CASE_2), 9.492, 0.001);
  });

  test('the coldest inside surface is at H', () => {
    expectNear(value('THETA_SI_MIN', CASE_2), 16.8, 0.1);
    expectNear(value('F_RSI', CASE_2), 16.8 / 20, 0.005);
  });
});

describe('EN ISO 10211 case 3, a balcony at a corner', () => {
  test('flows', () => {
    expectClose(value('HEAT_FLOW_3D', case3()), 46.09, 0.01);
    expectClose(value('HEAT_FLOW_AIR', case3(), 15), 13.89, 0.01);
    expectClose(value('HEAT_FLOW_AIR', case3(), 0), -59.98, 0.01);
  });

  test.each([
    ['lower room', case3(1, 0, 0), [0.399, 0.214]],
    ['upper room', case3(0, 1, 0), [0.223, 0.455]],
  ])('weights of the %s at the two coldest points', (_, model, weights) => {
    [1, 1.2].forEach((z, i) => expectNear(value('THETA_POINT', model, 0.2, 0.2, z), weights[i], 0.005));
  });

  test('coldest surfaces', () => {
    expectNear(value('THETA_SI_MIN', case3()), 11.32, 0.1);
    expectNear(value('THETA_SURFACE', case3(), 15), 11.11, 0.1);
    expectNear(value('THETA_POINT', case3(), 0.2, 0.2, 1), 11.32, 0.1);
  });
});

test('EN ISO 10211 case 4, an iron bar', () => {
  expectClose(value('HEAT_FLOW_3D', CASE_4), 0.54, 0.01);
  expectNear(value('THETA_SURFACE', CASE_4, 0, 'highest'), 0.805, 0.005);
  expect(value('GRID_CHANGE', CASE_4)).toBeLessThan(0.01);
});
