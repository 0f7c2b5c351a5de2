import { t } from '../../../src/core/text';
import { heating } from '../../../src/templates/heating';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, tableCell } from '../../support/workbooks';
import { GAS_HOUSE_HEATING } from './gas-house';

describeTemplateRules(heating, { depth: 4 });

const house = buildWorkbook(heating, { example: 'house' });
const insulation = (heading) => tableCell(house, 'Constructions', 'PIR insulation', heading);

test('the gas house agrees with a separate calculation, month by month', async () => {
  const pane = (orientation, glazedArea, slope = 90, g = 0.6) => ({
    name: t('Window', 'Fenêtre'),
    orientation,
    slope,
    glazedArea,
    g,
  });
  const { names, row, range } = await calculated(
    buildWith(heating, {
      project: { volume: 560, floorArea: 190, construction: 'semi-heavy' },
      envelope: {
        hT: 148,
        lossArea: 420,
        windows: [pane(0, 10.5), pane(90, 4.2), pane(180, 3.5), pane(-90, 4.2), pane(0, 1.4, 45, 0.5)],
      },
      ventilation: { v50: 4 },
    }),
  );
  const { Q_net, gamma, eta_util, ...energies } = GAS_HOUSE_HEATING;
  for (const [symbol, expected] of Object.entries({ ...energies, γ: gamma, η_util: eta_util })) {
    expectClose(row('Balance', symbol).slice(0, 12), expected);
  }
  expectClose(range('Q_heat_net_months'), Q_net);
  expectClose([names.H_V, names.Q_heat_net, names.Open_problems], [126.560755, 43373.051, 0]);
});

test('thicker insulation lowers H_T and the need of every month that has one', async () => {
  const before = await calculated(house);
  const after = await calculated(house, { [insulation('Thickness')]: 0.2 });
  expect(after.names.H_T).toBeLessThan(before.names.H_T);
  const needs = after.range('Q_heat_net_months');
  before
    .range('Q_heat_net_months')
    .forEach((need, month) =>
      need > 0 ? expect(needs[month]).toBeLessThan(need) : expect(needs[month]).toBe(0),
    );
});

test.each([
  ['a thickness of 140', { [insulation('Thickness')]: 140 }, /Thickness: must be over 0, up to 2 m/],
  ['a missing thickness', { [insulation('Thickness')]: undefined }, /Thickness: missing/],
  ['a number as text', { Volume: '602,5' }, /Volume: must be over 0/],
  [
    'an unknown construction',
    { [tableCell(house, 'Elements', 'Roof', 'Construction')]: 'Thatch' },
    /Roof: Construction: unknown/,
  ],
])('%s is named, and withholds the need', async (_, inputs, message) => {
  const { names, problems } = await calculated(house, inputs);
  expect(problems).toEqual([expect.stringMatching(message)]);
  expect(names).toMatchObject({ Q_heat_net: null, Open_problems: 1 });
});
