import { buildWorkbook } from '../../../src/templates/kit/template';
import { earthTube } from '../../../src/templates/specifications/earth-tube';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { calculated } from '../../support/workbooks';

// Expected values are worked out from the text; those with many digits, by a separate model-written script.

describeTemplateRules(earthTube, { depth: 5 });

const run = (example, inputs) => calculated(buildWorkbook(earthTube, { example }), inputs);

test('an office is cooled towards the soil at 2.5 m, 12.7 °C in July', async () => {
  const { range } = await run('office');
  expectClose(range('Bru_r_precool_months')[6], 1 + (0.72049155 * (17.8 - 12.7)) / (25 - 17.8));
  expectClose(range('Bru_W_precool_months')[6], 0.40113294);
});

test('a house gains nothing if only part of its air passes', async () => {
  expectClose(
    (await run('house')).range('Bru_r_precool_months')[6],
    1 + (0.77774692 * (18.6 - 13.5)) / (23 - 18.6),
  );
  expect((await run('house', { Whole_flow: 'no' })).range('Bru_r_precool_months')).toEqual(Array(12).fill(1));
});
