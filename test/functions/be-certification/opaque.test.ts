import { expectClose, expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

// Expected values are worked out from annex U.

const insulation = (knowledge, element, { material, thickness, resistance, side, year, building } = {}) =>
  value('CERT_R_INSUL', knowledge, element, material, thickness, resistance, side, year, building);

test.each([
  ['none', 'outer wall', {}, 0],
  ['resistance known', 'outer wall', { resistance: 2.3 }, 2.3],
  ['thickness and type known', 'flat roof', { material: 'PUR or PIR', thickness: 0.08 }, 0.08 / 0.029],
  ['thickness and type known', 'pitched roof', { material: 'reflective multilayer', thickness: 0.02 }, 0.43],
  ['thickness known', 'outer wall', { material: 'XPS', thickness: 0.06 }, 0.6],
  ['type known', 'pitched roof', { material: 'thatch', thickness: 0.01 }, 1.25],
  ['type known', 'outer wall', { material: 'EPS on the inside' }, 0.01 / 0.045],
  ['only presence known', 'outer wall', { side: 'cavity or outside' }, 0.333],
  ['only presence known', 'buried wall', { side: 'inside' }, 0.167],
  ['only presence known', 'wall to unheated space', { side: 'cavity or outside' }, 0.167],
  ['only presence known', 'flat roof', { year: 1984 }, 0.222],
  ['only presence known', 'flat roof', { year: 1985 }, 1.33],
  ['only presence known', 'pitched roof', { year: 1985 }, 0.167],
  ['only presence known', 'attic floor', { building: 'electrically heated' }, 0.43],
  ['presence unknown', 'outer wall', {}, 0],
  ['presence unknown', 'outer wall', { year: 1970 }, 0],
  ['presence unknown', 'outer wall', { year: 1971, side: 'cavity or outside' }, 0.167],
  ['presence unknown', 'outer wall', { building: 'electrically heated' }, 0],
  ['presence unknown', 'outer wall', { building: 'designed for electric heating' }, 1],
  ['presence unknown', 'pitched roof', { building: 'flats from 1985' }, 1.33],
])('insulation: %s, %s, %j', (knowledge, element, details, expected) => {
  expectClose(insulation(knowledge, element, details), expected);
});

test('each state of knowledge asks for what it needs', () => {
  expect(refusal('CERT_R_INSUL', 'type known', 'flat roof')).toMatch(/material is missing/);
  expect(refusal('CERT_R_INSUL', 'thickness known', 'flat roof')).toMatch(/thickness is missing/);
  expect(refusal('CERT_R_INSUL', 'only presence known', 'outer wall')).toMatch(/side is missing/);
});

test.each([
  ['outer wall', 'exposed heavy masonry', 0.09, 0.09 / 1.49],
  ['outer wall', 'exposed heavy masonry', 0.28, 0.09 / 1.49 + 0.25],
  ['outer wall', 'stone from 40 cm', 0.507, 0.3],
  ['outer wall', null, 0.268, 0.1],
  ['outer wall', 'timber frame', null, 0.2],
  ['wall to unheated space', 'light partition', null, 0.045],
  ['pitched roof', 'solid wood', null, 0.05],
  ['buried roof', null, null, 0.2],
  ['floor on ground', 'aerated concrete', null, 0.5],
])('base: %s of %s, %s m', (element, structure, thickness, expected) => {
  expectClose(value('CERT_R_BASE', element, structure, thickness), expected);
});

test('the air space follows the kind of element, and soil counts in half metres', () => {
  expectClose(value('CERT_R_OPAQUE', 'floor over outside air', 0.26, 1, 0.5, 'unventilated'), 1.98);
  expectClose(value('CERT_R_OPAQUE', 'pitched roof', 0.05, 0, 0, 'well ventilated'), 0.05);
  expectClose(value('CERT_R_OPAQUE', 'buried roof', 0.2, 0, 0, null, null, 0.8), 0.7);
});

test.each([
  ['outer wall', 0.31, null, 2.1],
  ['outer wall', 0.84, null, 0.99],
  ['outer wall', 0.8, null, 1],
  ['outer wall', 1.74, 'well ventilated', 0.5],
  ['wall to unheated space', 1.74, null, 0.5],
  ['attic floor', 1.8, null, 0.5],
  ['floor over unheated space', 1.66, null, 0.5],
  ['flat roof', 1.86, null, 0.5],
])('U of %s with R = %s, air space %s', (element, r, air, expected) => {
  expect(value('CERT_U_OPAQUE', element, r, air)).toBe(expected);
});

test('a buried wall takes the thinner of d_w and d_t, at a depth in half metres from 0.01 to 10 m', () => {
  const buried = (r, depth) => value('CERT_U_OPAQUE', 'buried wall', r, null, depth);
  // d_w = 2.34, z = 2: (2/π)·(1 + 0.58/3.16)·ln(1.8547) = 0.4654. d_w = 0.74: (2/π)·(1 + 0.37/2.74)·ln(3.7027) = 0.9459.
  expect([buried(1, 2.2), buried(0.2, 1.75)]).toEqual([0.47, 0.95]);
  expect(buried(1, 25)).toBe(buried(1, 10));
  // Towards z = 0 the formula tends to 6/(π·d_w).
  expectNear(buried(1, 0.2), 6 / (Math.PI * 2.34), 0.011);
  expectNear(buried(0.41 - 1e-6, 2), buried(0.41 + 1e-6, 2), 0);
});

test('what the annex does not cover is refused', () => {
  expect(refusal('CERT_U_OPAQUE', 'floor on ground', 1)).toMatch(/U\.2\.2/);
  expect(refusal('CERT_U_OPAQUE', 'buried wall', 1)).toMatch(/depth is missing/);
  expect(refusal('CERT_R_BASE', 'outer wall', 'stone under 40 cm', 0.5)).toMatch(/stone from 40 cm/);
});
