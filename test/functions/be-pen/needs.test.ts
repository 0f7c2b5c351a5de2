import fc from 'fast-check';
import { USE_NAMES } from '../../../src/methods/be-pen/tables/uses';
import { testCases } from '../../support/cases';
import { SEEDED } from '../../support/expect';
import { value } from '../../support/functions';

describe('heating', () => {
  testCases(
    [
      ['PEN_THETA_HEAT', ['offices', 1], 16.8],
      ['PEN_THETA_HEAT', ['offices', 2.8], 16.8],
      ['PEN_THETA_HEAT', ['offices', 15], 17.6566],
      ['PEN_THETA_HEAT', ['offices', 186], 21],
      ['PEN_THETA_HEAT', ['offices', 500], 21],
      ['PEN_THETA_HEAT', ['sports hall', 15], 13],
      ['PEN_THETA_HEAT', ['teaching', 15, 'annex X'], 19],
      // τ = 15 h and γ = 0.5, so η = 6/7.
      ['PEN_QHEAT_NET_MONTH', [1, 'lodging', 60, 40, 0.5 * 1580 * 2.6784, 5400], (4 / 7) * 1580 * 2.6784],
      ['PEN_QHEAT_NET_MONTH', [1, 'lodging', 60, 40, 2.501 * 1580 * 2.6784, 5400], 0],
      ['PEN_QHEAT_NET_MONTH', [7, 'sports hall', 60, 40, 100, 5400], 0],
      ['PEN_QHEAT_NET_MONTH', [8, 'teaching', 60, 40, 0, 1e6], 0],
      ['PEN_QHEAT_NET_MONTH', [8, 'teaching', 60, 40, 0, 1e6, 'annex X'], 140 * 2.6784],
      ['PEN_QHEAT_NET_MONTH', [1, 'technical', 60, 40, 0, 5400], 0],
      ['PEN_QHEAT_NET_MONTH', [1, 'offices', 0, 0, 10, 5400], 0],
    ],
    1e-5,
  );
});

// Expected values from a separate script written from §5.2.3, §5.4 and §5.6.3.
describe('cooling in July', () => {
  const part = (capacity = 300_000) => [1000, 80, 600, capacity];
  const july = (use, system, cooled, extra, precooling = 1, ...rest) => [
    7,
    use,
    system,
    cooled,
    part(),
    40_000,
    precooling,
    extra && [0.3, ...extra],
    ...rest,
  ];
  const stepOf = (quantity, [month, ...rest]) => [month, quantity, ...rest];
  const NEED = 'PEN_QCOOL_NET_MONTH';
  testCases(
    [
      [NEED, july('offices', 'D', 'yes', [2000, 0, 0, 0, 3000, 0], 1.3), 8766.595],
      [NEED, july('offices', 'D', 'yes', [0, 5000, 0, 0, 0, 4000]), 9589.199],
      [NEED, july('offices', 'C', 'yes', [0, 5000, 0, 0, 0, 0]), 9219.361],
      [NEED, july('offices', 'D', 'no', [0, 0, 4000, 9000, 0, 0]), 5540.578],
      [NEED, july('offices', 'D', 'no', [2000, 5000, 4000, 0, 3000, 4000]), 6406.565],
      ['PEN_COOLING', stepOf('day', july('offices', 'D', 'no', [2000, 5000, 0, 0, 0, 0])), 0.156416],
      ['PEN_COOLING', stepOf('night', july('offices', 'D', 'yes', [0, 5000, 0, 0, 0, 0])), 0.0422],
      ['PEN_COOLING', stepOf('temperature', july('lodging', 'A', 'no', null)), 26.6],
      [NEED, [7, 'offices', 'D', 'yes', part(10_000), 40_000], 19_145.748],
      [NEED, [7, 'offices', 'D', 'yes', part(2e6), 40_000], 10_018.528],
      [NEED, july('inpatient care', 'D', 'no', null), 17_625.544],
      [NEED, july('sports hall', 'D', 'no', null), 11_401.452],
      [NEED, july('teaching', 'D', 'no', [0, 5000, 0, 0, 0, 0], 1, 'annex X'), 25_412.301],
      [NEED, july('teaching', 'D', 'no', null), 0],
      [NEED, july('pool', 'D', 'no', null), 0],
      [NEED, [7, 'shop', 'A', 'no', [0, 0, 0, 1000], 500], 500],
      ['PEN_QCOOL_REF_MONTH', [7, 'shop', 'A', 0, 0, 500, 1000], 0],
      [NEED, july('shop', 'D', 'no', [1, 0, 0, 0, 0, 0]), /offices and teaching only/],
      [NEED, july('offices', 'A', 'no', [0, 1, 0, 0, 0, 0]), /system is natural/],
      [NEED, july('offices', 'D', 'yes', [0, 0, 1, 0, 0, 0]), /no active cooling/],
      [NEED, july('offices', 'D', 'no', [0, 1, 0, 1, 0, 0]), /both fans and windows/],
      [NEED, july('offices', 'D', 'no', [1, 0, 0, 0, 0, 0], 1, 'annex X'), /other than by fans at night/],
      [NEED, [7, 'shop', 'A', 'no', [1, 2, 3], 500], /part has 3 cells/],
    ],
    2e-5,
  );
});

test('a need lies between nothing and the gains, and grows with them', () => {
  const within = (max) => fc.integer({ min: 1, max });
  const uses = USE_NAMES.map((name) => (name === 'common' ? 'common: shop; teaching' : name));
  const parts = fc.tuple(within(5000), within(500), within(5000), within(1e6));
  fc.assert(
    fc.property(within(12), fc.constantFrom(...uses), parts, within(200_000), (month, use, part, gains) => {
      const need = (heat) => value('PEN_QCOOL_NET_MONTH', month, use, 'D', 'no', part, heat);
      expect(need(gains)).toBeGreaterThanOrEqual(0);
      expect(need(gains)).toBeLessThanOrEqual(gains);
      expect(need(2 * gains)).toBeGreaterThanOrEqual(need(gains) - 1e-6);
    }),
    SEEDED,
  );
});

describe('ventilation, gains and mass', () => {
  testCases([
    ['PEN_F_VENT', ['cooling', 'A', ['offices']], 1],
    ['PEN_F_VENT', ['cooling', 'C', ['cafeteria', 'lodging', 'offices'], [1, 2, 1], 1], 0.3],
    ['PEN_F_VENT', ['cooling', 'C', ['offices'], [1], 2], /no part in this group/],
    ['PEN_V_WINDOWS', ['tilting', 10], 510.516],
    ['PEN_C_NIGHT', ['fans', 0.15], 0.7],
    ['PEN_C_NIGHT', ['fans', 0.14], 1],
    ['PEN_R_FANS', ['C', 'yes'], 0],
    ['PEN_R_FANS', ['D', 'yes', 'yes'], 0.3],
    ['PEN_R_FANS', ['D', 'no'], 0.6],
    ['PEN_R_FANS', ['B', 'no'], 0.5],
    ['PEN_P_FANS_DEFAULT', ['A', 1000], 0],
    ['PEN_P_FANS_DEFAULT', ['C', 1000], 330],
    ['PEN_P_FANS_DEFAULT', ['B', 1000, 'yes'], 850],
    ['PEN_P_FANS', ['hygienic', 100, 1000, 0], 680],
    ['PEN_P_FANS', ['hygienic', 0, 1000, 3200, 'yes', 0.25], 0.8 * (650 + 50)],
    ['PEN_P_FANS', ['day', 100, 1000, 3200, 'yes', 0.25], 0.8 * (350 + 3150)],
    ['PEN_P_FANS', ['night', 100, 1000, 3200, 'yes', 0.25], 0.8 * 4300],
    // Eq. 346 as printed, with e_wt = 0.5 and 0.34·V/(1160·V_w) = 0.34.
    [
      'PEN_R_PRECOOL_SOIL',
      [7, 'D', 25, 0.5, 1, 1160, 2],
      1 - (0.7 * ((-13.5 - 0.34 * 17.8) / (1 - 0.34 - 2) - 17.8)) / 7.2,
    ],
    ['PEN_R_PRECOOL_SOIL', [1, 'D', 25, 0.5, 1, 1160, 2], 1],
    ['PEN_R_PRECOOL_EVAP', [7, 'D', 23, 'annex X'], 1 + (0.8 * 5) / 3.4],
    ['PEN_A_BLIND', [7, 'automatic', 'heating', 0, 90], 0.33],
    ['PEN_A_BLIND', [7, 'manual', 'cooling', 0, 90], 0.23],
    ['PEN_A_BLIND', [1, 'automatic and weekends', 'cooling', 15, 90], 0.695],
    ['PEN_A_BLIND', [1, 'fixed', 'heating', 180, 90], 1],
    ['PEN_D_FLOOR', ['light'], 55],
    ['PEN_D_FLOOR', ['medium'], 180],
    ['PEN_D_FLOOR', ['medium', 'no', 'yes'], 110],
    ['PEN_D_FLOOR', ['heavy'], 360],
    ['PEN_D_FLOOR', ['heavy', 'yes', 'yes'], 55],
    ['PEN_D_ACTIVE', [0.3, 1.7, 0.5, 0.01, 0.02], 0.09],
    ['PEN_D_ACTIVE', [0.2, 0.13, 0.4], 0.0325],
    ['PEN_D_ACTIVE', [0.2, 1.7, 0.4, 0.02, 0.5], 0],
  ]);
});
