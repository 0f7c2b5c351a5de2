import { AUTOMATIC_USE } from '../../../src/methods/be-per/tables/blind-use-automatic';
import { MANUAL_USE } from '../../../src/methods/be-per/tables/blind-use-manual';
import { sum } from '../../../src/core/numbers';
import { testCases } from '../../support/cases';
import { expectNear } from '../../support/expect';

// Each expected value is worked out from the figures of its clause.

describe('overheating and cooling, §8', () => {
  // With 100 W/K and 5.4 MJ/K the exponent a is 2. July is 4.4 K below the set point.
  const losses = 100 * 4.4 * 2.6784;
  const july = (ratio) => [7, 100, 0, ratio * losses, 0, 5.4e6];
  testCases([
    ['QEXCESS_MONTH', july(1), losses / 3 / 100 / 0.0036],
    ['QEXCESS_MONTH', july(4), ((1 - 5 / 21) * 4 * losses) / 100 / 0.0036],
    ['QEXCESS_MONTH', july(0), 0],
    ['QCOOL_PRINC_MONTH', july(2), (2 - 6 / 7) * losses],
    ['QCOOL_PRINC_MONTH', july(0.5), (0.5 - 3 / 7) * losses],
    ['QCOOL_PRINC_MONTH', july(0.399), 0],
    ['QCOOL_PRINC_MONTH', july(0), 0],
    ['P_COOL', [1000], 0],
    ['P_COOL', [9000], 1],
    ['P_COOL', [0, 'yes'], 1],
    ['F_GEO_GROUND', [1000, 8000], 0.5],
    ['F_GEO_GROUND', [1000, 0], 1],
    ['F_GEO_SLAB', [7, 2678.4, 20], (0.9 * 20 * 4.66 * 0.8 * 4.5 ** 0.95) / 1000],
    ['F_GEO_SLAB', [3, 100, 20], 0],
    ['F_GEO_SLAB', [7, 0, 20], 0],
    ['HV_INF', [400, null, 'cooling'], 0],
    ['HV_INF', [400, 5, 'overheating'], 27.2],
    ['HV_INF', [400, 5, 'overheating', 'very low'], 0],
    ['HV_INF', [400, 5, 'cooling', 'very low'], 27.2],
    ['HV_FREE', ['maximal', 100], 37.4],
    ['V_HYG', [500, null, null, null, 'cooling'], (0.2 + 0.5 / Math.E) * 500],
  ]);
});

describe('blinds and solar walls, §7.10', () => {
  testCases([
    ['F_BLIND', ['integrated'], 0.6],
    ['F_BLIND', ['internal', 0.7, 0.6], /at least g_combined/],
    ['A_BLIND', [7, 'fixed', 'heating', 0, 90], 1],
    ['A_BLIND', [7, 'automatic', 'heating', 0, 90], 0],
    ['A_BLIND', [1, 'manual', 'cooling', 180, 90], 0.2],
    ['A_BLIND', [7, 'automatic', 'overheating', 0, 120], 0.55],
    ['A_BLIND', [7, 'automatic', 'cooling', 0, 90], 0.45],
    ['A_BLIND', [7, 'automatic', 'cooling', 180, 90], 0],
    ['A_BLIND', [7, 'automatic', 'overheating', 195, 90], (0.01 + 0.19) / 2],
    ['A_BLIND', [7, 'manual', 'overheating', 15, 75], (0.63 + 0.33 + 0.6 + 0.34) / 4],
    ['A_BLIND', [12, 'manual', 'overheating', -30, 45], 0.32],
    ['G_EFF', [7, -90, 0.5, 0.6, 0.96, 0.7, 0.17], (0.5 + 0.012 * 0.6) / 2],
    ['G_EFF', [7, 22.5, 0.5, 0.6, 0.96, 0.7, 0.17, 0.9], (0.9 * (0.5 - 0.065 * 0.6) * 1.17) / 2],
  ]);

  test.each([
    ['C1', MANUAL_USE, 347.3],
    ['C2', AUTOMATIC_USE, 454.41],
  ])('the cells of tables %s sum as in the text', (_, { values }, total) => {
    expectNear(sum(values.slice(1).flat(2)), total, 1e-9);
  });
});

describe('the multiplier and heat recovery, annexes B and G', () => {
  const units = [
    [300, 100, 50],
    [300, 100, 0],
    [0.8, 0.6, 0],
    ['yes', 'no', 'no'],
  ];
  const bypass = ['partial', 'full', null];
  testCases([
    ['R_NAT_EXHAUST', [200], 0.225],
    ['R_MECH', [200, 'not measured'], 0.38],
    ['R_MECH', [200, '100 to 120 %', null, 100], 0.18],
    ['R_MECH', [200, 'some over 120 %', 220], 0.18],
    ['R_MECH', [200, 'some over 120 %', 400], 0.38],
    ['R_MECH', [200, 'some under 100 %', 200, 4], 0.22],
    ['M_ZONE', ['A', 0.2, 0.225], 1.5],
    ['M_ZONE', ['B', 0.38, 0.225], 1.5],
    ['M_ZONE', ['C', 0.2, 0.38], 1.5],
    ['M_ZONE', ['D', 0.38, 0.38, 300, 200], 1.5],
    ['M_ZONE', ['A', 0.02, 0.21], 1 + 0.115 / 0.425],
    ['M_ZONE', ['A', 0.2, 0.5], 1.5],
    ['M_ZONE', ['D', 0.1, 0.3, 300, 200], 1 + 0.1 / 0.38],
    ['M_ZONE', ['D', 0.1, 0.3], /required_supply/],
    ['R_PREH', [300, 300, 0.8, 'yes', 'cooling'], 0.24],
    ['R_PREH', [300, 300, 0.8, 'yes', 'cooling', 'full'], 1],
    ['R_PREH', [...units, 'overheating', bypass], (450 - 114) / 450],
    ['R_PREH', [...units, 'heating', bypass, [1, 2, 2], 2], (150 - 51) / 150],
    ['R_PREH', [...units, 'heating', bypass, [1, 2, 2], 3], 1],
    ['ETA_TEST', [25, 9, 5, 22], 0.825],
    ['ETA_TEST', [25, 9, 5, 22, 'outdoor and extract', 136, 200, 100], (15 + 17) / 2 / 19],
  ]);
});

describe('pre-cooling, §B.3 and §11.3', () => {
  const air = (0.34 * 200) / (1160 * 0.5);
  const printed = ((0.4 * 13.5) / -0.6 - air * 18.6) / (1 - air + 1 / -0.6);
  testCases([
    ['THETA_SOIL', [7, 10, 'yes'], (15.5 + 13.5 + 11.9 + 10.9 + 60) / 10],
    ['THETA_SOIL', [7, 8], 10],
    ['THETA_SOIL', [7, 2, 'yes'], /at least 4 m/],
    ['E_WT', [0.3, 0.026, 80, 0.003, 0.4, 'yes', 2, 0.4], 0.6547272],
    ['PHI_SOIL_WATER', [0.3, 0.026, 80, 'yes', 2], 0.03967715],
    ['R_PRECOOL_SOIL', [7, 0.4, 0.5, 200, 2], 1 - (0.7 * (printed - 18.6)) / 4.4],
    ['R_PRECOOL_SOIL', [7, 1, 0.5, 200, 0.5], 1 + (0.35 * 1.8) / 4.4],
    ['R_PRECOOL_SOIL', [1, 1, 0.5, 200, 2], 1],
    ['W_PRECOOL_SOIL', [1, 2, 240, 2], 0],
  ]);
});
