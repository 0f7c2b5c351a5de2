import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { testCases } from '../../support/cases';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';

// Each expected value is worked out from the figures of its clause. April lasts 2.592 Ms at 9.2 °C.

test('up to 192 m³, a bath and a sink need 80 W', () => {
  const needs = MONTHS.flatMap((month) =>
    ['bath', 'sink'].map((tap) => value('QWATER_NET_MONTH', month, tap, 150)),
  );
  expectClose(sum(needs), 2522.88);
});

describe('taps, pipes and loops, §7.3, §9.3 and annex E', () => {
  const loop = [
    [10, 5, null],
    [4, 2, null],
    ['inside', 'unheated space', null],
  ];
  const loss = (10 * 42) / 4 + (5 * (60 - 14.68)) / 2;
  testCases([
    ['QWATER_NET_MONTH', [4, 'sink', 392, 2, 0.8], 0.8 * 13.5 * 2.592],
    ['ETA_TUBING', ['bath', 10], 10 / 11],
    ['ETA_TUBING', ['bath', 10, 0.5], 100 / 120],
    ['ETA_TUBING', ['sink', 0], 1],
    ['QWATER_OTHER_MONTH', [4, 'dwelling', 292], 86 * 1.05 * 2.592],
    ['QWATER_OTHER_MONTH', [4, 'bath', 2], 426 * 1.05 * 2.592],
    ['QWATER_OTHER_MONTH', [4, 'kitchen', 10], 305.3 * 1.25 * 2.592],
    ['R_PIPE', [0.02, 'outside'], 1 / (0.5 * Math.PI)],
    [
      'R_PIPE',
      [0.05, 'outside', 0.025, 0.03, 0.8],
      Math.LN2 / (0.06 * Math.PI) + Math.log(16 + Math.sqrt(255)) / (4 * Math.PI),
    ],
    ['R_PIPE', [22, 'inside'], /not millimetres/],
    ['R_PIPE', [0.02, 'inside', 0.02], /conductivity is missing/],
    ['R_DUCT', [0.2, 0.3, 'inside'], 0.125],
    ['N_EXC', [100], 1],
    ['ETA_CIRC', [4, 900, ...loop], 900 / (900 + 2.592 * 2 * loss)],
    ['ETA_CIRC', [4, 900, ...loop, 'without fittings'], 900 / (900 + 2.592 * 1.3 * loss)],
    ['ETA_CIRC', [4, 0, ...loop], 1],
    ['ETA_CIRC', [4, 900, [10, 5], [4, null], ['inside', 'inside']], /resistances, entry 2/],
    ['PHI_DISTR', [4, 60, ...loop, 'with fittings'], (1.1 * 5 * (60 - 14.68)) / 2],
    ['P_PUMP_CIRC', loop, 25],
    ['P_PUMP_CIRC', [...loop, null, 'yes'], 70],
  ]);
});

describe('water heaters, §10.3.3', () => {
  const standing = (31 + 16.66 * 2000 ** 0.4) * 2.592;
  testCases([
    ['ETA_WH', ['A+++', 'XXL'], 213],
    ['ETA_WH', ['F', '3XS'], 19],
    ['ETA_GEN_WATER', ['gas'], 0.22],
    ['ETA_GEN_WATER', ['oil', null, 'yes', 'yes'], 0.32 * 1.02],
    ['ETA_GEN_WATER', ['electricity', 37], 0.925],
    ['ETA_GEN_WATER', ['gas', 0.84], /per cent, not a fraction/],
    ['ETA_GEN_WATER', ['pellets', 80], /§10.3.3.2/],
    ['ETA_STOR_WATER', [4, 500], 500 / (500 + standing)],
    ['ETA_STOR_WATER', [4, 500, null, 243], 500 / (500 + (31 + 16.66 * 9) * 2.592)],
    ['ETA_STOR_WATER', [4, 500, 50, null, 'bivalent'], 500 / (500 + 20 * 2.592)],
    ['ETA_STOR_WATER', [4, 500, 50, null, 'monovalent'], 1],
    ['ETA_WATER_FLAT', ['combustion', 'no'], 0.5],
    ['ETA_WATER_FLAT', ['combustion', 'yes'], 0.45],
    ['ETA_WATER_FLAT', ['electric resistance', 'yes'], 0.7],
    ['ETA_WATER_FLAT', ['external heat', 'yes'], 0.92],
    ['ETA_WATER_FLAT', ['cogeneration', 'yes', 0.573], 0.523],
    ['ETA_WATER_COLLECTIVE', ['indirect under 10 mm'], 0.37],
    ['ETA_WATER_COLLECTIVE', ['directly heated', 'yes'], 0.5],
  ]);
});

describe('solar thermal, §10.4', () => {
  testCases([
    ['COLLECTOR_DEFAULT', ['heat-pipe tubes', 'IAM'], 0.89],
    ['H_AS_LOOP', [10, 1.25, 0.01, 500, 'yes'], 10 * 2.65 * 2.5 ** 0.25],
    ['H_AS_STOR', [500, 'no', 2], 2],
    ['H_AS_STOR', [3125, 'no', 2], (16.66 + 8.33 * 25) / 45],
    // X and Y of Eq. 373 and 376 share both demands above 6 m², and the tank's loss is shared likewise.
    ['F_AS_WATER', [4, 600, 3000, 2400, 12, 75, 4, 'unheated space'], 0.3322829],
    ['F_AS_WATER', [4, 600, 3000, 800, 4, 27.8, 2.4, 'inside'], 0.439345],
    ['F_AS_WATER', [4, 0, 0, 800, 4, 27.8, 2.4, 'inside'], 0],
    ['F_AS_WATER', [7, 300, 0, 5000, 4, 27.8, 2.4, 'inside'], 1],
    ['F_AS_WATER', [12, 600, 0, 10, 4, 27.8, 2.4, 'inside'], 0],
    ['F_AS_HEAT', [4, 600, 3000, 2400, 6, 75], 0],
    ['F_AS_HEAT', [7, 600, 0, 2400, 12, 75], 0],
  ]);
});
