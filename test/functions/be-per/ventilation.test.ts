import { expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

test('leakage is 12 m³/(h·m²) when not measured', () => {
  expectNear(value('HV_INF', 100), 0.34 * 0.04 * 12 * 100, 1e-12);
});

test('the air change follows the unit, the flow the sector', () => {
  expectNear(value('V_HYG', 200, 1.2, 0.9, 500), (0.2 + 0.5 / Math.E) * 0.9 * 1.2 * 200, 1e-9);
});

test.each([
  ['balanced flows', [300, 300, 0.8], 1 - 0.85 * 0.8],
  ['more supply', [300, 200, 0.8, 'yes'], (300 - 0.76 * 200) / 300],
  ['more extract', [200, 300, 0.8, true], (200 - 0.76 * 200 + 100) / 300],
  [
    'a second, extract-only fan',
    [
      [200, 0],
      [200, 50],
      [0.8, 0],
      ['oui', null],
    ],
    (200 - 0.76 * 200 + 50) / 250,
  ],
  ['no recovery', [300, 250, 0], 1],
])('Eq. 157 with %s', (_, args, expected) => {
  expectNear(value('R_PREH', ...args), expected, 1e-12);
});

test('heat recovery without an extract flow is refused', () => {
  expect(refusal('R_PREH', 300, 0, 0.8)).toMatch(/flows_out, entry 1, is missing/);
});
