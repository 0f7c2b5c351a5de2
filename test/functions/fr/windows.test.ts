import { roundHalfUp } from '../../../src/core/rounding';
import {
  ROOFLIGHT_SHEETS,
  ROOFLIGHT_UPSTANDS,
  ROOFLIGHTS,
} from '../../../src/methods/fr/glazing/tables/rooflights';
import { expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';
import { DELTA_R, U_JN, U_WS } from './printed-shutters';

test.each([
  ['FR_UWS', U_WS],
  ['FR_UJN', U_JN],
])('%s reproduces its 72 printed values', (id, table) => {
  expect(table).toHaveLength(18);
  expect(table.map(([uW]) => [uW, ...DELTA_R.map((added) => roundHalfUp(value(id, uW, added), 1))])).toEqual(
    table,
  );
});

// The tables of double rooflights fit a central profile with Ψ_2 = 3, which the text does not print.
test.each([
  ['single 1 x 1', 1, 4, 0],
  ['single 2 x 2', 4, 8, 0],
  ['double 1.5 x 1.5', 2.25, 6, 1.5],
  ['double 2 x 3', 6, 10, 2],
])(
  'the formula and the look-up give the 75 printed values of a %s rooflight',
  (size, area, perimeter, profile) => {
    const grid = (cell) => ROOFLIGHT_UPSTANDS.map((psi) => ROOFLIGHT_SHEETS.map((uT) => cell(psi, uT)));
    const calculated = (psi, uT) =>
      value('FR_UW_ROOFLIGHT', uT, area, [psi, profile && 3], [perimeter, profile], area);
    expect(grid((psi, uT) => roundHalfUp(calculated(psi, uT), 1))).toEqual(ROOFLIGHTS[size].rows);
    expect(grid((psi, uT) => value('FR_UW_ROOFLIGHT_TABLE', size, psi, uT))).toEqual(ROOFLIGHTS[size].rows);
  },
);

test.each([0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1])('table L is the mean of glass and frame at %d', (share) => {
  expect(value('FR_UW_SHOP', share)).toBe(roundHalfUp(5.8 * share + 7 * (1 - share), 1));
});

test.each([
  ['plain', 2.7 + 0.82],
  ['coated', 1.7 + 1.61],
  ['double row', 1.7 + 0.82],
])('the worked example of %s glass blocks', (block, expected) => {
  expectNear(value('FR_UW_BLOCKS', block, 1.1264, 7.52, 10, 3.96, 45), expected, 0.005);
});

test.each([
  ['FR_SHUTTER_CLASS', [35, 0, 0], 1],
  ['FR_SHUTTER_CLASS', [1, 0, 0, 'yes'], 1],
  ['FR_SHUTTER_CLASS', [5, 5, 5], 2],
  ['FR_SHUTTER_CLASS', [0.1, 0.2, 7.7], 3],
  ['FR_SHUTTER_CLASS', [1, 1, 0], 4],
  ['FR_SHUTTER_CLASS', [0, 3, 0], 5],
  ['FR_DELTA_R_SHUTTER', [1, 0.3], 0.08],
  ['FR_DELTA_R_SHUTTER', [2, 0.01], 0.093],
  ['FR_DELTA_R_SHUTTER', [4, 0.1], 0.22],
  ['FR_DELTA_R_SHUTTER', [5, 0.3], 0.46],
  ['FR_DELTA_R_BLIND', ['outside', 5, 3], 0.08],
  ['FR_DELTA_R_BLIND', ['outside', 7, 0], 0.14],
  ['FR_DELTA_R_BLIND', ['between panes', 10, 1], 0.11],
  ['FR_DELTA_R_BLIND', ['vertical strips', 0, 0], 0.08],
  ['FR_RS_PVC', [[8, 12, 12, 8]], 0.123],
  ['FR_UBB', [1.4, 1.8, 2, 0.2, 'behind the lintel'], 1.4],
  ['FR_UW', [1, 1, 2, 0.5, 0.1, 4, [0.6, 0.5, 0.2, 3]], (1 + 1 + 0.4 + 0.3 + 0.6) / 2],
  ['FR_UW_DOUBLE', [2, 2, 6], 1 / (1 - 0.17 + 0.12)],
  ['FR_UW_BLOCKS', ['three walls', 1, 10, 20, 4, 46, 'horizontal'], 1.8 + 1.6 + 1.4],
  ['FR_LIGHT_PIPE', [20, 3, 0.1, null, 1, 0.7, 5, 0.2], 10],
  ['FR_LAMBDA_CAVITY', [0.003, 0.004, 'yes'], 2 * (0.025 + 0.003 * 2.11 * 1.5)],
  ['FR_LAMBDA_CAVITY', [0.03, 0.04, null, 0.1, 0.1, 8], 0.03 * (1.46 + (5.140464 / 19) * 0.75)],
  ['FR_UF_MODEL', [12, 20, 0.1, 0.19, 0.028, 0.028], (0.6 - 0.38 / 0.97) / 0.1],
  ['FR_UF_METAL', [0.05, 0.05, 0.05, 0.05], 5.9],
  ['FR_PSI_G', ['metal with break', 'no', 'warm edge'], 0.06],
  ['FR_PSI_UPSTAND', ['polyester with 35 mm', 0.45, 'low frame'], 0.9],
  ['FR_UW_TABLE', ['metal', 'hinged window', 2.9, 4.5], 3.75],
  ['FR_UW_TABLE', ['wood', 'sliding door', 0.5, 2], 1.2],
  ['FR_UW_ROOFLIGHT_TABLE', ['single 2 x 2', 0.6, 2, 1.5], 4.8],
])('%s%j', (id, args, expected) => expectNear(value(id, ...args), expected, 1e-6));

test.each([
  ['FR_DELTA_R_SHUTTER', [3, 0.31], /r_s.*§2.2.3.1/],
  ['FR_RS_PVC', [26], /25 mm.*Eq. 33/],
  ['FR_UW_TABLE', ['pvc', 'sliding window', 1.1, 1.8], /u_f is 1.8.*only 2.5/],
  ['FR_UW_TABLE', ['wood', 'sliding window', 1.1, 2], /No table/],
  ['FR_PSI_UPSTAND', ['bare polyester', 0.2, 'high frame'], /Table LII/],
  ['FR_LIGHT_PIPE', [20, 3, 0.1], /u_tube is missing/],
  ['FR_UW', [1, 1, 2, 0.5, 0.1, 4, [0.6, null, 0.2, 3]], /panel, a_p, is missing/],
  ['FR_UCW', [1, 1, 0.1, 0], /lengths, entry 1/],
])('%s refuses %j', (id, args, message) => expect(refusal(id, ...args)).toMatch(message));
