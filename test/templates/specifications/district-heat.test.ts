import { buildWorkbook } from '../../../src/templates/kit/template';
import { districtHeat } from '../../../src/templates/specifications/district-heat';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { calculated } from '../../support/workbooks';

// Expected values are worked out from the text; those with many digits, by a separate model-written script.

describeTemplateRules(districtHeat, { depth: 5 });

const run = (example, inputs) => calculated(buildWorkbook(districtHeat, { example }), inputs);

test('a network in detail, with pipes, devices, cogeneration and auxiliaries', async () => {
  const { names } = await run('neighbourhood');
  expectClose(
    [names.Bru_Q_del, names.Bru_Q_gen, names.Bru_E_aux, names.Bru_E_p, names.Bru_f_p_dh, names.Bru_eta_dh],
    [4_468_360, 5_033_564.3, 74_312.527, 3_934_552.9, 0.88053625, 1],
  );
});

test('flat rates for losses and auxiliaries, and a measured production', async () => {
  expectClose((await run('waste-heat')).names.Bru_f_p_dh, 1.4 * (1 + 0.02 * 2.5));
  const { names } = await run('waste-heat', { Bru_Q_gen_entered: 1.1 * 500 * 20_678 });
  expectClose(names.Bru_f_p_dh, 1.1 * 1.05);
});

test('the default method needs nothing else', async () => {
  const { names } = await run(undefined, { Factor_method: 'default' });
  expect([names.Bru_f_p_dh, names.Bru_eta_dh, names.Open_problems]).toEqual([2, 0.97, 0]);
});
