import { expectClose } from '../../support/expect';
import { refusal, value } from '../../support/functions';

// Expected values are worked out from annexes G and U.

test.each([
  [['wood', 1, 'single'], 0.8 * 5.7 + 0.2 * 2.2],
  [['wood', 1, 'low-e double from 2000'], 0.7 * 1.4 + 0.3 * 2.2 + 0.33],
  [['metal', 1, 'double'], 0.7 * 3.1 + 0.3 * 5.9 + 0.06],
  [['metal with thermal break', 1, 'coated triple'], 2.29],
  [['none', 1, 'low-e double before 2000'], 1.85],
  [['none', 1, 'double dome'], 3],
  [['wood', 0, null, 'not insulated'], 0.8 * 4 + 0.2 * 2.2],
  [['wood', 0.5, 'double', 'insulated'], 0.8 * 3.05 + 0.2 * 2.2 + 0.18],
  [['wood', 1, 'double', null, 2.2], 2.2 + 0.18],
  [['other', 1, null, null, 1.1, 1.6], 0.77 + 0.48 + 0.33],
  [['none', 1, 'polycarbonate up to 20 mm'], 4],
])('U_w of %j', (args, expected) => expectClose(value('CERT_U_W', ...args), expected));

test('an unheated side comes before the shutter', () => {
  // 1/(0.2 + 0.09) = 3.448; 1/0.37/3 + 2·3.448/3 = 3.1997.
  expect([value('CERT_U_WS', 5, 'yes'), value('CERT_U_WS', 5, 'yes', 'yes')]).toEqual([3.45, 3.2]);
});

test('shares and angles outside the tables are refused', () => {
  expect(refusal('CERT_U_W', 'wood', 0.6, 'double', 'metal')).toMatch(/Table 101/);
  expect(refusal('CERT_U_W', 'other', 1, 'double')).toMatch(/u_f is missing/);
  expect(refusal('CERT_INSOLATION', 1, 10, 90)).toMatch(/multiple of 22.5/);
  expect(refusal('CERT_INSOLATION', 1, 0, 90, 25)).toMatch(/alpha_h is 25°.*Table 75/);
});

test.each([
  ['heating', 'shutter worked from inside', 'fixed', 0, 0.05],
  ['overheating', 'outer screen', 'automatic', 0.5, 0.25],
  ['overheating', 'other shutter', 'manual', 0, 1],
  ['overheating with cooling', 'other shutter', 'automatic', 0.6, 0.05],
  ['overheating with cooling', 'between panes', 'fixed', 1, 0.6],
  ['cooling', 'inner', 'manual', 0.2, 0.9],
  ['cooling', 'none', 'fixed', 0, 1],
])('%s with %s, %s: a_c = %s and F_c = %s', (calculation, protection, control, use, reduction) => {
  expect(value('CERT_A_C', calculation, protection, control)).toBe(use);
  expect(value('CERT_F_C', calculation, protection)).toBe(reduction);
});

test('an awning’s factor is the ratio of two insolations of annex C', () => {
  const [without, shaded] = [0, 60].map((overhang) => value('INSOLATION', 7, 0, 90, 15, overhang, 30));
  expectClose(value('CERT_F_C_AWNING', 7, 0, 90, 60, 15, 0, 30), shaded / without);
  expect(shaded).toBeLessThan(without);
});
