import { expectClose } from '../../support/expect';
import { refusal, value } from '../../support/functions';

// Expected values are worked out from annex 3 of 2019 and annex 2 of 2017. April lasts 2.592 Ms at 9.2 °C.

test.each([
  ['none', [1, 1.05], [1, 1.05]],
  ['central', [0.9, 0.9], [0.9, 0.9]],
  ['at each main', [0.8, 0.9], [1.05, 1.05]],
  ['at each substation', [0.75, 0.9], [0.8, 0.9]],
  ['other', [1.05, 1.05], [1.05, 1.05]],
])('flow control %s', (control, recent, old) => {
  const factors = (edition) => ['no', 'yes'].map((storage) => value('BRU_F_CTRL', control, storage, edition));
  expect([factors(null), factors(2017)]).toEqual([recent, old]);
});

test.each([
  ['in a unit', 60, 0.592, 2019, 2 * 42],
  ['in a unit', 70, 0.592, 2019, 2 * 52],
  ['in a unit', 60, 3, 2019, 0],
  ['in a unit', 60, 0.592, 2017, 2.592 * 42],
  ['in a PEN unit', 60, 0.592, 2019, 2 * 39],
  ['in a PEN unit', 60, 0.592, 2017, 2.592 * 42],
  ['common area', 60, 0.592, 2019, 2.592 * 42],
  ['unheated space', 40, 0.592, 2019, 2.592 * (60 - 14.68)],
  ['outside', 60, 0.592, 2019, 2.592 * 50.8],
])('1 W/K %s at %s °C, heating for %s Ms, in %s', (place, water, time, edition, expected) => {
  expectClose(value('BRU_Q_LOSS_COMBI', 4, 1, place, water, time, 21, edition), expected);
});

test('tanks count from 2019, and a bare substation has R = 0.10', () => {
  expectClose(
    [2019, 2017].map((edition) => value('BRU_Q_LOSS_TANK', 4, 100, 'common area', 1, edition)),
    [259.2, 0],
  );
  expectClose(value('BRU_H_HX', 0.3), 3);
});

test('storage in the units, and a loop that stops in summer', () => {
  expect([value('BRU_ETA_EPSTOR', 'no', 'yes'), value('BRU_ETA_EPSTOR', 'yes', 'no')]).toEqual([1, 0.9]);
  expectClose(
    [0, 1].map((need) => value('BRU_ETA_COMBI', 3000, 1000, 1, 'yes', need)),
    [1, 0.75],
  );
});

test('generation with and without a rating agree while there is no tank', () => {
  for (const rated of ['yes', 'no']) expectClose(value('BRU_ETA_GEN_COMBI', 900, 600, 0.9, 0.6, rated), 0.75);
  expectClose(value('BRU_ETA_GEN_COMBI', 0, 600, 0.9, 0.6, 'yes', 0, 1.02, 2017), 0.612);
  expect(refusal('BRU_ETA_GEN_COMBI', 0, 600, 0.9, 0.6, 'yes', 0, 1.02)).toMatch(/f_stor is only/);
  expect(refusal('BRU_ETA_GEN_COMBI', 0, 600, 0.9, 0.6, 'no', 100)).toMatch(/q_tank/);
});

test.each([
  [0.0172, 5.21],
  [0.0173, 4.81],
  [0.3556, 1.18],
  [0.36, 1.08],
])('a pipe of %s m has R_l,ref = %s', (diameter, resistance) => {
  expectClose(value('BRU_Q_LOSS_REF', 4, resistance, diameter, 'common area'), 2.592 * 1.3 * 42);
});

test('the reference may exceed 1, and its pumps have floors', () => {
  expectClose(
    ['bath', 'sink', 'other'].map((tap) => value('BRU_ETA_CIRC_REF', tap, 'yes', 900, 100)),
    [0.945, 1.08, 1.44],
  );
  expect(value('BRU_ETA_CIRC_REF', 'other', 'no', 900, 100)).toBe(1);
  expectClose(
    ['other', 'teaching', 'technical'].map((serves) => value('BRU_P_PUMP_HEAT_REF', 100, serves)),
    [70, 58.1, 0],
  );
  expect(value('BRU_P_PUMP_WATER_REF', 20, 0.02, 'outside')).toBe(25);
});
