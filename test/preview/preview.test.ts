import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { unzipSync } from 'fflate';
import { built } from '../../scripts/bundles';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { heating } from '../../src/templates/heating';
import { buildWorkbook } from '../../src/templates/kit/template';
import { cellAddress } from '../../src/workbook/address';
import { itemAdded, listsIn } from '../../src/workbook/lists';
import { cellsOf, Lookup } from '../../src/workbook/lookup';
import { withRowEdit } from '../../src/workbook/row-edit';
import { accessibilityFaults, launchBrowser, openPage } from '../support/browser';
import { describeWith } from '../support/describe-with';
import { paneOf } from '../support/pane';
import { differingCells } from '../support/same-cells';
import { calculated, tableCell } from '../support/workbooks';

jest.setTimeout(400_000);

const SITE = 'https://preview.test/';

describeWith('Chromium', 'the preview', () => {
  const house = buildWorkbook(heating, { example: 'house' });
  const insulation = tableCell(house, 'Constructions', 'PIR insulation', 'Thickness');
  let browser, page, faults, user;
  beforeAll(async () => {
    browser = await launchBrowser();
    ({ page, faults } = await openPage(
      browser,
      { [SITE]: await built('preview') },
      { width: 1200, height: 600 },
    ));
    user = paneOf(page);
    await page.goto(`${SITE}index.html`);
  });
  afterAll(() => browser.close());
  afterEach(() => expect(faults).toEqual([]));

  async function type(sheet, address, entry) {
    await page.locator('#grid').getByText(sheet, { exact: true }).click();
    const nameBox = page.locator('#grid input').first();
    await nameBox.fill(address);
    await nameBox.press('Enter');
    await page.keyboard.type(entry, { delay: 20 });
    await page.keyboard.press('Enter');
  }

  async function download() {
    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    return readFileSync(await saved.path());
  }

  test('a refused call shows its cause', async () => {
    await type('Sheet1', 'B2', '=EPB.U_VALUE(140,0.035)');
    await page
      .getByRole('status')
      .getByText(/thicknesses.* is 140.*metres/)
      .waitFor();
    await type('Sheet1', 'B2', 'Mine');
    await page.getByRole('status').getByText(/140/).waitFor({ state: 'detached' });
  });

  describe('the heating example, with thicker wall insulation and one more construction', () => {
    const constructions = listsIn(house.names).find(({ id }) => id === 'constructions');
    const { edit, start } = itemAdded(house, constructions, 'en');
    let thin, thick, shown;
    beforeAll(async () => {
      const added = user.addTemplate(heating.title.en);
      [thin, thick] = [
        await calculated(house),
        await calculated(withRowEdit(house, edit), { [insulation]: 0.2 }),
      ];
      expect(await added).toMatch(/ready/);
    });

    test('the summary follows the edit, to the figures of the command line', async () => {
      await user.open('Summary');
      await user.button(thin.names.H_T.toFixed(2)).waitFor();
      await type('Constructions', cellAddress(new Lookup(house).place(insulation)), '0.2');
      await user.button(thick.names.H_T.toFixed(2)).waitFor();
      expect([await accessibilityFaults(page, '#pane'), await accessibilityFaults(page, '#bar')]).toEqual([
        [],
        [],
      ]);
    });

    test('the download has the edits, looks, chart and hidden record', async () => {
      await user.open('Lists');
      await user.button('Add: Constructions').click();
      await user.pane.getByText('Added at').waitFor();
      const bytes = await download();
      shown = await readXlsx(bytes);
      const mine = { name: 'Sheet1', cells: [{ row: 1, column: 1, value: 'Mine' }] };
      expect(differingCells(shown, { sheets: [mine, ...thick.workbook.sheets] })).toEqual([]);

      const file = await new ExcelJS.Workbook().xlsx.load(bytes);
      const added = file.getWorksheet(start.sheet).getRow(start.row + 1);
      expect(added.getCell(1).fill.fgColor.argb).toBe('FFFFF8DC');
      expect(added.getCell(2).dataValidation.type).toBe('list');
      expect(file.worksheets.at(-1).state).toBe('hidden');
      expect(Object.keys(unzipSync(bytes))).toContain('xl/charts/chart1.xml');
    });

    test('U, H_T and each month’s need are lower', () => {
      const wall = new Lookup(house).place(tableCell(house, 'Constructions', 'Cavity wall', 'U-value'));
      expect(new Lookup(shown).cell(wall).value).toBeLessThan(new Lookup(thin.workbook).cell(wall).value);
      expect(thick.names.H_T).toBeLessThan(thin.names.H_T);
      const [before, after] = [thin.workbook, shown].map((workbook) =>
        cellsOf(workbook)
          .filter(({ formula }) => formula?.includes('EPB.QHEAT_NET_MONTH('))
          .map(({ value }) => value),
      );
      expect(after.map((need, month) => (before[month] > 0 ? need < before[month] : need === 0))).toEqual(
        Array(12).fill(true),
      );
    });
  });
});
