import { frSummer } from '../../../src/templates/fr/summer';
import { HOUSE, OFFICE } from '../../../src/templates/fr/summer/examples';
import { expectClose, expectNear } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample } from '../../support/workbooks';
import { HOUSE_HOURS, OFFICE_OPERATIVE } from './summer-results';

describeTemplateRules(frSummer, { depth: 5 });

function expectHours(actual, expected) {
  expect(actual).toHaveLength(24);
  expected.forEach((entry, hour) => expectNear(actual[hour], entry, 0.001));
}

test('the house agrees with a separate calculation, hour by hour', async () => {
  const { names, range } = await calculatedExample(frSummer, 'house');
  for (const [name, expected] of Object.entries(HOUSE_HOURS)) expectHours(range(name), expected);
  expectClose([names.H_mean, names.T_ic_unrounded, names.T_ic], [603.752833, 27.992173, 28]);
});

test('so does the office, whose windows open as it warms', async () => {
  const { names, range } = await calculatedExample(frSummer, 'office');
  expectHours(range('T_op_hours'), OFFICE_OPERATIVE);
  expect(names.T_ic).toBe(32.5);
});

test('an open window takes the factors of its blind, and a tall room draws more air', async () => {
  const windows = OFFICE.lists.windows.map((row) => ({
    ...row,
    S_b1_blind: 0.3,
    S_b2_blind: 0.1,
    S_b3_blind: 0.05,
  }));
  const { names } = await calculated(
    buildWith(frSummer, { ...OFFICE, lists: { ...OFFICE.lists, windows } }),
    { Stack_height: 6 },
  );
  expectNear(names.T_ic_unrounded, 32.7796, 0.001);
});

test('a windowless house takes winter U-values, components and a far mask', async () => {
  const lists = {
    ...HOUSE.lists,
    windows: [],
    exposures: HOUSE.lists.exposures.map((row) => ({ ...row, wall_height: 1000, wall_distance: 1 })),
    components: [
      { name: 'Slab', area: 100, capacity: 150 },
      { name: 'Linings', area: 300, capacity: 10 },
    ],
  };
  const { names, row, problems } = await calculated(buildWith(frSummer, { ...HOUSE, lists }), {
    U_season: 'winter',
  });
  expect(problems).toEqual([]);
  expectClose([names.C_m, names.A_m, ...row('Network', 'A_t')], [20_000, 20_000 ** 2 / 2_280_000, 400]);
  expectClose(row('Network', 'H_Tl'), [100 / (1 / 0.22 - 0.14 + 1 / 8 + 1 / 13.5)]);
  // At noon the shaded south wall has what the north wall has: diffuse and reflected light.
  expectClose(row('Sun', 'South')[11], row('Sun', 'North')[11]);
  expect(names.T_ic).toBeGreaterThan(20);
});
