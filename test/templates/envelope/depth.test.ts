import { t } from '../../../src/core/text';
import { envelopeSheets } from '../../../src/templates/envelope/sheets';
import { f, template } from '../../../src/templates/kit';
import { chainsOf } from '../../../src/workbook/chains';
import { buildWith } from '../../support/workbooks';
import { fewestRows } from './rows';

const words = t('Unit', 'Unité');

const bare = template({
  id: 'bare',
  title: words,
  description: words,
  build: (book) => envelopeSheets(book, book.sheet({ name: words }).form(), { volume: f`500` }),
});

test('H_T is two calls deep, so that K ends the longest chain at three', () => {
  const workbook = buildWith(bare, {}, { rows: fewestRows({}) });
  const withoutK = workbook.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.filter(({ formula }) => !formula?.includes('K_LEVEL')),
  }));
  expect(chainsOf(workbook).longest).toHaveLength(3);
  expect(chainsOf({ ...workbook, sheets: withoutK }).longest).toHaveLength(2);
});
