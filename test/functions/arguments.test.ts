import { t } from '../../src/core/text';
import { number, optional } from '../../src/functions/arguments';
import { outcome, refusal, steps, value } from '../support/functions';

test.each([
  ['0,035', 0.035],
  [' 1 250,5', 1250.5],
  ['1\u202f250', 1250],
  ['1.250,5', 1250.5],
  ['1,250.5', 1250.5],
  ['1.250.000', 1_250_000],
  ['2,5e2', 250],
])('the text "%s" is read as %d', (text, expected) => {
  expect(value('C_SEC', 'light', text)).toBeCloseTo(37_000 * expected, 6);
});

test.each(['1,250', '1.250'])('the text "%s" is refused as ambiguous', (text) => {
  expect(refusal('C_SEC', 'light', text)).toMatch(/volume is the text .* thousands or decimals/);
});

test.each(['12 m³', '1,2,3', '1 25', '0x10', 'Infinity', '50%'])('the text "%s" is no number', (text) => {
  expect(refusal('C_SEC', 'light', text)).toMatch(/volume is .* not a number/);
});

test.each(['Semi-Heavy', 'semi heavy', 'MI-LOURD', ' halfzwaar '])('"%s" is a choice', (word) => {
  expect(value('C_SEC', word, 1)).toBe(87_000);
});

test.each([2, '2', 'February', 'FEVRIER', 'févr.', 'februari', 'feb'])('%s is February', (month) => {
  expect(value('THETA_E', month)).toBe(3.9);
});

test.each([13, 0, 1.5, 'Smarch', true])('%s is no month', (month) => {
  expect(outcome('THETA_E', month)).toEqual({
    error: '#VALUE!',
    message: expect.stringMatching(/month is .*1 to 12/),
  });
});

test('a wrong word lists the right ones', () => {
  expect(refusal('C_SEC', 'concrete', 500)).toContain('"heavy", "semi-heavy", "slightly heavy", "light"');
});

test.each([
  ['U_VALUE', [140, 0.035], /thicknesses, entry 1, is 140.*not millimetres/],
  ['ETA_UTIL', [0.5, 54_000], /tau is 54000.*not seconds/],
  ['G_MONTH', [60], /g is 60.*not per cent/],
  ['ETA_UTIL', [[1, 2], 15], /gamma must be a single value/],
  ['ETA_UTIL', [null, 15], /gamma is missing/],
  ['ETA_UTIL', [1, 15, 3], /at most 2 arguments/],
])('%s(%j) names the slip', (id, args, message) => {
  expect(refusal(id, ...args)).toMatch(message);
});

test('an argument cannot be optional where a blank would pass for 0', () => {
  const temperature = number(t('Temperature', 'Température'), { unit: '°C', min: -20, max: 40 });
  expect(() => optional(temperature, 18)).toThrow(/cannot be optional/);
});

test('the steps name each default in use with its clause', () => {
  const defaults = steps('V_HYG', 560, null, 0.9).filter(({ kind }) => kind === 'default');
  expect(defaults).toEqual([
    expect.objectContaining({
      symbol: 'm',
      value: 1.5,
      clause: expect.objectContaining({ clause: '7.8.6' }),
    }),
  ]);
});
