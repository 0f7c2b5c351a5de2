import { expectClose, expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

test.each([
  ['K_LEVEL', [142, 400, 300], 36],
  ['K_LEVEL', [141.9, 400, 400], 35],
  ['K_LEVEL', [0.285 * 1.5 * 400, 400, 1000], 29],
  ['K_LEVEL', [280, 400, 5000], 35],
  ['U_M_REF', [100, 100.00001], 1],
  ['U_M_REF', [100, 399.99999], 2],
  ['A_OVER_U_MAX', [12, 0.2449, 0.24], 0],
  ['A_OVER_U_MAX', [12, 0.245, 0.24], 12],
  ['A_OVER_U_MAX', [12, 0.46, 0.4, 1, 1], 0],
  ['A_OVER_U_MAX', [12, 0.46, 0.4, 0.9, 1], 12],
  ['A_OVER_U_MAX', [12, 0.1, null, 0.9, 1], 12],
  ['OCCUPANCY', ['bureau', 45], 3],
  ['OCCUPANCY', ['office', 45, 2], 3],
  ['OCCUPANCY', ['office', 45, 6], 6],
  ['OCCUPANCY', ['nursery', 60, null, 2008], 4],
  ['V_DESIGN', ['toilets', 8, null, 3], 75],
  ['V_DESIGN', ['toilets', 8], 120],
  ['V_DESIGN', ['shower room', 8], 50],
  ['V_DESIGN', ['shower room', 12], 60],
  ['V_DESIGN', ['shower room', 10, 1.3, null, 2008], 13],
  ['V_DESIGN', ['unoccupied', 20, 1.3], 26],
  ['V_NEW_WINDOWS', [4, 132], 132],
  ['V_DOOR_GAP', [700, 10, 10], 56],
  ['V_DOOR_GAP', [700, 4], 0],
  ['V_DUCT', [0.0001], 0.36],
  ['DP_OPENING', ['supply', true, true], 2],
  ['DP_OPENING', ['transfer', false], 2],
  ['DEVIATION_U', [0.2, 0.24, 50], 0],
  ['DEVIATION_AIR_FLOW', [160, 75, 150], 10],
  ['DEVIATION_AIR_FLOW', [160, 75], 0],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));

test('the pressure limits are imbalances of +0.3513 and −0.2239 times the volume', () => {
  expectNear(value('PRESSURE_CONDITION', 1351.3, 1000, 1000), 10, 0.002);
  expectNear(value('PRESSURE_CONDITION', 1000, 1223.9, 1000), -5, 0.002);
});

test('a rate that the text takes from a standard is never assumed', () => {
  expect(refusal('V_DESIGN', 'office', 45)).toMatch(/rate is missing.*§7.2.1/);
});
