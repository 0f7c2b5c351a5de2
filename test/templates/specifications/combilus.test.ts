import { buildWorkbook } from '../../../src/templates/kit/template';
import { combilusTemplate } from '../../../src/templates/specifications/combilus';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { calculated } from '../../support/workbooks';

// Expected values are worked out from the text; those with many digits, by a separate model-written script.

describeTemplateRules(combilusTemplate, { depth: 5 });

const run = (example, inputs) => calculated(buildWorkbook(combilusTemplate, { example }), inputs);

test('flats on a loop that runs all year, in both editions', async () => {
  const gross = ({ names }) => [names.Bru_Q_heat_gross, names.Bru_Q_water_gross];
  const recent = await run('flats');
  expectClose(gross(recent), [10_911.062, 6155.4955]);
  expectClose(gross(await run('flats', { Combilus_edition: 2017 })), [11_120.259, 6319.1357]);
  // The yearly efficiencies give back the sums of the months.
  const { names } = recent;
  expectClose(8500 / names.Bru_eta_sys_heat / names.Bru_eta_gen_heat, names.Bru_Q_heat_final);
  expectClose(
    (2630 / 0.86 + 660 / 0.61) / names.Bru_eta_water_circ / names.Bru_eta_gen_water,
    names.Bru_Q_water_final,
  );
});

test('offices with two generators on a loop that stops in summer, with their reference terms', async () => {
  const { names, range } = await run('offices');
  expectClose(
    range('Bru_eta_combi_months'),
    [0.92014, 0.90305, 0.83639, 0.6357, 1, 1, 1, 1, 1, 0.61059, 0.86576, 0.91869],
    1e-5,
  );
  expectClose(
    [names.Bru_Q_heat_final, names.Bru_Q_water_final, names.Bru_Q_water_electric, names.Bru_E_p_combilus],
    [28_599.675, 1275.7499, 1710.9309, 58_701.62],
  );
  expectClose(
    [names.Bru_eta_circ_ref, names.Bru_P_pump_heat_ref, names.Bru_P_pump_water_ref],
    [0.48863998, 130.9389, 2.6301946],
  );
  expect(names.Bru_eta_gen_water).toBe('–');
});

test('a rated generator counts the loss of the unit’s tank, and a share below 1 asks for other generators', async () => {
  const { range, problems, names } = await run('flats', {
    Local_storage: 'yes',
    Unit_tank_loss: 50,
    Generator_water_share: 0.5,
  });
  const piped = 2630 / 0.86 + 660 / 0.61;
  expectClose(
    range('Bru_eta_water_circ_months')[0] / range('Bru_eta_combi_months')[0],
    piped / (piped + 50 * 31.536),
  );
  expect(problems).toEqual(['Generator: needs at least one row']);
  expect(names.Bru_Q_water_final).toBeNull();
});
