import { frLaheRoof } from '../../../src/templates/fr/lahe-roof';
import { HOUSE } from '../../../src/templates/fr/lahe-roof/example';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample } from '../../support/workbooks';
import { notMet } from './verdicts';

describeTemplateRules(frLaheRoof, { depth: 5 });

const house = buildWorkbook(frLaheRoof, { example: 'house' });
const hours = [
  [8, 0, 2],
  [10, 300, 0],
  [14, 700, 15],
  [12, 100, 40],
].map(([outdoor, irradiance, wind], hour) => ({ name: `${hour} h`, outdoor, irradiance, wind }));
const withHours = (rows) =>
  buildWith(frLaheRoof, { inputs: { ...HOUSE.inputs, U_roof: 2 }, lists: { hours: rows } });

// Model-computed, by a separate calculation.
test.each([
  [{ Roof_area: 12, Roof_slope: 22, First_hour: 40 }, [8, 16.53367, 30.44944, 14.48448]],
  [
    { Roof_slope: 40, Absorptance_measured: 1, Decay_reading: 'hour to hour', First_hour: 0 },
    [8, 8.73262, 10.46659, 10.75536],
  ],
  [
    { Roof_slope: 50, Tile_colour: 'light', Attic: 'converted', First_hour: 3000 },
    [8, 14.46191, 25.15142, 13.59281],
  ],
])('the air under the tiles with %j', async (inputs, expected) => {
  const { row, names } = await calculated(withHours(hours), inputs);
  expectClose(
    hours.map(({ name }) => row('Hours', name).at(-2)),
    expected,
  );
  expectClose(names.T_air_max, Math.max(...expected));
  expect(names.Verdict).toBe('met');
});

test('the hours after an empty row are refused', async () => {
  const { names, problems } = await calculated(withHours(hours.toSpliced(3, 0, {})));
  expect(problems).toEqual([expect.stringMatching(/row is blank or 0/)]);
  expect(names.T_air_max).toBeNull();
});

test('the tank asks for what brings its zones to 55 °C', async () => {
  const { names } = await calculatedExample(frLaheRoof, 'house');
  expectClose(
    [names.V_drawn, names.Q_unmet, names.Q_base, names.Q_backup],
    [50, 0, 1.163 * 65 * (37 + 13 + 6 + 4) + 4 * 15, 1.163 * 65 * (6 + 4)],
  );
});

test('a small roof, a low COP and a missing underlay are each outside the approval', async () => {
  const { workbook } = await calculated(house, { Roof_area: 9, COP_nominal: 2.6, Underlay: 'no' });
  expect(notMet(workbook)).toEqual([
    'Area of the roof slope',
    'Nominal COP, EN 16147',
    'Other conditions not met',
    'Within the approval',
  ]);
});
