import { CROSSINGS } from '../../../src/templates/envelope/crossings';
import { uValue } from '../../../src/templates/envelope/u-value';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated } from '../../support/workbooks';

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

test('default joints count for nothing where the mortar insulates better', async () => {
  const layers = [{ material: 'Marble', thickness: 0.1, wet: true, crossing: CROSSINGS.outer }];
  const { names } = await calculated(buildWith(uValue, { layers, fixing: 'none' }));
  expectClose(names.R_total, 0.17 + 0.1 / 3.5);
});
