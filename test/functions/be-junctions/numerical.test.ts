import { expectNear } from '../../support/expect';
import { refusal, value } from '../../support/functions';

test('a plain wall has no Ψ_e', () => {
  expectNear(value('PSI_E', 0.24 * 2 * 20, 20, 0.24, 2), 0, 1e-12);
});

test('an outer corner may be negative', () => {
  expectNear(value('PSI_E', 10, 20, [0.2, 0.2], [1.5, 1.5]), -0.1, 1e-12);
});

test('the modelled length and temperatures do not matter', () => {
  expectNear(value('PSI_E', 15, 10, [0.2, 0.2], [4.5, 4.5], 3), -0.1, 1e-12);
});

test('a U without its area is refused', () => {
  expect(refusal('PSI_E', 10, 20, [0.2, 0.2], [1.5, null])).toMatch(/areas, entry 2, is missing/);
});
