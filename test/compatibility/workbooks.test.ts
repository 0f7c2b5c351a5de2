import { readdirSync, readFileSync } from 'node:fs';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { constructionAt, isInUse } from '../../src/taskpane/layers/read';
import { summaryOf, summarySheets } from '../../src/taskpane/summary/read';
import { listsIn } from '../../src/workbook/lists';
import { namedValues } from '../../src/workbook/values';
import { epb } from '../support/cli';

// Saved by `epb new` and `epb mark`, and never written again. Their stored results are what their users saw.
const FOLDER = 'test/compatibility/format-1';

test.each(readdirSync(FOLDER))('%s opens whole and calculates as it did', async (name) => {
  const file = `${FOLDER}/${name}`;
  expect(namedValues(await readXlsx(readFileSync(file)))).toMatchObject({ EPB_format: 1, Open_problems: 0 });
  // The audit recalculates every formula, and compares it with its stored result and with the template's record.
  const { code, out } = await epb('check', file, '--json');
  expect([code, JSON.parse(out)]).toMatchObject([0, { faults: [], unchecked: [] }]);
});

test('a reviewer’s mark still stands', async () => {
  const { out } = await epb('check', `${FOLDER}/u-value.xlsx`, '--json');
  expect(JSON.parse(out).marks).toMatchObject([
    { state: 'checked', remark: 'Against the drawing', lapsed: null },
  ]);
});

test('the pane still finds the results and the layers', async () => {
  const house = await readXlsx(readFileSync(`${FOLDER}/heating-fr.xlsx`));
  const { sections } = summaryOf(house, summarySheets(house.names)[0]);
  expect(sections.flatMap(({ lines }) => lines.map(({ value }) => value.value))).toContain(
    namedValues(house).H_T,
  );
  const [{ sheet, top }] = listsIn(house.names).find(({ id }) => id === 'constructions').parts;
  const { name, layers } = constructionAt(house, { sheet, row: top, column: 0 });
  expect([name, layers.filter(isInUse)[2]]).toMatchObject([
    'Mur creux',
    { material: 'Isolant PIR', thickness: 0.12 },
  ]);
});
