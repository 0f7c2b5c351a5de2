import fc from 'fast-check';
import { roundHalfUp } from '../../../src/core/rounding';
import { DOUBLE_GLAZING } from '../../../src/methods/fr/glazing/tables/double-glazing';
import { TRIPLE_GLAZING } from '../../../src/methods/fr/glazing/tables/triple-glazing';
import { expectNear, SEEDED } from '../../support/expect';
import { outcome, refusal, steps, value } from '../../support/functions';

/** Each printed cell of tables XVI to XXXV, with what the formula and the look-up give for it. */
const cellsOf = ({ gaps, emissivities, tables }, count) =>
  tables.flatMap(({ position, fill, rows }) =>
    rows.flatMap((row, line) =>
      row.map((printed, column) => {
        const [gas, percent = 100] = fill.split(' ');
        const emissivity = [0.89, ...emissivities][column];
        const faces = Array(count).fill([0.89, emissivity]);
        const tilt = position === 'vertical' ? 90 : 0;
        return {
          printed,
          calculated: value(
            'FR_UG',
            Array(count + 1).fill(4),
            Array(count).fill(gaps[line]),
            faces,
            gas,
            percent / 100,
            tilt,
          ),
          lookedUp: value('FR_UG_TABLE', count + 1, emissivity, gaps[line], fill, position),
        };
      }),
    ),
  );

test.each([
  ['double', cellsOf(DOUBLE_GLAZING, 1), 900, 895],
  ['triple', cellsOf(TRIPLE_GLAZING, 2), 420, 419],
])('the formula reproduces the printed tables of %s glazing', (_, cells, all, matching) => {
  expect(cells).toHaveLength(all);
  expect(cells.filter(({ printed, calculated }) => roundHalfUp(calculated, 1) === printed)).toHaveLength(
    matching,
  );
  expect(cells.filter(({ printed, calculated }) => Math.abs(calculated - printed) > 0.051)).toEqual([]);
  expect(cells.filter(({ printed, lookedUp }) => lookedUp !== printed)).toEqual([]);
});

// The last column is model-computed, by a separate reading of §2.3.1.
test.each([
  [12, 'air', null, 0.89, 2.848],
  [16, null, null, 0.03, 1.363],
  [16, 'argon', 0.85, 0.05, 1.213],
  [14, 'Argon', 0.85, 0.07, 1.306],
  [10, 'krypton', 0.9, 0.03, 1.047],
])('4-%d-4 with %s', (gap, gas, fill, emissivity, expected) => {
  expectNear(value('FR_UG', [4, 4], gap, [0.89, emissivity], gas, fill), expected, 0.001);
});

test('a single pane has no gap', () => {
  expectNear(value('FR_UG', 4, 0, 0), 1 / 0.174, 1e-9);
  expectNear(value('FR_UG', 4, 0, 0, null, null, 0), 6.9, 0.05);
});

const triple = (gaps, ...rest) => ['FR_UG', [4, 4, 4], gaps, [0.89, 0.03, 0.03, 0.89], ...rest];

test('unequal gaps share the 15 K by their resistances', () => {
  const trace = Object.fromEntries(
    steps(...triple([8, 24], 'krypton', 0.9)).map((entry) => [entry.symbol, entry.value]),
  );
  expectNear(trace.ΔT_1 + trace.ΔT_2, 15, 1e-6);
  expectNear(trace.ΔT_1 / trace.ΔT_2, trace['R_s,1'] / trace['R_s,2'], 1e-6);
});

test('gases may differ by gap, or be mixed', () => {
  const oneWithAir = value(...triple([12, 12], ['air', 'argon'], 0.9));
  expectNear(value(...triple([12, 12], ['argon', 'air'], [0.9, 0])), oneWithAir, 1e-9);
  expectNear(
    value(...triple([12, 12], 'argon', [0.9, 0.8])),
    value(...triple([12, 12], ['argon', 'argon'], [0.9, 0.8])),
    0,
  );
  const mixed = steps(...triple([12, 12], 'argon + xénon', [0.5, 0.25])).find(
    ({ symbol }) => symbol === 'ρ_2',
  );
  expectNear(mixed.value, 0.5 * 1.699 + 0.25 * 5.689 + 0.25 * 1.232, 1e-9);
});

test('any glazing converges, and is the same seen from either side', () => {
  const gap = fc.tuple(
    fc.integer({ min: 1, max: 100 }),
    fc.constantFrom(0.01, 0.1, 0.89),
    fc.constantFrom('air', 'argon', 'xenon'),
  );
  const u = (gaps, tilt) =>
    value(
      'FR_UG',
      [4, ...gaps.map(() => 4)],
      gaps.map(([width]) => width),
      gaps.map(([, face]) => [face, 0.89]),
      gaps.map(([, , gas]) => gas),
      0.9,
      tilt,
    );
  fc.assert(
    fc.property(
      fc.array(gap, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 0, max: 90 }),
      (gaps, tilt) => expectNear(u(gaps, tilt), u(gaps.toReversed(), tilt), 1e-7),
    ),
    SEEDED,
  );
});

test.each([
  [[[4, 4], 0.016, [0.89, 0.03]], /gaps, entry 1, is 0.016.*millimetres/],
  [[[4, 4, 4], 16, [0.89, 0.03]], /one pane more/],
  [[[4, 4], 16, 0.03], /two for each gap/],
  [[[4, 4], 16, [0.89, 0.03], 'argon'], /fill needs the certified share/],
  [[[4, 4], 16, [0.89, 0.03], 'argon', 90], /not per cent/],
  [[[4, 4], 16, [0.89, 0.03], 'argon+krypton', [0.6, 0.6]], /more than 1/],
])('FR_UG refuses %j', (args, message) => {
  expect(refusal('FR_UG', ...args)).toMatch(message);
});

test.each([
  ['FR_EMISSIVITY', [0.05, 'certified'], 0.05],
  ['FR_EMISSIVITY', [0.05, 'none'], 0.89],
  ['FR_EMISSIVITY', [0.89, 'test report'], 0.89],
  ['FR_UG_DECLARED', [2, 'coated with air'], 2.1],
  ['FR_UG_TABLE', ['double', 0.07, 14, 'argon 85'], 1.28],
  ['FR_UG_TABLE', ['single', 0.89], 5.8],
  ['FR_UG_TABLE', ['single', 0.3, null, null, 'horizontal'], 5.2],
])('%s%j is %d', (id, args, expected) => expectNear(value(id, ...args), expected, 1e-9));

test('a default table has nothing beyond its axes', () => {
  expect(outcome('FR_UG_TABLE', 'triple', 0.03, 18)).toMatchObject({
    error: '#N/A',
    message: expect.stringMatching(/gap is 18.*6 to 16/),
  });
});
