import { calculate } from '../../../src/hosts/univer/calculate';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { LU_TEMPLATES } from '../../../src/templates/lu';
import { type Measurement, medianTime } from '../measure';

export async function measure(): Promise<Measurement[]> {
  const lines: Measurement[] = [];
  for (const template of LU_TEMPLATES) {
    const [example] = Object.keys(template.examples);
    const value = await medianTime(() => calculate(buildWorkbook(template, { example })), 3);
    lines.push({ what: `${template.id}: build and calculate the ${example}`, value, unit: 'ms' });
  }
  return lines;
}
