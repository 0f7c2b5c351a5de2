import { buildWorkbook } from '../../../src/templates/kit/template';
import { heatRecovery } from '../../../src/templates/specifications/heat-recovery';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { calculated } from '../../support/workbooks';

// Expected values are worked out from the text; those with many digits, by a separate model-written script.

describeTemplateRules(heatRecovery, { depth: 5 });

const run = (example, inputs) => calculated(buildWorkbook(heatRecovery, { example }), inputs);

test.each([
  ['tested', {}, [250, 0.8377451]],
  ['counterflow', {}, [454.05405, 0.80321902]],
  ['wheel', {}, [5653.8462, 0.62720668]],
  ['wheel', { Precise_C_ref: 'yes' }, [5653.8462, 0.66471693]],
  ['counterflow', { Recovery_basis: 'tested exchanger', Project_flow: 200 }, [290, 0.85 * 0.86]],
])('%s with %j', async (example, inputs, expected) => {
  const { names } = await run(example, inputs);
  expectClose([names.Bru_rated_flow, names.Bru_eta_test], expected);
});

test('in crossflow each stream scales by its own side of the plate', async () => {
  const { names } = await run('counterflow', { Exchanger_type: 'crossflow' });
  expectClose(names.Bru_rated_flow, (290 * 112) / 74);
});

test('a heat pipe needs no test', async () => {
  const { names } = await run(undefined, { Recovery_basis: 'heat pipe' });
  expect([names.Bru_eta_test, names.Open_problems]).toEqual([0.3, 0]);
});
