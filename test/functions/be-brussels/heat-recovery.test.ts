import fc from 'fast-check';
import { expectClose, expectNear, SEEDED } from '../../support/expect';
import { refusal, steps, value } from '../../support/functions';

// Expected values are worked out from annex 6 of 2017; those with many digits, by a separate model-written script.

test.each([
  ['untested', null, 0],
  ['twin coil', null, 0.3],
  ['heat pipe', null, 0.3],
  ['tested unit', 100, 0.8],
  ['tested unit', 300, 0.8],
  ['tested unit', 300.0001, 0.8],
  ['tested unit', 384, 0.775],
  ['same series', 468, 0.75],
  ['tested unit', 468.001, 0],
  ['tested exchanger', 300, 0.68],
  ['tested exchanger', 468, 0.63],
])('%s of 0.8 at 300 m³/h, used at %s', (basis, flow, expected) => {
  expectClose(value('BRU_ETA_TEST', basis, flow, 0.8, 300), expected);
});

test.each([
  [null, (18 / 20 + 16 / 20) / 2],
  ['supply and exhaust', (16 / 20 + 17 / 20) / 2],
  ['outdoor and extract', (16 / 19 + 17 / 19) / 2],
  ['outdoor and exhaust', (16 / 18 + 17 / 18) / 2],
  ['supply and extract', (16 / 21 + 17 / 21) / 2],
])('fans in %s air warm the extract by 1 K and the supply by 2 K', (fans, expected) => {
  expectClose(value('BRU_ETA_MEASURED', 25, 9, 5, 23, fans, fans && 68, 100, 50), expected);
});

test('a test is cited by the Brussels clause, and refused outside its temperatures', () => {
  expect(steps('BRU_ETA_MEASURED', 25, 9, 5, 23).map(({ clause }) => clause.clause)).toContain(
    'annex 6 §6.2.2',
  );
  expect(refusal('BRU_ETA_MEASURED', 20, 9, 0, 18)).toMatch(/t_11 is 20/);
});

test.each([
  ['crossflow', 0.9],
  ['double crossflow', 0.9],
  ['counterflow', 0.95],
  ['regenerator', 0.95],
])('a %s sibling like its reference keeps %s of its efficiency', (exchanger, share) => {
  const property = fc.property(fc.double({ min: 0.05, max: 0.99, noNaN: true }), (eta) => {
    expectClose(value('BRU_ETA_SER', exchanger, eta, 1, 1), share * eta);
  });
  fc.assert(property, SEEDED);
});

test('scaling follows Eq. 7 to 10', () => {
  // Eq. 13 gives 0.4685 at NTU = 1.
  const atTwo = 1 - Math.exp(2 ** 0.22 * (Math.exp(-(2 ** 0.78)) - 1));
  expectNear(value('BRU_ETA_SER', 'crossflow', atTwo, 0.5) / 0.9, 0.4685, 5e-5);
  expectClose(value('BRU_ETA_SER', 'double crossflow', 0.6, 0.5), 0.39551046);
  expectClose(value('BRU_ETA_SER', 'double crossflow', 0.6, 2), 0.6419708);
  expectClose(value('BRU_ETA_SER', 'counterflow', 0.6, 2), 0.95 * 0.6);
  expectClose(value('BRU_ETA_SER', 'regenerator', 0.8, 0.75, 0.9), 0.95 * 0.9 * 0.75);
});

test('geometry', () => {
  expectClose(value('BRU_S_PLATE', 'double crossflow', 0.3, 0.2), 0.12);
  expect(value('BRU_N_CHANNELS', 0.3001, 0.001, 0.002, 0.0001)).toBe(100);
  expectClose(
    [value('BRU_SIGMA', 'flat', 0.0018, 0.0002), value('BRU_BETA', 'flat', 0.0018, 0.0002)],
    [0.9, 1000],
  );
});

test('a regenerator needs no correction unless it is thinner, slower or of another matrix', () => {
  expect(value('BRU_C_F', 1, 0.5, 1.2, 1, 0.5)).toBe(1);
  expectClose(value('BRU_C_F', 0.5, 2, 1, 1, 2), 8 / 9);
  expectClose(value('BRU_C_F', 1, 1, 1, 1.25, 5, 4), 8 / 9);
  expect(refusal('BRU_C_F', 0.1, 1, 1, 1, 1)).toMatch(/too little heat capacity/);
});
