import { METAL_FRAMES } from '../../../src/methods/be-transmission/tables/frames';
import { expectClose, expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

test('a published window of EN ISO 10077-1, with its installation edge (honeybee_ph)', () => {
  expectNear(value('U_WINDOW', [1, 1], [2.99, 0.76], [0.04, 0.04], [7.2, 8]), 1.162133, 1e-6);
});

test.each([
  [2.7, 0.06, 0.12, 3.5],
  [1.7, 0.13, 0.21, 3.3],
  [1.7, 0.06, 0.12, 2.5],
])('the glass-block panel of Th-U with U_g %d and Ψ %d', (glass, joints, edge, expected) => {
  expectNear(value('U_WINDOW', glass, 1.1264, [joints, edge], [7.52, 3.96]), expected, 0.05);
});

test('Eq. 54 and 55 give the U_f column of Table D.2', () => {
  for (const [distance, , printed] of METAL_FRAMES)
    expectNear(value('U_F_METAL', 0.6, 0.82, distance), printed, 0.008);
  expectNear(value('U_F_METAL', 1, 1), 5.9, 0.05);
  expectNear(value('U_F_METAL', 0.6, 0.82), 9, 0.05);
});

test.each([
  ['U_F_DEFAULT', ['wood'], 2.36],
  ['U_F_DEFAULT', ['bois type 2', 200], 1.26],
  ['U_F_DEFAULT', ['metal with break'], 4.19],
  ['U_F_DEFAULT', ['metal with break', 21], 3.28],
  ['U_F_DEFAULT', ['PVC 5 chambers', null, 'yes'], 1 / 0.595],
  ['WOOD_TYPE', ['mélèze'], 3],
  ['PSI_G_DEFAULT', ['metal with break', 'uncoated', 'improved'], 0.06],
  ['PSI_G_DEFAULT', ['PUR', 'single'], 0],
  ['PSI_G_BY_U', [2, 5.9, 'improved'], 0.04],
  ['PSI_G_BY_U', [2.1, 5.8], 0.06],
  ['PSI_PANEL', ['aluminium and aluminium', 0.3], 0.29],
  ['PSI_PANEL', ['no metal or glass', 0.13], 0],
  ['U_WINDOW_SIMPLE', [2.8, 2, 0.06], 2.82],
  ['U_WINDOW_SIMPLE', [1, 1.6, 0.06, 30, [6, 0.5], [0.6, 3]], 1.36 + 0.1 - 0.05],
  ['U_WINDOW_SIMPLE', [2.8, 2, 0.06, 30, 6, 0.6], 2.9],
  ['U_WINDOW_SIMPLE', [1.600001, 1.6, 0], 1.6],
  ['A_G_SIMPLE', [2.8, 2, 30, 1], 24],
  ['U_DOUBLE', [2, 5, 0.17, null, 4], 1 / 0.59],
  ['U_SHUTTERED', [2, 0.3, 'day'], 1.75],
  ['DELTA_R_SHUTTER', [1, 0.2], 0.08],
  ['DELTA_R_SHUTTER', [5, 0.2], 0.36],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));

test.each([
  [[3, 0, 0, true], 5],
  [[1, 1, 0, true], 4],
  [[4, 4, 0, true], 4],
  [[5, 5, 5, true], 3],
  [[15, 10, 10, true], 2],
  [[16, 10, 10, true], 1],
  [[0, 0, 0, false], 1],
])('a shutter with %j is of class %d', (args, expected) =>
  expect(value('SHUTTER_CLASS', ...args)).toBe(expected),
);

test.each([
  ['DELTA_R_SHUTTER', [3, 0.3], /under 0.3.*Table 3/],
  ['U_F_DEFAULT', ['wood', 45], /starts at 50 mm/],
  ['U_F_METAL', [0.4, 0.8, 20], /numerical.*Table D.2/],
  ['U_MULLION', [1.5, 8, 250], /Table 5/],
  ['U_WINDOW_SIMPLE', [1, 1.6, 0.06, null, 6, 1], /window_area is needed/],
  ['U_WINDOW', [1, 1, null, 4], /psi_values, entry 1, is missing/],
  ['U_DEFAULT', ['double glazing', 2008], /no default/],
])('%s%j is refused', (id, args, message) => expect(refusal(id, ...args)).toMatch(message));
