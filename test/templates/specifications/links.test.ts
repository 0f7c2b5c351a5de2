import { buildWorkbook } from '../../../src/templates/kit/template';
import { findTemplate } from '../../../src/templates/registry';
import { SPECIFICATION_TEMPLATES } from '../../../src/templates/specifications';
import { LINKS } from '../../../src/templates/specifications/links';
import { cellsOf } from '../../../src/workbook/lookup';
import { expectClose } from '../../support/expect';
import { together, withFormulas } from '../../support/linking';
import { calculated, tableCell } from '../../support/workbooks';

const build = (id, example) => buildWorkbook(findTemplate(id), { example });
const count = ({ workbook }, text) =>
  cellsOf(workbook).filter(({ value }) => `${value}`.includes(text)).length;

test('each result that a cell may be linked to is named by one template', () => {
  const names = SPECIFICATION_TEMPLATES.flatMap((template) => Object.keys(buildWorkbook(template).names));
  const unmatched = Object.values(LINKS).filter(
    ({ name }) => names.filter((other) => other === name).length !== 1,
  );
  expect(unmatched).toEqual([]);
});

test('an envelope takes a U from the certification annexes, and says so', async () => {
  const envelope = build('envelope', 'house');
  const door = tableCell(envelope, 'Elements', 'Front door', 'or known U');
  const both = together(envelope, findTemplate('existing-envelope'), 'house');
  const linked = await calculated(withFormulas(both, { [door]: 'INDEX(Cert_U_opaque,1)' }));
  expectClose(linked.range(door), [1.5]);
  expect([count(linked, '⇄ certification rule'), count(linked, LINKS.opaqueU.rule.notice.en)]).toEqual([
    1, 1,
  ]);
});
