import { t } from '../../../src/core/text';
import { snapshotCells, variantSheets } from '../../../src/templates/dwelling/snapshot';
import { Variants } from '../../../src/templates/dwelling/variants';
import { f, later, template } from '../../../src/templates/kit';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { placeAddress } from '../../../src/workbook/address';
import { withInputs } from '../../../src/workbook/values';
import { calculated } from '../../support/workbooks';

const same = (words) => t(words, words);

/** The dwelling's sheet of variants, on a template that is quick to calculate. */
const doubling = template({
  id: 'doubling',
  title: same('Doubling'),
  description: same(''),
  country: 'be',
  job: 'building',
  examples: {},
  build(book, { results }) {
    const x = book
      .sheet({ name: same('Input') })
      .form()
      .input({ label: same('x'), name: 'Entry', accepts: { unit: '', min: 0, max: 99 } });
    const sheet = book.sheet({ name: same('Variants') });
    const problems = { label: same('Problems'), value: later(() => results.openProblems) };
    sheet.add(new Variants(sheet, [{ label: same('Double'), value: f`2*${x}` }, problems]));
  },
});

const blank = buildWorkbook(doubling);
const written = (workbook, cells) =>
  withInputs(workbook, Object.fromEntries(cells.map((cell) => [placeAddress(cell), cell.value])));

test('a kept variant stays while the live results move on, and the difference shows', async () => {
  const { workbook } = await calculated(blank, { Entry: 5 });
  const cells = snapshotCells(workbook, 'Summary', { name: ' =Thicker roof ' });
  expect(cells.map(({ value }) => value)).toEqual(['=Thicker roof', 10, 0]);
  const later = await calculated(written(workbook, cells), { Entry: 8 });
  expect([later.row('Variants', 'Double'), later.row('Variants', 'Double', 1)]).toEqual([[16, 10], [6]]);
  expect(snapshotCells(later.workbook, 'Summary')[0].column).toBe(cells[0].column + 1);
});

test('it refuses missing results, and a seventh variant', async () => {
  const waiting = await calculated(blank);
  expect(() => snapshotCells(waiting.workbook, 'Summary')).toThrow(/still missing/);
  let { workbook } = await calculated(blank, { Entry: 5 });
  for (let count = 0; count < 6; count++) workbook = written(workbook, snapshotCells(workbook, 'Summary'));
  expect(() => snapshotCells(workbook, 'Summary', { language: 'fr' })).toThrow(/Toutes les colonnes/);
});

test('of two templates in a workbook, it takes the one whose summary is named', async () => {
  const taken = { sheets: blank.sheets.map(({ name }) => name), names: Object.keys(blank.names) };
  const second = buildWorkbook(doubling, { taken });
  const both = { sheets: [...blank.sheets, ...second.sheets], names: { ...blank.names, ...second.names } };
  const { workbook } = await calculated(both, { Entry: 5, Entry_2: 7 });
  expect(variantSheets({ ...workbook, sheets: [] })).toEqual(['Variants', 'Variants (2)']);
  expect(snapshotCells(workbook, 'Summary (2)')[0]).toMatchObject({ sheet: 'Variants (2)', value: 14 });
  expect(snapshotCells(workbook, 'Summary')[0]).toMatchObject({ sheet: 'Variants', value: 10 });
  expect(snapshotCells(workbook, 'Summary (3)')).toBeUndefined();
});
