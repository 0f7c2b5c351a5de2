import { expectClose, expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

const edge = (position, thickness, lambda, ...interrupted) =>
  value('PSI_E_EDGE', position, 1, thickness, lambda, 0.5, 0.1, ...interrupted);

test.each([
  ['a larger floor', () => [200, 50, 0.5, 0.1], 0.4806],
  ['d_t equal to B′', () => [100, 50, 0.5, 1.54], 0.3432],
  ['vertical edge insulation', () => [100, 50, 0.5, 0.1, edge('vertical', 1, 0.25)], 0.4755],
  ['a strip no better than soil', () => [100, 50, 0.5, 0.1, edge('vertical', 0.5, 2)], 0.7316],
])('the published slab of EN ISO 13370 with %s (macquette)', (_, args, expected) => {
  expectNear(value('U_SLAB', ...args()), expected, 1e-4);
});

test('the branches of the slab and of the basement meet', () => {
  const across = (of, at, share) => expectClose(of(at - 1e-9), of(at + 1e-9), share);
  across((r) => value('U_SLAB', 100, 50, 0.5, r), 1.54, 2e-4);
  across((r) => value('U_BASEMENT_FLOOR', 100, 50, 0.5, r, 2), 1.04, 2e-4);
  across((r) => value('U_BASEMENT_WALL', 2, r, 0.3, 1), 1.19, 1e-6);
  expectClose(value('U_BASEMENT_WALL', 0, 3, 0.3, 1), value('U_BASEMENT_WALL', 1e-7, 3, 0.3, 1));
  expectClose(value('U_BASEMENT_FLOOR', 100, 50, 0.5, 0.1, 0), value('U_SLAB', 100, 50, 0.5, 0.1));
});

test('the simplified slab is 1/(1.17 + ΣR)', () => {
  const u = value('U_VALUE', 0.1, 0.025, 'down', 'ground');
  expectClose(u * value('A_GROUND', u), 1 / 5.17);
});

test('a horizontal strip acts as a vertical one of half its width', () => {
  expectClose(value('PSI_E_EDGE', 'horizontal', 2, 1, 0.25, 0.5, 0.1), edge('vertical', 1, 0.25));
});

test('interrupted edge insulation is weighted, or lost', () => {
  const slab = (...interrupted) =>
    value('U_SLAB', 100, 50, 0.5, 0.1, edge('vertical', 1, 0.25, ...interrupted));
  expectNear(slab(0.15, 15), 0.7 * 0.4755 + 0.3 * 0.7316, 1e-4);
  expectNear(slab(0.16, 1), 0.7316, 1e-4);
  expectNear(slab(0.01, 16), 0.7316, 1e-4);
  expect(refusal('PSI_E_EDGE', 'vertical', 1, 0.1, 0.03, 0.5, 0.1, 0.1)).toMatch(/go together.*§15.3/);
  expect(refusal('U_SLAB', 100, 50, 0.5, 0.1, 0.3)).toMatch(/negative/);
});

// Worked out from Eq. 66 to 79 by a separate script.
test.each([
  ['U_OVER_CRAWL_SPACE', [100, 40, 0.3, 3.66, 0.33, 0.3, 2], 0.2122374],
  ['U_BASEMENT_WALL', [2, 0.33, 0.3, 1], 0.8159647],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));
