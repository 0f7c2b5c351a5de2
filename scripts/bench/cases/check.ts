import { recalculate } from '../../../src/audit/calculation';
import { check } from '../../../src/audit/check/check';
import { ENGINE } from '../../../src/cli/engine';
import { readXlsx } from '../../../src/hosts/xlsx/read';
import { writeXlsx } from '../../../src/hosts/xlsx/write';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { findTemplate } from '../../../src/templates/registry';
import { type Measurement, medianTime } from '../measure';

const RUNS = 3;

export async function measure(): Promise<Measurement[]> {
  const template = findTemplate('dwelling');
  const built = buildWorkbook(template, { example: Object.keys(template.examples)[0] });
  const file = await writeXlsx(await ENGINE.calculate(built));
  async function checkFile(): Promise<void> {
    const [fault] = (await check(await recalculate(await readXlsx(file), ENGINE), 'en')).findings.faults;
    if (fault) throw new Error(`${fault.cell}: ${fault.message}`);
  }
  const value = (await medianTime(checkFile, RUNS)) / 1000;
  return [{ what: 'Checking the `dwelling` example: read, recalculate, audit', value, unit: 's', atMost: 5 }];
}
