import { Subject } from '../../../src/audit/subject';
import { PLAIN_WALL } from '../../../src/functions/conduction/blocks';
import { modelAt, modelsIn } from '../../../src/taskpane/junction/models';
import { junction } from '../../../src/templates/junction';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { together } from '../../support/linking';
import { calculated } from '../../support/workbooks';

test('each cell of a template leads to that template’s model, and a run to its own', async () => {
  const both = together(buildWorkbook(junction, { example: 'foundation' }), junction, 'garage');
  const subject = new Subject((await calculated(both)).workbook);
  const found = modelsIn(subject);
  const at = (place) => found.indexOf(modelAt(subject, found, place));
  const named = (name) => subject.lookup.place(name);
  const voids = found.map(({ model }) => model.blocks.filter(({ kind }) => kind === 'void').length);
  expect(voids).toEqual([0, 4, 4, 0]);
  expect(['Psi_e', 'Outer_thickness', 'Psi_e_2', 'Detail_2'].map((name) => at(named(name)))).toEqual([
    0, 0, 3, 3,
  ]);
  expect(at({ ...named('Heat_flow'), row: named('Heat_flow').row + 2 })).toBe(2);
});

test('on a user’s own sheet, a block, a call and a cell that follows from it lead to the model', () => {
  const cells = [
    ...PLAIN_WALL.flatMap((values, row) => values.map((value, column) => ({ row, column, value }))),
    { row: 4, column: 0, formula: '=EPB.HEAT_FLOW_2D(A1:F3)' },
    { row: 5, column: 0, formula: '=epb.heat_flow_2d(A1:G3)' },
    { row: 6, column: 0, formula: '=A6/20' },
  ];
  const subject = new Subject({ sheets: [{ name: 'Mine', cells }], names: {} });
  const found = modelsIn(subject);
  const idAt = (row, column) => modelAt(subject, found, { sheet: 'Mine', row, column })?.id;
  expect(found[0].model).toMatch(/6 columns/);
  expect([idAt(1, 6), idAt(5, 0), idAt(6, 0), idAt(9, 9)]).toEqual([
    'Mine!A6',
    'Mine!A6',
    'Mine!A6',
    undefined,
  ]);
});
