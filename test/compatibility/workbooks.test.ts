import { readdirSync, readFileSync } from 'node:fs';
import { readXlsx } from '../../src/hosts/xlsx/read';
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
