import { roundHalfUp, roundUp } from '../../src/core/rounding';

test.each([
  [1.005, 2, 1.01],
  [34.5, 0, 35],
  [34.4999, 0, 34],
  [-0.125, 2, -0.13],
  [-0.001, 2, 0],
])('%d to %d decimals is %d', (value, decimals, expected) => {
  expect(roundHalfUp(value, decimals)).toBe(expected);
});

test.each([
  [63.0001, 64],
  [(0.1 + 0.2) * 100, 30],
  [-0.5, 0],
])('%d rounds up to %d', (value, expected) => {
  expect(roundUp(value)).toBe(expected);
});
