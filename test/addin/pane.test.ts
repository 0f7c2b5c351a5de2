import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildWorkbook } from '../../src/templates/kit/template';
import { findTemplate } from '../../src/templates/registry';
import { itemAdded, listsIn } from '../../src/workbook/lists';
import { Lookup } from '../../src/workbook/lookup';
import { withRowEdit } from '../../src/workbook/row-edit';
import { namedValues } from '../../src/workbook/values';
import { cottage } from '../audit/cottage';
import { accessibilityFaults, launchBrowser } from '../support/browser';
import { describeWith } from '../support/describe-with';
import { SimulatedExcel } from '../support/excel';
import { HostError } from '../support/excel/api';
import { paneOf } from '../support/pane';
import { differingCells } from '../support/same-cells';
import { tableCell } from '../support/workbooks';
import { entriesOf } from './entries';

const takenIn = ({ book }) => ({
  sheets: book.sheets.map(({ name }) => name),
  names: Object.keys(book.names),
});

jest.setTimeout(400_000);

describeWith('Chromium', 'the pane in Excel, 320 pixels wide', () => {
  const house = buildWorkbook(cottage, { example: 'house' });
  const uValue = findTemplate('u-value');
  let browser, excel, user;
  beforeAll(async () => {
    browser = await launchBrowser();
    excel = await SimulatedExcel.start(browser);
    user = paneOf(excel.page);
    await user.button(uValue.title.en).waitFor();
  });
  afterAll(() => excel.close().finally(() => browser.close()));
  afterEach(() => expect(excel.watched.faults).toEqual([]));

  test('its first load is under 400 kB gzipped', () => {
    const own = excel.watched.served.filter((path) => !path.includes('office-js'));
    expect(own.reduce((bytes, path) => bytes + gzipSync(readFileSync(path)).length, 0)).toBeLessThan(400_000);
  });

  test('a function is found, filled in and inserted by keyboard alone', async () => {
    const { keyboard } = excel.page;
    const tabTo = async (target) => {
      await target.waitFor();
      for (
        let presses = 0;
        presses < 20 && !(await target.evaluate((element) => element === document.activeElement));
        presses++
      )
        await keyboard.press('Tab');
    };
    await keyboard.press('Tab');
    while ((await excel.page.locator(':focus').textContent()).indexOf('Functions') < 0)
      await keyboard.press('ArrowRight');
    await keyboard.press('Enter');
    await tabTo(user.pane.getByRole('searchbox'));
    await keyboard.type('η util');
    await tabTo(user.button(/^ETA_UTIL /));
    await keyboard.press('Enter');
    for (const [name, value] of Object.entries({ gamma: '1', tau: '45' })) {
      await tabTo(user.pane.getByRole('textbox', { name }));
      await keyboard.type(value);
    }
    await keyboard.press('Enter');
    expect(await user.outcome()).toBe("Inserted in 'Sheet1'!A1.");
    await excel.settle();
    // At γ = 1, η = a / (a + 1), with a = 1 + 45 / 15.
    expect(excel.book.data().sheets[0].cells).toEqual([
      { row: 0, column: 0, formula: '=EPB.ETA_UTIL(1,45)', value: 0.8 },
    ]);
    expect(await accessibilityFaults(excel.page)).toEqual([]);
  });

  test('a cell that holds something is not overwritten', async () => {
    await user.button(/^Insert in/).click();
    await user.pane.getByText('is not empty').waitFor();
  });

  test('a refused argument is named beside the button', async () => {
    await user.pane.getByRole('textbox', { name: 'tau' }).fill('-1');
    await user.button(/^Insert in/).click();
    await user.pane.getByText('Look again at: tau.').waitFor();
  });

  test('the self-test agrees and leaves no sheet behind', async () => {
    await user.open('Self-test');
    await user.button('Run the self-test').click();
    expect(await user.outcome()).toMatch(/^All results agree/);
    expect(excel.book.sheets.map(({ name }) => name)).toEqual(['Sheet1']);
  });

  test('the summary follows an edit, and leads to a missing input', async () => {
    await user.open('Summary');
    await user.pane.getByText('no calculation yet').waitFor();
    await excel.open(house);
    const { waves } = await excel.edit('Volume', 800);
    expect(waves).toBeLessThanOrEqual(4);
    await user
      .button(namedValues(excel.book.data()).Q_heat_net.toLocaleString('en', { maximumSignificantDigits: 5 }))
      .waitFor();
    await excel.edit('Volume', undefined);
    const selected = new Promise(
      (resolve) => (excel.onUse = (member) => member === 'Range.Select' && resolve()),
    );
    await user.button('Project').click();
    await selected;
    expect(excel.book.active).toEqual(new Lookup(house).place('Volume'));
  });

  describe('adding a row', () => {
    const windows = () => listsIn(excel.book.names).find(({ id }) => id === 'windows');
    beforeAll(async () => {
      await excel.settle();
      await user.open('Lists');
    });

    test('is taken back if Excel refuses one of the list’s sheets', async () => {
      const before = excel.book.data();
      let insertions = 0;
      excel.onUse = (member) => {
        if (member === 'Range.Insert' && ++insertions === 2)
          throw new HostError('AccessDenied', 'The sheet is protected.');
      };
      await user.button('Add: Windows').click();
      expect(await user.outcome()).toBe('The sheet is protected.');
      expect(differingCells(excel.book.data(), before)).toEqual([]);
    });

    test('reaches every table of the list, and selects the new row', async () => {
      const before = excel.book.data();
      const { edit, start } = itemAdded(before, windows(), 'en');
      await user.button('Add: Windows').click();
      await user.pane.getByText('Added at').waitFor();
      expect(differingCells(entriesOf(excel.book.data()), entriesOf(withRowEdit(before, edit)))).toEqual([]);
      expect(excel.book.active).toEqual(start);
    });
  });

  test('a material that is picked goes into the selected layer', async () => {
    const wall = buildWorkbook(uValue, { example: 'cavity-wall', taken: takenIn(excel) });
    const layer = tableCell(wall, wall.sheets[0].name, 'Air, unventilated', 'Material');
    await excel.open(wall);
    await user.open('Layers');
    await excel.select(layer);
    await user.pane.getByRole('img', { name: /^Section/ }).waitFor();
    await user.pane.getByRole('searchbox').fill('clay tiles');
    await user.button('Clay tiles').click();
    await user.button('4. Clay tiles').waitFor();
    const lookup = new Lookup(excel.book.data());
    expect(lookup.cell(lookup.place(layer)).value).toBe('Clay tiles');
    expect(await accessibilityFaults(excel.page)).toEqual([]);
  });

  test('in a French, dark Office every tab is French and dark, fits, and passes axe-core', async () => {
    const french = await SimulatedExcel.start(browser, { locale: 'fr-FR', dark: true });
    const { page } = french;
    await french.open(buildWorkbook(cottage, { example: 'house', language: 'fr' }));
    await paneOf(page).addTemplate(findTemplate('earth-tube').title.fr, 'Français');
    await french.settle();
    await paneOf(page).open('Synthèse');
    await page.getByRole('figure').waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe('fr');
    expect(
      await page
        .locator('.fui-FluentProvider')
        .first()
        .evaluate((element) => getComputedStyle(element).backgroundColor),
    ).toBe('rgb(41, 41, 41)');
    for (const tab of await page.locator('main > [role=tablist] [role=tab]').all()) {
      await tab.click();
      const panel = page.locator('main > [role=tabpanel]');
      await panel.getByText(/\w{4}/).first().waitFor();
      expect([await tab.innerText(), await accessibilityFaults(page)]).toEqual([await tab.innerText(), []]);
      expect(await panel.evaluate(({ scrollWidth }) => scrollWidth)).toBeLessThanOrEqual(320);
    }
    expect(french.watched.faults).toEqual([]);
    await french.close();
  });
});
