import { readFileSync } from 'node:fs';
import { readXlsx } from '../../../src/hosts/xlsx/read';
import { writeXlsx } from '../../../src/hosts/xlsx/write';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { placeAddress } from '../../../src/workbook/address';
import { cellsOf } from '../../../src/workbook/lookup';
import { cottage } from '../../audit/cottage';
import { cellAt } from '../../audit/support';
import { accessibilityFaults, launchBrowser } from '../../support/browser';
import { describeWith } from '../../support/describe-with';
import { SimulatedExcel } from '../../support/excel';
import { paneOf } from '../../support/pane';
import { tableCell } from '../../support/workbooks';

describeWith('Chromium', 'the reviewer’s tools in Excel, 320 pixels wide', () => {
  const house = buildWorkbook(cottage, { example: 'house' });
  const wall = tableCell(house, 'Constructions', 'Cavity wall', 'Transmittance');
  const conductivity = tableCell(house, 'Constructions', 'PIR insulation', 'Conductivity');
  let browser, excel, user, before;
  const sees = (text) => user.pane.getByText(text).first().waitFor();

  beforeAll(async () => {
    browser = await launchBrowser();
    excel = await SimulatedExcel.start(browser);
    user = paneOf(excel.page);
    await excel.open(house);
    before = await writeXlsx(excel.book.data());
    await user.open('Review');
  });
  afterAll(() => excel.close().finally(() => browser.close()));
  afterEach(async () => {
    const overflows = await excel.page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
    expect([excel.watched.faults, await accessibilityFaults(excel.page), overflows]).toEqual([[], [], false]);
  });

  test('one walks from a U-value to a layer’s λ and back', async () => {
    await excel.select(wall);
    await sees('R_si');
    const column = /!([A-Z])/.exec(conductivity)[1];
    await user.pane.locator('summary', { hasText: RegExp(`^${column}\\d+:`) }).click();
    await user.button(conductivity).click();
    await sees('An input of the template.');
    expect(placeAddress(excel.book.active)).toBe(conductivity);
    await user.pane.locator(':focus', { hasText: 'Conductivity λ' }).waitFor();
    await user.button('Back').click();
    await sees('R_si');
    expect(placeAddress(excel.book.active)).toBe(wall);
  });

  test('a mark is kept in the workbook, and lapses when the value changes', async () => {
    await user.pane.locator('summary', { hasText: 'Sign-off' }).click();
    await user.pane.getByLabel('Remark').fill('=as on the drawing');
    await user.button('Checked').click();
    await sees(/^checked · =as on the drawing/);
    expect(excel.book.data().sheets.at(-1)).toMatchObject({ name: 'EPB sign-off', hidden: true });
    await excel.edit(conductivity, 0.04);
    await sees('lapsed: the value has changed');
  });

  test('a finding leads to its cell', async () => {
    await user.open('Check');
    await sees('No fault found.');
    await excel.edit('Q_gains', 5);
    await sees('1 fault found.');
    const cell = placeAddress(cellAt(house, 'Q_gains'));
    await user.button(cell).click();
    await user.pane.locator('summary', { hasText: 'Sign-off' }).click();
    expect(placeAddress(excel.book.active)).toBe(cell);
  });

  test('it compares with a file, and says why one cannot be read', async () => {
    const choose = (buffer) =>
      user.pane
        .locator('input[type=file]')
        .setInputFiles({ name: 'before.xlsx', mimeType: 'application/zip', buffer });
    await user.open('Compare');
    await choose(Buffer.from('a;b'));
    await sees('not an .xlsx file');
    await choose(Buffer.from(before));
    await sees('0.023 W/(m·K) → 0.04 W/(m·K)');
    await user.open('Explain');
    await user.open('Compare');
    await sees('Q_heat_net');
  });

  test('it saves the report and the review copy', async () => {
    async function saved(button) {
      const [download] = await Promise.all([
        excel.page.waitForEvent('download'),
        user.button(button).click(),
      ]);
      return readFileSync(await download.path());
    }
    await user.open('Share');
    expect(String(await saved('Save the report'))).toMatch(/1 fault found.*<svg.*=as on the drawing/s);
    const copy = await readXlsx(await saved('Save a review copy'));
    expect(cellsOf(copy).filter(({ formula }) => formula?.includes('EPB.'))).toEqual([]);
    expect(cellAt(copy, wall).value).toBe(cellAt(excel.book.data(), wall).value);
  });
});
