import { dwelling } from '../../../src/templates/dwelling/dwelling';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { placeAddress } from '../../../src/workbook/address';
import { cellsOf } from '../../../src/workbook/lookup';
import { launchBrowser } from '../../../test/support/browser';
import { SimulatedExcel } from '../../../test/support/excel';
import type { Measurement } from '../measure';

// The calls that depend on the edited cell go through the real office.js in Chromium, each level after the one before.
// The figure leaves out Excel's own work: its native formulas, its redrawing, and the messages to the add-in's process.

export async function measure(): Promise<Measurement[]> {
  const workbook = buildWorkbook(dwelling, { example: 'house' });
  const insulation = cellsOf(workbook).find(
    ({ sheet, value }) => sheet === 'Constructions' && value === 0.12,
  );
  if (!insulation) throw new Error('The wall of the house has no layer of 0.12 m');
  const browser = await launchBrowser();
  try {
    const excel = await SimulatedExcel.start(browser);
    await excel.open(workbook);
    const { ms, waves, calls } = await excel.edit(placeAddress(insulation), 0.16);
    await excel.close();
    const what = `Dwelling \`house\`: a layer’s thickness to a settled summary, ${calls} calls in ${waves} levels through office.js`;
    return [{ what, value: ms / 1000, unit: 's', atMost: 3.5 }];
  } finally {
    await browser.close();
  }
}
