import fc from 'fast-check';
import { sum } from '../../../src/core/numbers';
import { expectClose, expectNear, SEEDED } from '../../support/expect';
import { refusal, value } from '../../support/functions';

/** 1 February 2021, as Excel counts days. */
const FEBRUARY = 44_228;

test.each([
  ['LU_U_EXTENSION', ['window', 'outside', 'yes'], 1.21],
  ['LU_COLD_PIPE_INSULATION', [80], 25],
  ['LU_AIR_SPEED_MAX', ['duct', 1000], 2.7],
  ['LU_AIR_SPEED_MAX', ['plant room', 10_000], 7.2],
  ['LU_FAN_EFFICIENCY_MIN', [100_000], 0.68],
  ['LU_CHARGING', ['pre-wired spaces', 3], 1],
  ['LU_CHARGING', ['charging points', 10], 0],
  ['LU_CHARGING', ['charging points', 20], 1],
  ['LU_CHARGING', ['charging points', 500], 25],
  ['LU_QP_ALLOWANCE', [2023, 50, 10], 0],
  ['LU_THETA_SUPPLY', [0, 20, 0.75], 16],
  ['LU_BLIND_USE', ['by irradiance', 'summer', 180, 90], 0.1],
  ['LU_BLIND_USE', ['by irradiance', 'winter', 90, 0], 0.21],
  ['LU_BLIND_USE', ['by irradiance', 'winter', 0, 90, 'yes'], 0],
  ['LU_NIGHT_COOLING', [0.3, 'light', 0.019], 0.3],
  ['LU_F_X', [8, 1.5, 'in the ground', 3], 1.58],
  ['LU_THETA_U', [1, 0.7, 'low'], 3],
  ['LU_DAYLIGHT_FACADE', [40, 60, 2, 2, 3, 6], 6 * 20],
  ['LU_DAYLIGHT_ROOF', [18, 20, 4, 60], 90],
  ['LU_PV_USE', [6, 'out of use', 24, 365, 1000, 1000], 0],
  ['LU_METERED_HEAT', [100_000, 0.05, 1, 0, 334, FEBRUARY], 95_000 / 0.81 + (5000 * 365) / 334],
  [
    'LU_METERED_MEAN',
    ['electricity', [73_000, 36_500, 36_500], 100, [100, 365, 630]],
    ((20_000 + 36_500 + 63_000) * 365) / 1095 / 100,
  ],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));

test.each([
  [90, 'A+'],
  [100, 'A'],
  [100.01, 'B'],
  [700, 'H'],
  [701, 'I'],
])('%d %% of the reference is class %s', (share, label) =>
  expect(value('LU_CLASS_FUNCTIONAL', share * 0.07, 7)).toBe(label),
);

const YEARS = [1000, 1000, 1000];

test.each([
  ['LU_METERED_MEAN', ['heat', [1000, 1000], 100], /last three/],
  ['LU_METERED_MEAN', ['heat', YEARS, 100, null, [0.9, 0.7, 0]], /vacancies average more than 0.5.*7.6.2/],
  ['LU_METERED_MEAN', ['electricity', YEARS, 100, null, [0.4, 0.4, 0.4]], /more than 0.34.*7.7.2/],
  ['LU_METERED_MEAN', ['heat', YEARS, 100, null, null, [0.5, 0.5, 0.1]], /cannot be completed/],
  ['LU_METERED_MEAN', ['electricity', YEARS, 100, [200, 200, 365]], /more than 9 months/],
  ['LU_METERED_HEAT', [1000, 0.05, 1, 0, 334], /first_day is missing/],
  ['LU_METERED_COMPLETED', [1000, 2000], /special is more than energy/],
  ['LU_SELF_USE_CREDIT', [0, 1.5, 100, 1.12], /chp_efficiency is missing/],
])('%s%j is refused', (id, args, message) => expect(refusal(id, ...args)).toMatch(message));

test('the wind formula gives the printed column for a hub at 30 m', () => {
  for (const [ratio, factor] of [
    [0.15, 0.964],
    [0.3, 0.773],
    [0.5, 0.615],
    [0.65, 0.537],
  ]) {
    expectNear(
      value('LU_WIND_USE', 'in use', 24, 365, 1000, 1000 * ratio, 0, 0.429 * 8760) / (1000 * ratio),
      factor,
      0.001,
    );
  }
});

test('with ample sun, the two periods use exactly the daytime share of the demand', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 365 }), (hours, days) => {
      const used = ['in use', 'out of use'].map((period) =>
        value('LU_PV_USE', 5, period, hours, days, 2400, 1e6),
      );
      expectClose(sum(used), 1230);
    }),
    SEEDED,
  );
});
