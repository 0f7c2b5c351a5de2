import { frRt2005 } from '../../../src/templates/fr/rt2005';
import { HOUSE } from '../../../src/templates/fr/rt2005/examples';
import { buildWorkbook } from '../../../src/templates/kit/template';
import { expectClose } from '../../support/expect';
import { describeTemplateRules } from '../../support/template-rules';
import { buildWith, calculated, calculatedExample } from '../../support/workbooks';
import { notMet } from './verdicts';

describeTemplateRules(frRt2005, { depth: 5 });

const [house, office] = ['house', 'office'].map((example) => buildWorkbook(frRt2005, { example }));

test('a house’s windows become a sixth of its living area, and a tenth heated by wood lifts C_ep,max', async () => {
  const { names } = await calculated(house, { Rooflight_area: 2, C_ep_max: 92, Wood_share: 0.1 });
  const losses = 0.36 * (78 + 22 - 16) + 0.2 * 100 + 0.27 * 100 + 1.5 * 2 + 1.8 * 16 + 0.4 * 40;
  expectClose([names.Window_area_ref, names.U_bat_ref], [16, losses / 302]);
  expect(names.Verdict).toBe('met');
});

test('an office’s windows are cut to half its façades and a tenth of its roofs', async () => {
  const { names } = await calculatedExample(frRt2005, 'office');
  const opaque = 0.4 * 490 + 0.25 * 90 + 0.27 * 270 + 0.36 * 400 + 1.5 * 10;
  const losses = opaque + 2.3 * 475 + 5.8 * (25 + 40) + 0.4 * 80 + 0.6 * 300;
  expectClose([names.U_bat_ref, names.Q_4_ref], [losses / 1800, 1.525]);
});

test('each condition of article 9 fails on its own row', async () => {
  const zones = HOUSE.lists.zones.map((zone) => ({ ...zone, t_ic: 26.1 }));
  const { workbook } = await calculated(buildWith(frRt2005, { ...HOUSE, lists: { zones } }), {
    C_ep: 113,
    C_ep_max: 92,
    Minimums_not_met: 1,
  });
  expect(notMet(workbook)).toEqual([
    'Conventional consumption',
    'Heating, cooling and hot water',
    'Summer: largest excess over the limit',
    'Number of minimum characteristics of Title III not met',
    'All the requirements judged here',
  ]);
});

test.each([
  ['no C_ep,max', house, { C_ep_max: undefined }, 'withheld'],
  ['an air-conditioned office of 2007', office, { Permit_period: 'to 2007', C_ep_ref_CE2: 190 }, 'met'],
])('%s', async (_, workbook, inputs, verdict) => {
  expect((await calculated(workbook, inputs)).names.Verdict).toBe(verdict);
});
