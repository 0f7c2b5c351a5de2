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

test.each(['dwelling', 'non-residential'])(
  '%s has a cell for a result of each of the five templates',
  (id) => {
    const formulas = cellsOf(buildWorkbook(findTemplate(id))).flatMap(({ formula }) => formula ?? []);
    const taken = Object.values(LINKS).filter(({ name }) =>
      formulas.some((formula) => formula.includes(name)),
    );
    const unlinked = SPECIFICATION_TEMPLATES.filter((template) => {
      const { names } = buildWorkbook(template);
      return !taken.some(({ name }) => name in names);
    });
    expect(unlinked.map((template) => template.id)).toEqual([]);
  },
);

test('a dwelling takes a Brussels heat-recovery efficiency, and says so', async () => {
  const recovery = findTemplate('heat-recovery');
  const both = together(build('dwelling', 'heat-pump-house'), recovery, Object.keys(recovery.examples)[0]);
  const linked = await calculated(withFormulas(both, { Eta_test: LINKS.etaTest.name }));
  expect(linked.problems).toEqual([]);
  expect(linked.names).toMatchObject({ Eta_test: linked.names.Bru_eta_test, E_w: expect.any(Number) });
  expect([count(linked, '⇄ Brussels rule'), count(linked, LINKS.etaTest.rule.notice.en)]).toEqual([1, 1]);
});
