import { rowName } from '../../../src/methods/be-transmission/materials';
import { MATERIALS } from '../../../src/methods/be-transmission/tables/materials';
import { expectClose } from '../../support/expect';
import { outcome, steps, value } from '../../support/functions';

test.each([
  [['briques en terre cuite', 4.6 / (0.29 * 0.14 * 0.09)], 0.42],
  [['Clay bricks', 700], 0.22],
  [['Clay bricks', 700.1, 'yes'], 0.49],
  [['Light concrete or screed', 350], 0.14],
  [['Light concrete or screed', 349], 0.12],
  [['BETON ARME'], 1.7],
  [['mineral wool'], 0.05],
  [['PIR'], 0.035],
  [['XPS', null, null, 2008], 0.04],
  [['EPDM', null, null, 2008], 0.25],
])('%j has λ %d', (args, expected) => expect(value('LAMBDA_U', ...args)).toBe(expected));

test('every row is found by its full name in both languages', () => {
  for (const material of MATERIALS) {
    for (const band of material.bands) {
      for (const name of Object.values(rowName(material, band))) {
        expect([name, value('LAMBDA_U', name, null, null, material.only2008 ? 2008 : 2019)]).toEqual([
          name,
          band.inside,
        ]);
      }
    }
  }
});

test.each([
  [['Mineral wool', null, 'yes'], '#N/A', /no λ_Ue.*Table A.14a/],
  [['Clay bricks', 2101], '#N/A', /outside the table.*Table A.3/],
  [['Clay bricks'], '#VALUE!', /density is needed/],
  [['Slate', null, null, 2008], '#N/A', /2008 edition has no such row/],
  [['EPDM'], '#N/A', /2019 edition has no such row/],
  [['mortar'], '#N/A', /Did you mean "Cement mortar", "Lime mortar"/],
])('%j is refused', (args, error, message) => {
  expect(outcome('LAMBDA_U', ...args)).toEqual({ error, message: expect.stringMatching(message) });
});

test('the band that the 2019 texts lack is marked as borrowed', () => {
  expect(steps('LAMBDA_U', 'Other lightweight blocks', 550)).toMatchObject([
    { kind: 'misprint' },
    { value: 0.33 },
  ]);
});

test.each([
  ['A.3', 'clay', 1.974],
  ['A.4', 'calcium silicate', 2.181],
  ['A.5', 'concrete', 1.297],
  ['A.6', 'expanded-clay concrete', 1.323],
  ['A.7', 'other light concrete', 1.271],
  ['A.8', 'aerated concrete', 1.642],
])('Eq. 53 predicts λ_Ue of Table %s within 3 %', (table, kind, ratio) => {
  expectClose(value('LAMBDA_MOIST', 1, kind, 'yes') / value('LAMBDA_MOIST', 1, kind), ratio, 5e-4);
  const { bands } = MATERIALS.find((material) => material.table === table);
  for (const { inside, outside } of bands) if (outside) expectClose(outside / inside, ratio, 0.03);
});

test('hollow products are listed by thickness', () => {
  expect([0.0125, 0.014].map((thickness) => value('R_HOLLOW', 'plasterboard', thickness))).toEqual([
    0.05, 0.08,
  ]);
  expect(value('R_HOLLOW', 'heavy block', 0.29)).toBe(0.2);
  expect(outcome('R_HOLLOW', 'concrete floor', 0.13).error).toBe('#N/A');
});
