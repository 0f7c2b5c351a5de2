import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sum } from '../../../src/core/numbers';
import { findTemplate } from '../../../src/templates/registry';
import { launchBrowser } from '../../../test/support/browser';
import { SimulatedExcel } from '../../../test/support/excel';
import { paneOf } from '../../../test/support/pane';
import { functionsJson, LOCAL_ADDRESS } from '../../site/site';
import type { Measurement } from '../measure';

const kilobytes = (what: string, bytes: number, atMost?: number) => ({
  what,
  value: bytes / 1000,
  unit: 'kB',
  atMost,
});

export async function measure(): Promise<Measurement[]> {
  const browser = await launchBrowser();
  try {
    const excel = await SimulatedExcel.start(browser);
    const [user, { title }] = [paneOf(excel.page), findTemplate('dwelling')];
    const loaded = () =>
      sum(
        excel.watched.served
          .filter((path) => !path.includes('office-js'))
          .map((path) => gzipSync(readFileSync(path)).length),
      );
    await user.button(title.en).waitFor();
    const first = loaded();
    await excel.call([{ id: 'ETA_UTIL', args: [1, 45] }]);
    const [calculating, before] = [loaded(), excel.requests.length];
    const outcome = await user.addTemplate(title.en);
    if (!outcome.includes('ready')) throw new Error(outcome);
    const requests = excel.requests.slice(before);
    await excel.close();
    return [
      kilobytes('The pane’s first load, gzipped, without office.js', first, 400),
      kilobytes('The methods, fetched at the first call, gzipped', calculating - first),
      kilobytes(
        'functions.json in French, the longer',
        Buffer.byteLength(functionsJson(LOCAL_ADDRESS, 'fr')),
        600,
      ),
      { what: 'Laying out the dwelling example in Excel', value: requests.length, unit: 'requests' },
      kilobytes('The largest of those requests', Math.max(...requests), 5000),
    ];
  } finally {
    await browser.close();
  }
}
