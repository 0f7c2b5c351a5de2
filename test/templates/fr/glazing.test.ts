import { envelope } from '../../../src/templates/envelope/envelope';
import { frGlazing } from '../../../src/templates/fr/glazing';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { expectClose, expectNear } from '../../support/expect';
import { together, withFormulas } from '../../support/linking';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample, tableCell } from '../../support/workbooks';

describeTemplateRules(frGlazing, { depth: 5 });

test('the windows of the house agree with the formulas worked step by step', async () => {
  const { names } = await calculatedExample(frGlazing, 'house');
  // U_w is 3.262/2.26, 4.958/3.34 and 1.544/1.08; then 4.53 behind a window of 2.8 and an air layer of 0.18.
  // The slat has R_s = 0.153, so class 3 gives ΔR = 0.19.
  const windows = [
    { area: 2.26, bare: 1.4, added: 0.19 },
    { area: 3.34, bare: 1.5, added: 0.19 },
    { area: 1.08, bare: 1.4, added: 0.11, blind: true },
    { area: 1.5, bare: 1.7, added: 0 },
  ];
  const mean = (u) => windows.reduce((total, each) => total + each.area * u(each), 0) / 8.18;
  const closed = ({ bare, added }) => bare / (1 + bare * added);
  expectClose(
    [names.U_g, names.U_w, names.U_ws, names.U_jn],
    [
      1.1,
      mean(({ bare }) => bare),
      mean(closed),
      mean((each) => (each.blind ? each.bare : (each.bare + closed(each)) / 2)),
    ],
  );
});

test('the office has its curtain wall, rooflight and side calculations', async () => {
  const { names, row } = await calculatedExample(frGlazing, 'office');
  expectClose([names.U_g, names.U_cw, names.U_f], [1.2, 7.3 / 5, 3]);
  expectClose(row('Rooflights', 'Stair rooflight', 1), [4, 5.1]);
  expectClose(row('Summary', 'Rooflights (mean by area)'), [(2.5 * 4 + 1.3 * 8) / 4]);
  expectNear(row('Light pipes, glass blocks', 'Stair wall').at(-1), 3.52, 0.005);
  expectClose(row('Light pipes, glass blocks', 'Corridor').at(-1), 5.4);
});

const pane = (entries) => ({ name: 'Pane', thickness: 4, ...entries });
const COATED = { gap: 12, emissivity_2: 0.08 };

test.each([
  [
    'the worked example of §3.1',
    {},
    [pane({ gap: 14, gas: 'argon', fill: 0.85, emissivity_2: 0.05 }), pane({})],
    1.3,
  ],
  ['triple glazing of table XXVI', {}, [pane(COATED), pane(COATED), pane({})], 1.1],
  ['a horizontal single pane', { Tilt: 0 }, [pane({})], 6.9],
  ['a value entered instead', { U_g_entered: 0.6 }, [], 0.6],
])('%s', async (_, inputs, panes, expected) => {
  const { names, problems } = await calculated(
    buildWith(frGlazing, { inputs: {}, lists: { panes } }),
    inputs,
  );
  expect([names.U_g, problems]).toEqual([expected, []]);
});

test('the Belgian window sheet takes U_g by its name', async () => {
  const belgian = buildWorkbook(envelope, { example: 'house' });
  const cell = tableCell(belgian, 'Windows', 'Living room, south', 'U of the glazing');
  const linked = withFormulas(together(belgian, frGlazing, 'office'), { [cell]: 'U_g' });
  const { range, names, problems } = await calculated(linked);
  // The declared 1.1 becomes 1.2, which puts the window’s glass over the Belgian limit of 1.1.
  expect([range(cell), problems]).toEqual([[1.2], []]);
  expect(names.Area_over_U_max).toBeGreaterThan(0);
});
