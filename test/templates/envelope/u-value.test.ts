import { CROSSINGS } from '../../../src/templates/envelope/crossings';
import { uValue } from '../../../src/templates/envelope/u-value';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample } from '../../support/workbooks';

describeTemplateRules(uValue, { depth: 5 });

test('an inverted roof: its U, the shares of its layers and the thickness for a target', async () => {
  const layers = [
    { material: 'Hollow concrete floor, 20 cm', thickness: 0.2 },
    { resistance: 0.85 },
    { material: 'Extruded polystyrene (XPS)', thickness: 0.18 },
  ];
  const { names, row } = await calculated(
    buildWith(uValue, { heatFlow: 'up', layers, finish: 'square edges', target: 0.2 }),
  );
  expectClose(
    [names.R_total, names.U_value, names.D_for_target],
    [5.14, 1 / 5.14 + 0.05, 0.045 * (1 / 0.15 - 1.14)],
  );
  expectClose(row('U-value', 'Extruded polystyrene (XPS)').at(-1), 0.8);
});

test('it shows one sheet, which prints across the page', async () => {
  const { workbook } = await calculatedExample(uValue, 'cavity-wall');
  const shown = workbook.sheets.filter(({ hidden }) => !hidden);
  expect(shown.map(({ layout }) => layout.print)).toMatchObject([{ landscape: true, onePage: false }]);
});

test('the tables of 2008 with timber of one’s own; insulation without a thickness has no target', async () => {
  const crossings = [{ name: 'Studs', inside: 0.13, timber: { width: 0.06, spacing: 0.6 } }];
  const layers = [
    { resistance: 5 },
    { material: 'Mineral wool (MW)', thickness: 0.1, crossing: 'Studs' },
    { material: 'Cork (ICB)', thickness: 0.05 },
  ];
  const { names, problems } = await calculated(
    buildWith(uValue, { edition: '2008', bound: 'lower', layers, crossings, target: 0.1 }),
  );
  expectClose(names.R_total, 0.17 + 5 + 0.1 / (0.9 * 0.045 + 0.1 * 0.13) + 1);
  expect([names.D_for_target, problems]).toEqual(['–', []]);
});

test('a material that the text of 2008 lacks needs its own λ', async () => {
  const layers = [
    { material: 'Cellulose, in situ', thickness: 0.1 },
    { material: 'Carpet', thickness: 0.01, conductivity: 0.06 },
  ];
  const { problems } = await calculated(buildWith(uValue, { edition: '2008', layers }));
  expect(problems).toEqual([expect.stringMatching(/not in the tables of 2008/)]);
});

test('default joints count for nothing where the mortar insulates better', async () => {
  const layers = [{ material: 'Marble', thickness: 0.1, wet: true, crossing: CROSSINGS.outer }];
  const { names } = await calculated(buildWith(uValue, { layers, fixing: 'none' }));
  expectClose(names.R_total, 0.17 + 0.1 / 3.5);
});
