import fc from 'fast-check';
import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { expectClose, expectNear, SEEDED } from '../../support/expect';
import { refusal, steps, value } from '../../support/functions';

test.each([
  ['LU_U_MAX', ['wall', 'outside', 'inside insulation'], 0.4],
  ['LU_U_MAX', ['window', 'outside', 'large shop window'], 1.3],
  ['LU_U_MAX', ['roof', 'slightly heated room'], 0.35],
  ['LU_U_MAX', ['wall', 'outside', null, 'functional', 'yes'], 0.45],
  ['LU_U_ROUNDED', ['window', 1.505], 1.51],
  ['LU_PIPE_INSULATION', [120, null, 'yes'], 200],
  ['LU_PIPE_INSULATION', [22, null, null, 'functional', 'yes'], 30],
  ['LU_Q_L_MAX', ['low-energy house', 'no', 'yes'], 0.325],
  ['LU_TS_MAX', ['light', 0.5], 0.062],
  ['LU_TS_MAX', ['heavy', 8], 0.0964 * 8 ** -0.2302],
  ['LU_SUMMER_WEIGHT', [135, 90], 1],
  ['LU_SUMMER_WEIGHT', [-136, 61], 0.4],
  ['LU_SUMMER_WEIGHT', [180, 60], 1.4],
  ['LU_G_TOT', ['solar double U 1.2 g 0.37', 'film', 'yes'], 0.26 * 0.8],
  ['LU_F_THETA', ['floor', 'ground', 0.6, 3, 10], 0.44],
  ['LU_F_THETA', ['floor', 'ground', 0.61, 0, 10.1], 0.3],
  ['LU_V_LM', [400, null, 50], 140],
  ['LU_I_S', [1, -90, 90], 22],
  ['LU_I_S', [1, 180, 30], 29],
  ['LU_I_S', [1, -20, 90, 'yes'], Math.sqrt(48 * 32)],
  ['LU_F_SHADE', ['horizon', 0, 90], 0.95],
  ['LU_F_SHADE', ['horizon', 0, 90, 60], 0.43],
  ['LU_F_SHADE', ['side fin', 0, 90, 30, 45], 0.94 * 0.85],
  ['LU_F_SHADE', ['side fin', 90, 90, null, 45], 1],
  ['LU_F_ZE', ['night and weekend', 100, 0, 100], 0.875],
  ['LU_F_G', ['reference room', 'yes'], 1],
  ['LU_C_H', ['base', 'heat pump and boiler', 'yes', 'yes'], 1],
  ['LU_C_H', ['peak', 'CHP and boiler', 'no', 'yes'], 0.3],
  ['LU_E_H', ['standard boiler', 50, '90/70', 'inside'], 1.3],
  ['LU_E_H', ['gas direct expansion heat pump', 150, '35/28', 'inside'], 0.54],
  ['LU_QH_V', [20_000, 'supply air', 'inside', 'inside'], 0.7],
  ['LU_C_WW_SOLAR', [3001, 'with circulation', 'outside'], 0.39],
  ['LU_QWW_V', [200, 'trace heating', 'outside'], 4.15],
  ['LU_AUX_WW_V', [200, 'trace heating', 'outside'], 4.15],
  ['LU_E_WW_EXISTING', ['instantaneous gas', 'flats', 'no', 'good'], 1.55],
  ['LU_E_P', ['pellets', null, null, 'functional'], 0.2],
  ['LU_KWH', ['natural gas', 11_100, 'gross kWh'], 10_000],
  ['LU_PV_YEAR', [1, 'organic', 'well ventilated', -45, 35], 1043.4 * 0.88 * 1.08],
  ['LU_QE_REF', ['hot water', 'flats', 1000, 0, 'to 2016'], (20.8 + 3.6 + 0.5) * 1.1],
  ['LU_QE_REF', ['hot water', 'house', 750, 0], (13.9 + 1.7 + 0.6) * 0.43 * 1.11],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));

test.each([
  ['LU_U_MAX', ['roof', 'outside', 'inside insulation'], /for walls and floors/],
  ['LU_F_THETA', ['floor', 'ground', 0.2], /area_over_perimeter is missing/],
  ['LU_F_THETA', ['wall', 'slightly heated room'], /enter a calculated one.*Table 9/],
  ['LU_V_NATURAL', [100, 150], /more than the whole air volume/],
  ['LU_G_STANDARD', ['coated'], /maker’s g/],
  ['LU_C_H', ['base', 'CHP and boiler', 'yes'], /no shares with solar/],
  ['LU_E_H', ['air heat pump', 150, '70/55', 'inside'], /DIN V 4701-10/],
  ['LU_QWW_V', [501, 'without circulation', 'inside'], /stops at 500 m²/],
  ['LU_C_WW_SOLAR', [301, 'without circulation', 'inside'], /stops at 300 m²/],
  ['LU_E_WW_EXISTING', ['heat pump', 'flats', 'no', 'good'], /with circulation only/],
  ['LU_E_P', ['district with waste heat', 0.7, 0.4], /more than 1/],
  ['LU_QE_METERED', [[9000, 9000], [0, 0], [1, 1], 100], /at least three/],
])('%s%j is refused', (id, args, message) => expect(refusal(id, ...args)).toMatch(message));

test.each([
  ['LU_CLASS', ['primary energy', 'flats', 45.5], ['primary energy', 'flats', 45]],
  ['LU_F_THETA', ['wall', 'ground', 0.7, 0.5], ['wall', 'ground', 0.5, 0.5]],
  ['LU_AUX_H', ['logs', 150], ['pellets indirect', 150]],
  ['LU_E_WW', ['ice store heat pump', 150], ['ground heat pump', 150]],
  [
    'LU_E_H_EXISTING',
    ['district heat or CHP', 'flats', 120, 'good'],
    ['district heat or CHP', 'flats', 150, 'good'],
  ],
])('%s tells of its doubtful figure only where it reads it', (id, reads, avoids) => {
  const doubts = (args) => steps(id, ...args).filter(({ kind }) => kind === 'suspect').length;
  expect([doubts(reads), doubts(avoids)]).toEqual([1, 0]);
});

test('the climate adds up to 4246 K·d and to the yearly irradiations', () => {
  const overYear = (daily) => sum(MONTHS.map((month) => value('LU_DAYS', month) * daily(month)));
  expectNear(
    overYear((month) => 20 - value('LU_THETA_E', month)),
    4246,
    0.05,
  );
  for (const [orientation, slope, total] of [
    [0, 0, 1043.4],
    [0, 90, 843.19],
    [180, 90, 367.9],
  ]) {
    expectNear(0.024 * overYear((month) => value('LU_I_S', month, orientation, slope)), total, 0.005);
  }
});

test('the power laws meet the table of summer limits to 0.1 point', () => {
  for (const construction of ['light', 'medium', 'heavy']) {
    for (const ratio of [1, 1.5, 2, 3, 5])
      expectNear(
        value('LU_TS_MAX', construction, ratio + 1e-6),
        value('LU_TS_MAX', construction, ratio),
        0.001,
      );
  }
});

test('poor control leaves a tenth of the loss even in July', () => {
  expectClose(value('LU_QH_MONTH', 7, 100, 0, 5000, 30_000, 150, 'none', 0.9), 0.1 * 0.024 * 100 * 3.1 * 31);
});

test('the months of an array add up to its year', () => {
  fc.assert(
    fc.property(fc.integer({ min: -360, max: 360 }), fc.integer({ min: 0, max: 90 }), (orientation, slope) =>
      expectClose(sum(MONTHS.map((month) => value('LU_PV_MONTH', month, 5000, orientation, slope))), 5000),
    ),
    SEEDED,
  );
});
