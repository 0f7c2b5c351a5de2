import { junction } from '../../../src/templates/junction';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { accessibilityFaults, launchBrowser } from '../../support/browser';
import { describeWith } from '../../support/describe-with';
import { SimulatedExcel } from '../../support/excel';
import { paneOf } from '../../support/pane';

describeWith('Chromium', 'the Junction tab', () => {
  let browser, excel;
  beforeAll(async () => {
    browser = await launchBrowser();
    excel = await SimulatedExcel.start(browser);
  });
  afterAll(() => excel.close().finally(() => browser.close()));

  test('draws a 3D model in slices, and a 2D one whole', async () => {
    const { page } = excel;
    const picture = (name) => page.getByRole('img', { name }).waitFor();
    await excel.open(buildWorkbook(junction, { example: 'bar' }));
    await paneOf(page).open('Junction');
    await picture('Temperatures, z = 0.03 m');
    await page.getByRole('radio', { name: 'y' }).check();
    await page.getByRole('slider').press('ArrowRight');
    await picture('Temperatures, y = 0.015 m');
    expect(await accessibilityFaults(page)).toEqual([]);

    await paneOf(page).open('Templates');
    await excel.edit('Detail', 'parapet');
    await paneOf(page).open('Junction');
    await page.getByText('Rs = 0.1 m²·K/W').waitFor();
    await picture('Temperatures, close-up');
    expect(await page.getByRole('slider').count()).toBe(0);
    expect(excel.watched.faults).toEqual([]);
  });
});
