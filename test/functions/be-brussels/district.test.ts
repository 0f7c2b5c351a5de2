import fc from 'fast-check';
import { sum } from '../../../src/core/numbers';
import { expectClose, SEEDED } from '../../support/expect';
import { refusal, value } from '../../support/functions';

// Expected values are worked out from annex 4 of 2019.

const shares = (powers, kilowatts = 1000) => {
  const ranks = powers.map((_, index) => index + 1);
  return ranks.map((rank) => value('BRU_F_HEAT', rank, ranks, powers, 4000 * kilowatts));
};

test.each([
  [100, 0.45],
  [150, 0.575],
  [200, 0.7],
  [300, 0.84],
  [400, 0.92],
  [500, 0.96],
  [600, 0.98],
  [700, 1],
  [2000, 1],
])('a first generator of %s kW in 1000 supplies %s', (power, share) =>
  expectClose(shares([power, 50]), [share, 1 - share]),
);

test('shares are never negative and add up to 1, even once the reference power is passed', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: 1, max: 1500 }), { minLength: 1, maxLength: 6 }),
    (powers) => {
      expect(Math.min(...shares(powers))).toBeGreaterThanOrEqual(0);
      expectClose(sum(shares(powers)), 1);
    },
  );
  fc.assert(property, SEEDED);
  expectClose(shares([1000, 200, 200]), [1, 0, 0]);
});

test('ranks set the order, and put upstream networks first', () => {
  expectClose(value('BRU_F_HEAT', 1, [2, 1], [900, 100], 4e6), 0.45);
  expect(refusal('BRU_F_HEAT', 1, [1, 1], [900, 100], 4e6)).toMatch(/twice/);
  expect(refusal('BRU_F_HEAT', 1, [1, 2], [900, 100], 4e6, ['boiler', 'upstream network'])).toMatch(/first/);
});

test.each([
  ['exchanger', 0.01, 0.02],
  ['tank up to 2000 l', 0.04, 0.08],
  ['tank over 2000 l', 0.08, 0.12],
])('%s needs %s m of insulation inside and %s m outside', (device, ...least) => {
  ['yes', 'no'].forEach((inside, index) => {
    const eta = (thickness, lambda) => value('BRU_ETA_DEVICE', device, inside, thickness, lambda);
    expect([eta(least[index], 0.04), eta(least[index] - 0.001, 0.04), eta(0.2, 0.041)]).toEqual([
      1, 0.97, 0.97,
    ]);
  });
});

test('heat by floor area', () => {
  const types = ['terraced house', 'semi-detached house', 'detached house'];
  expect(types.map((type) => value('BRU_Q_DEL', type))).toEqual([209 * 181, 227 * 189, 229 * 227]);
  expect(['heating', 'hot water'].map((use) => value('BRU_Q_DEL', 'other', 100, use))).toEqual([
    14_500, 2000,
  ]);
  expect(refusal('BRU_Q_DEL', 'other')).toMatch(/area is missing/);
});

test('a buried pipe laid in another way has the resistance of annex E', () => {
  expectClose(
    value('BRU_R_BURIED', 0.1, 0.8, 'other', 0.05, 0.03),
    value('R_PIPE', 0.1, 'outside', 0.05, 0.03, 0.8),
  );
});

test('a network that runs in January alone loses for that month', () => {
  const january = [1, ...Array(11).fill(0)];
  expectClose(
    value('BRU_Q_LOSS_DIST', 100, 4, 'buried', 63.2, 'with fittings', january),
    1.1 * 25 * 60 * 2.6784,
  );
});

test('generators have fixed or default efficiencies', () => {
  const kinds = ['heat pump', 'waste heat', 'upstream network', 'insulated upstream network'];
  expect(kinds.map((kind) => value('BRU_ETA_GEN_DH', kind))).toEqual([2, 1, 0.97, 1]);
  expect(refusal('BRU_ETA_GEN_DH', 'waste heat', 0.9)).toMatch(/fixed/);
  expect(refusal('BRU_ETA_GEN_DH', 'cogeneration')).toMatch(/eta is missing/);
});

test('the factor has a default, a floor except upstream, and needs some heat delivered', () => {
  expect([value('BRU_F_P_DH'), value('BRU_F_P_DH', 120, 100), value('BRU_F_P_DH', 50, 100, 'yes')]).toEqual([
    2, 1.2, 0.5,
  ]);
  expect(refusal('BRU_F_P_DH', 120, 0)).toMatch(/q_del is missing/);
});
