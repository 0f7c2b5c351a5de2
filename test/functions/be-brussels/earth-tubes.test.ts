import { MONTHS } from '../../../src/core/months';
import { expectClose } from '../../support/expect';
import { refusal, value } from '../../support/functions';

// Expected values are worked out from annex 5 of 2017; those with many digits, by a separate model-written script.

test('effectiveness of close parallel tubes, and of a laminar one', () => {
  expectClose(value('BRU_E_TUBE', 3000, 0.3, 50, 6, 0.01, 0.4, 0.7), 0.72049155);
  expectClose(value('BRU_E_TUBE', 15, 0.2, 40, 1, 0.005, 0.2), 0.95310977);
});

test('tubes 0.5 m apart or more behave as a single one', () => {
  const single = value('BRU_E_TUBE', 250, 0.2, 40, 1, 0.005, 0.2);
  for (const spacing of [0.7 - 1e-9, 0.7, 3])
    expectClose(value('BRU_E_TUBE', 500, 0.2, 40, 2, 0.005, 0.2, spacing), single);
});

test('the tubes run by the outdoor temperature without its 1 K, in steps at 0 and 2 K', () => {
  expect(MONTHS.map((month) => value('BRU_W_RUNNING', month, 2))).toEqual([
    0, 0, 0, 0.5, 1, 1, 1, 1, 0.5, 0, 0, 0,
  ]);
  // At 0.5 + 6/13 m the soil of July is at 15.6 °C, exactly 2 K below the air.
  expect(value('BRU_W_RUNNING', 7, 0.5 + 6 / 13)).toBe(0.5);
});

test('a non-residential unit has its own temperatures, and its time fraction scales the energy once', () => {
  expectClose(value('BRU_R_PRECOOL', 5, 0.8, 2, 25), 1 + (0.8 * (16 - 9.6)) / (25 - 16));
  expectClose(value('BRU_R_PRECOOL', 5, 0.8, 2, 25, 'natural'), 1 + (0.8 * (13.8 - 9.6)) / (25 - 13.8));
  expectClose(value('BRU_W_PRECOOL', 7, 3000, 0.3, 50, 6, 2.5, 0.3), 0.40113294);
  expectClose(value('BRU_W_PRECOOL', 7, 15, 0.2, 40, 1, 2), 0.00024362434);
  expect([value('BRU_R_PRECOOL', 1, 0.8, 2), value('BRU_W_PRECOOL', 1, 250, 0.2, 40, 1, 2)]).toEqual([1, 0]);
});

test('air too slow for the formula, and parallel tubes without a spacing, are refused', () => {
  expect(refusal('BRU_E_TUBE', 5, 0.2, 40, 1, 0.005, 0.2)).toMatch(/Re is 574/);
  expect(refusal('BRU_E_TUBE', 500, 0.2, 40, 2, 0.005, 0.2)).toMatch(/spacing is missing/);
});
