import { dwelling } from '../../../src/templates/dwelling/dwelling';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { customCallsIn } from '../../../src/workbook/formulas';
import { cellsOf } from '../../../src/workbook/lookup';
import { describeTemplateRules } from '../../support/template-rules';

describeTemplateRules(dwelling, { depth: 6 });

test('the house comes first, and has at most 1,500 custom calls, counting those of spare rows and other branches', () => {
  expect(Object.keys(dwelling.examples)[0]).toBe('house');
  const cells = cellsOf(buildWorkbook(dwelling, { example: 'house' }));
  expect(cells.flatMap(({ formula }) => (formula ? customCallsIn(formula) : [])).length).toBeLessThanOrEqual(
    1500,
  );
});
