import { showValue } from '../../src/taskpane/show';
import { ticksAround } from '../../src/workbook/ticks';
import { summaryOf, summarySheets } from '../../src/taskpane/summary/read';
import { CATALOGUE } from '../../src/taskpane/templates/catalogue';
import { grouped } from '../../src/taskpane/templates/groups';
import { buildWorkbook } from '../../src/templates/kit/template';
import { findTemplate } from '../../src/templates/registry';
import { calculated } from '../support/workbooks';

const envelope = (language) => buildWorkbook(findTemplate('envelope'), { example: 'house', language });

test('the summary gives a result with its limit and verdict, in French too', async () => {
  const { workbook, names } = await calculated(envelope('fr'));
  const { sections, verdict, problems } = summaryOf(workbook, summarySheets(workbook.names)[0]);
  expect([names.Verdict, verdict, problems]).toEqual(['respecté', 'met', []]);
  expect(sections[0].notes).toEqual([expect.stringContaining('sources secondaires')]);
  expect(sections[0].lines.map(({ value }) => value.value)).not.toContain('–');
  expect(sections[0].lines).toContainEqual(
    expect.objectContaining({
      symbol: 'K',
      value: expect.objectContaining({ value: names.K_level }),
      limit: expect.objectContaining({ value: 35 }),
      verdict: 'met',
    }),
  );
});

test('a missing input withholds the verdict, and is named with its sheet', async () => {
  const { workbook } = await calculated(envelope('en'), { Volume: undefined });
  expect(summaryOf(workbook, 'Summary')).toMatchObject({
    verdict: 'withheld',
    problems: [{ sheet: 'Project', count: 1, first: expect.stringMatching(/volume.*missing/i) }],
  });
});

test('every template is listed once, under its country', () => {
  const groups = grouped(CATALOGUE, 'en');
  expect(groups.flatMap(({ templates }) => templates.map(({ id }) => id)).sort()).toEqual(
    CATALOGUE.map(({ id }) => id).sort(),
  );
  expect(groups.find(({ templates }) => templates.some(({ id }) => id === 'heating')).title).toBe(
    'Belgium: whole building',
  );
});

test.each([
  [{ value: 1234.567, format: '#,##0.0' }, 'en', '1,234.6'],
  [{ value: 0.17331, format: '0.000' }, 'fr', '0,173'],
  [{ value: 0.256, format: '0%' }, 'en', '26%'],
  [{ value: 1 / 3 }, 'en', '0.33333'],
  [{ value: { error: '#N/A' } }, 'en', '#N/A'],
])('%j shows in %s as %s', (cell, language, text) => expect(showValue(cell, language)).toBe(text));

test('a chart’s scale takes in 0 and every value', () => {
  expect(ticksAround([0, 120, 6300], 4)).toEqual([0, 2000, 4000, 6000, 8000]);
  expect(ticksAround([-3, 9], 4)).toEqual([-5, 0, 5, 10]);
});
