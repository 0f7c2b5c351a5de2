import { t } from '../../src/core/text';
import { FRACTION } from '../../src/functions/measures';
import { f, template } from '../../src/templates/kit';
import { buildWorkbook } from '../../src/templates/kit/template';
import { calculated, tableCell } from '../support/workbooks';
import { together, withFormulas } from '../support/linking';

const label = t('Share', 'Part');
const rule = { short: t('other rule', 'autre règle'), notice: t('Another rule is used.', 'Autre règle.') };
const [single, twelve] = ['Given', 'Given_row'].map((name) => ({ name, rule }));
const SHARES = Array.from({ length: 12 }, (_, index) => index / 20);
const about = {
  title: label,
  description: label,
  country: 'be' as const,
  examples: { one: { title: label, data: {} } },
};

const giver = template({
  ...about,
  id: 'giver',
  build(book) {
    const sheet = book.sheet({ name: t('Giver', 'Source') });
    sheet.form().input({ label, name: 'Given', accepts: FRACTION, value: 0.8 });
    sheet.months().input({ label, name: 'Given_row', accepts: FRACTION, values: SHARES });
  },
});

const taker = template({
  ...about,
  id: 'taker',
  build(book) {
    const sheet = book.sheet({ name: t('Taker', 'Cible') });
    sheet.form().input({ label, name: 'Taken', accepts: FRACTION, value: 0.8, link: single });
    const table = sheet.table(book.list({ id: 'fans', rows: 1, items: [{}] }), {
      name: { label: t('Fan', 'Groupe'), value: () => 'Attic' },
    });
    table.input({ label: t('Tested', 'Essai'), accepts: FRACTION, value: () => 0.5, link: single });
    const enteredInstead = { accepts: FRACTION, name: 'Taken_row' };
    book
      .sheet({ name: t('Months', 'Mois') })
      .months()
      .calc({ label, name: 'Used', formula: f`1`, enteredInstead, link: twelve });
  },
});

const alone = buildWorkbook(taker, { example: 'one' });
const both = together(alone, giver, 'one');
const said = ({ workbook }) =>
  workbook.sheets
    .flatMap(({ cells }) => cells.map(({ value }) => `${value}`.trim()))
    .filter((text) => /other rule/.test(text));

test('without the other template, a cell that may be linked says nothing and shows no error', async () => {
  const result = await calculated(alone);
  expect([said(result), result.problems, result.names.Used]).toEqual([[], [], 12]);
});

test('linked cells name the rule in their status, and the summary says so once', async () => {
  const tested = tableCell(alone, 'Taker', 'Attic', 'Tested');
  const result = await calculated(
    withFormulas(both, { Taken: 'Given', [tested]: 'Given', Taken_row: 'Given_row' }),
  );
  expect(said(result)).toEqual([
    'Another rule is used.',
    '⇄ other rule',
    '✓ ⇄ other rule',
    '✎ entered instead ⇄ other rule',
  ]);
  expect(result.range('Used_months')).toEqual(SHARES);
});

test('a value of the user’s own is not taken for a link', async () => {
  expect(said(await calculated(both, { Taken: 0.7 }))).toEqual([]);
});

test('a monthly row takes all twelve months or none', async () => {
  const { problems, names } = await calculated(alone, { 'Months!D4': 0.5 });
  expect(problems).toEqual(['Share, entered instead: needs all twelve months']);
  expect(names.Used).toBeNull();
});
