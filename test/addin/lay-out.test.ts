import { readFileSync } from 'node:fs';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { heating } from '../../src/templates/heating';
import { buildWorkbook } from '../../src/templates/kit/template';
import { findTemplate } from '../../src/templates/registry';
import { cellAddress, parseRegion } from '../../src/workbook/address';
import { LOOKS, TONES } from '../../src/workbook/looks';
import { launchBrowser } from '../support/browser';
import { epb, scratchFolder } from '../support/cli';
import { describeWith } from '../support/describe-with';
import { SimulatedExcel } from '../support/excel';
import { HostError } from '../support/excel/api';
import { paneOf } from '../support/pane';
import { differingCells } from '../support/same-cells';
import { entriesOf } from './entries';

jest.setTimeout(400_000);

describeWith('Chromium', 'laying out from the pane, in Excel', () => {
  const inScratch = scratchFolder();
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  describe('the heating example in French', () => {
    const built = buildWorkbook(heating, { example: 'house', language: 'fr' });
    const sheets = built.sheets.filter(({ layout }) => layout);
    let excel, syncs;
    beforeAll(async () => {
      excel = await SimulatedExcel.start(browser);
      expect(await paneOf(excel.page).addTemplate(heating.title.en, 'Français')).toMatch(/ready/);
      syncs = excel.requests.length;
    });
    afterAll(() => excel.close());

    test('has the template’s entries, names and sheets', () => {
      expect(differingCells(entriesOf(excel.book.data()), built)).toEqual([]);
      expect(excel.book.names).toEqual(built.names);
      expect(excel.book.sheets.slice(1).map(({ name, hidden }) => [name, hidden])).toEqual(
        built.sheets.map(({ name, hidden = false }) => [name, hidden]),
      );
      expect(excel.book.active.sheet).toBe('Synthèse');
    });

    test('takes few requests, and asks nothing of any other site', () => {
      expect(syncs).toBeLessThan(25);
      expect(excel.watched.faults).toEqual([]);
    });

    test('gives each cell its look, number format, merge and validation', () => {
      for (const { name, cells } of sheets) {
        const sheet = excel.book.sheet(name);
        const got = cells.map((cell) => {
          const { settings, format } = sheet.at(cell);
          const rule = settings['DataValidation.Rule'];
          const style = ['Font.Size', 'Font.Color', 'Font.Bold', 'Fill.Color', 'WrapText'].map(
            (key) => settings[`Format.${key}`],
          );
          const boxed = 'Format.Borders.GetItem(EdgeLeft).Style' in settings || undefined;
          return [
            cellAddress(cell),
            ...style,
            boxed,
            format,
            rule?.list?.source ?? (rule?.decimal ?? rule?.wholeNumber)?.formula2,
          ];
        });
        const wanted = cells.map((cell) => {
          const { size, colour, bold, fill, wrap, boxed } = LOOKS[cell.look] ?? {};
          const { words, reference, max } = cell.validation ?? {};
          return [
            cellAddress(cell),
            size,
            colour,
            bold,
            fill,
            wrap,
            boxed,
            cell.format,
            words?.join() ?? (reference && `=${reference}`) ?? max,
          ];
        });
        expect(got).toEqual(wanted);
        const merged = cells
          .filter(({ span }) => span)
          .map(({ row, column, span }) => `${row} ${row} ${column} ${column + span - 1}`);
        expect(
          sheet.merges.map(({ top, bottom, left, right }) => `${top} ${bottom} ${left} ${right}`).sort(),
        ).toEqual(merged.sort());
      }
    });

    test('sets heights, conditional formats, frozen panes and the page', () => {
      for (const { name, layout } of sheets) {
        const { rows, highlights, settings } = excel.book.sheet(name);
        expect(Object.fromEntries([...rows].map(([row, set]) => [row, set['Format.RowHeight']]))).toEqual(
          layout.rowHeights,
        );
        expect(
          highlights.map(({ area, settings }) => [
            area,
            settings['Custom.Rule.Formula'],
            settings['Custom.Format.Fill.Color'],
          ]),
        ).toEqual(
          layout.highlights.map(({ area, formula, tone }) => [area, `=${formula}`, TONES[tone].fill]),
        );
        const calls = Object.keys(settings);
        expect(calls.filter((call) => call.startsWith('FreezePanes.'))).toEqual([
          expect.stringMatching(`${layout.frozen.rows}\\)$`),
        ]);
        expect(calls.filter((call) => call.startsWith('HorizontalPageBreaks.'))).toHaveLength(
          layout.print.breaks.length,
        );
        expect(settings).toMatchObject({
          'PageLayout.PaperSize': 'A4',
          'PageLayout.Orientation': layout.print.landscape ? 'Landscape' : 'Portrait',
        });
      }
    });

    test('draws a real chart of the monthly balance', () => {
      const described = ({ name, kind, values }) => [name, kind, parseRegion(values)];
      const [[drawn], [chart]] = [excel.book.sheet('Synthèse').charts, sheets[0].layout.charts];
      expect(drawn.series.map(described)).toEqual(chart.series.map(described));
      expect(drawn.settings['Title.Text']).toBe(chart.title);
    });
  });

  describe('a small template', () => {
    const title = findTemplate('earth-tube').title.en;
    let excel;
    beforeAll(async () => (excel = await SimulatedExcel.start(browser)));
    afterAll(() => excel.close());

    test('has the cells and results of epb new', async () => {
      await paneOf(excel.page).addTemplate(title, 'Français');
      await excel.settle();
      await epb('new', 'earth-tube', '--example', '--lang', 'fr', '-o', inScratch('tube.xlsx'));
      const file = await readXlsx(readFileSync(inScratch('tube.xlsx')));
      expect(differingCells(excel.book.data(), file)).toEqual([]);
    });

    test('that fails half-way, with its sheets and names taken, leaves the workbook as it was and says why', async () => {
      const [user, before] = [paneOf(excel.page), excel.book.data()];
      excel.onUse = (member) => {
        if (member === 'ChartCollection.Add') throw new HostError('GeneralException', 'Out of memory.');
      };
      await user.button('Add to the workbook').click();
      expect(await user.pane.getByRole('alert').innerText()).toBe(
        'The template was not added. Out of memory.',
      );
      expect(excel.book.data()).toEqual(before);
    });
  });
});
