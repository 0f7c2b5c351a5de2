import { MONTHS } from '../../../src/core/months';
import { sum } from '../../../src/core/numbers';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { existingEnvelope } from '../../../src/templates/specifications/existing-envelope';
import { HOUSE } from '../../../src/templates/specifications/existing-envelope/house';
import { expectClose } from '../../support/expect';
import { value } from '../../support/functions';
import { describeTemplateRules } from '../../support/template-rules';
import { calculated, buildWith } from '../../support/workbooks';

// Expected values are worked out from the text; those with many digits, by a separate model-written script.

describeTemplateRules(existingEnvelope, { depth: 5 });

const run = (example, inputs) => calculated(buildWorkbook(existingEnvelope, { example }), inputs);

const numbers = (values) => values.filter((entry) => typeof entry === 'number');
const yearly = (...plane) => sum(MONTHS.map((month) => value('INSOLATION', month, ...plane)));

test('the house’s U-values, solar gains and bills', async () => {
  const { range, names, row } = await run('house');
  // R_tot: 0.66, 1.063, 3.724, 1.67 and 0.60; then a buried wall with d_w = 0.74 at 2 m, and a U from elsewhere.
  expect(numbers(range('Cert_U_opaque'))).toEqual([1.5, 0.94, 0.27, 0.6, 1.7, 0.95, 0.6]);
  expect(numbers(range('Cert_U_windows'))).toEqual([3.1, 2.57, 3.98, 3.64]);
  const opaque = 120 * 1.5 + 28 * 0.94 + 85 * 0.27 + 20 * 0.6 + 60 * 1.7 + 8 * 0.95 + 20 * 0.6;
  expectClose(names.Cert_UA, opaque + 9 * 2.89 + 6 * 2.57 + 2 * 3.98 + 1.6 * 2.74);
  const gains =
    0.75 * 0.8 * 9 * yearly(0, 90, 15) +
    0.64 * 0.7 * 6 * yearly(-90, 90, 15) +
    0.85 * 0.2 * 2 * yearly(180, 90, 15);
  expectClose(names.Cert_Q_solar, 0.95 * 0.9 * gains);
  expectClose(row('Energy bills', 'Heating').slice(-4), [93_600, 104_000, 104_000, 5241.6]);
});

test('a detailed calculation counts an awning, and a proven U needs no construction', async () => {
  const elements = [{ name: 'Wall', element: 'outer wall', area: 10, provenU: 1.234 }];
  const windows = [
    { ...HOUSE.windows[0], protection: 'awning', control: 'automatic', awning: 60, obstacle: 30 },
  ];
  const { names, range, problems } = await calculated(
    buildWith(existingEnvelope, { calculation: 'cooling', elements, windows }),
  );
  expect([problems, numbers(range('Cert_U_opaque'))]).toEqual([[], [1.23]]);
  expectClose(
    names.Cert_Q_solar,
    (0.95 * 0.9 * 0.75 * 0.8 * 9 * (yearly(0, 90, 30) + yearly(0, 90, 30, 60))) / 2,
  );
});
