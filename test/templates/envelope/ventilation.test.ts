import { ventilation } from '../../../src/templates/envelope/ventilation';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample } from '../../support/workbooks';

describeTemplateRules(ventilation, { depth: 5 });

test('the office needs the flows of its persons, its corridor, its WCs and its shower', async () => {
  const { names } = await calculatedExample(ventilation, 'office');
  expectClose(names.V_required, 22 * (12 + 2 + 9) + 25 * 1.3 + 75 + 50);
  expect(names).toMatchObject({ Pressure: 0, Verdict: 'met' });
});

test('shortfalls become deviations, and an imbalance a pressure', async () => {
  const rooms = [
    { name: 'Office', room: 'office', area: 30, supply: 30, transferIn: 50, exhaust: 60, duct: 0.01 },
    {
      name: 'Bedroom',
      room: 'dwelling room',
      area: 10,
      supply: 90,
      most: 72,
      transferOut: 36,
      leastTransfer: 25,
      gapWidth: 700,
      gapHeight: 5,
    },
    { name: 'Shop', room: 'shop', area: 70, supply: 40, newWindows: 1 },
  ];
  const { names } = await calculated(
    buildWith(ventilation, { volume: 100, rates: { person: 22, dwelling: 3.6 }, rooms }),
  );
  expectClose(
    [names.Deviation_supply, names.Deviation_exhaust, names.Deviation_transfer, names.Pressure],
    [14 + 18 + 5, 8, 25 - 12.6, 50],
  );
  expect(names.Verdict).toBe('not met');
});
