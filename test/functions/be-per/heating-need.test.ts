import fc from 'fast-check';
import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { expectNear, SEEDED } from '../../support/expect';
import { refusal, value } from '../../support/functions';

const between = (min, max) => fc.double({ min, max, noNaN: true });

// Results of the TABULA/EPISCOPE calculator (www.episcope.eu), in kWh/m² a season.
test.each([
  ['BE.N.SFH.01.Gen', 305.70542, 27.6413, 1.07302, 0.93052, 279.9847],
  ['BE.N.SFH.06.Gen', 115.56661, 28.97574, 1.60711, 0.91662, 89.0068],
  ['BE.N.TH.04.Semi', 161.33871, 26.10916, 1.3605, 0.92868, 137.0916],
  ['BE.N.AB.06.Gen', 98.52032, 39.55916, 1.80838, 0.87547, 63.8874],
  ['AT.MT.TH.07.Gen', 71.39964, 43.31685, 3.18876, 0.90884, 32.0315],
])('TABULA dwelling %s', (_, losses, gains, a, eta, need) => {
  expectNear(value('ETA_UTIL', gains / losses, (a - 1) * 15), eta, 1e-5);
  // Scaled by 100, and with H chosen so that January's losses are the published ones.
  const h = (100 * losses) / ((18 - 3.2) * 2.6784);
  expectNear(value('QHEAT_NET_MONTH', 1, h, 0, 100 * gains, 0, (a - 1) * 54_000 * h) / 100, need, 0.001);
});

test.each([
  [0, 1],
  [0.5, 6 / 7],
  [1, 2 / 3],
  [2, 3 / 7],
  [1e9, 1e-9],
])('η at γ = %d and τ = 15 h', (gamma, eta) => {
  expectNear(value('ETA_UTIL', gamma, 15), eta, 1e-12);
});

test('η is continuous at γ = 1', () => {
  fc.assert(
    fc.property(between(0.1, 3000), between(-1e-9, 1e-9), (tau, offset) => {
      expectNear(value('ETA_UTIL', 1 + offset, tau), value('ETA_UTIL', 1, tau), 1e-8);
    }),
    SEEDED,
  );
});

test('the need drops to 0 when γ reaches 2.5', () => {
  const losses = 100 * (18 - 3.2) * 2.6784;
  const need = (gamma) => value('QHEAT_NET_MONTH', 1, 100, 0, gamma * losses, 0, 5.4e6);
  // With a = 2, the need is Q_L / (1 + γ + γ²).
  expectNear(need(2.499999), losses / 9.75, 1e-3);
  expect(need(2.500001)).toBe(0);
});

test('more insulation never raises the need', () => {
  const cases = [
    fc.constantFrom(...MONTHS),
    between(0.01, 0.5),
    between(0, 0.5),
    between(0, 8000),
    between(1e6, 2e8),
  ];
  fc.assert(
    fc.property(...cases, (month, thickness, added, gains, capacity) => {
      const need = (d) =>
        value('QHEAT_NET_MONTH', month, 300 * value('U_VALUE', d, 0.035), 80, gains, 0, capacity);
      expect(need(thickness + added)).toBeLessThanOrEqual(need(thickness) + 1e-9);
    }),
    SEEDED,
  );
});

test('table 1 sums to a year of 31.536 Ms and 243.0 K·Ms', () => {
  expectNear(sum(MONTHS.map((month) => value('T_MONTH', month))), 31.536, 1e-9);
  expectNear(sum(MONTHS.map((month) => (18 - value('THETA_E', month)) * value('T_MONTH', month))), 243, 0.05);
});

test('internal gains change branch at 192 m³, by the volume of the whole unit', () => {
  expectNear(value('QI_MONTH', 4, 192) / 2.592, 348.72, 1e-6);
  expectNear(value('QI_MONTH', 4, 192.000001) / 2.592, 348.64, 1e-5);
  expectNear(value('QI_MONTH', 4, 100, 400) / 2.592, (0.67 * 400 + 220) / 4, 1e-9);
  expect(refusal('QI_MONTH', 4, 500, 400)).toMatch(/more than the unit_volume/);
});

test.each([
  ['heavy', 123_000],
  ['slightly heavy', 55_000],
])('table 41: %s', (construction, perCubicMetre) => {
  expect(value('C_SEC', construction, 10)).toBe(10 * perCubicMetre);
});
