import fc from 'fast-check';
import { expectClose, SEEDED } from '../../support/expect';
import { refusal, value } from '../../support/functions';

test.each([
  ['PSI_E_LIM', ['angle sortant de murs'], -0.1],
  ['PSI_E_LIM', ['inner corner', 1, 2016], 0.15],
  ['PSI_E_LIM', [['balcony', 'window'], 2], 0.1],
  ['PSI_E_DEFAULT', ['wall corner', 'other'], 0.05],
  ['PSI_E_DEFAULT', [['balcony', 'window'], 'point links'], 1],
  ['CHI_E_DEFAULT', ['other', 0.09, 2], 0.221],
  ['HT_JUNCTIONS', ['A', 400, 400, 400, -3], -3],
  ['HT_JUNCTIONS', ['B', 400, 400, 400, -13], 0],
  ['HT_JUNCTIONS', ['B', 400, 400, 400, 1, true], 13],
  ['HT_JUNCTIONS', ['C', 400, 400, 300, 7], 30],
  ['HT_JUNCTIONS', ['C', 400, 400, 300, 0, true], 0],
  ['HT_JUNCTIONS', ['C', 400, 400, 300, 0, true, 2016], 30],
])('%s%j is %d', (id, args, expected) => expectClose(value(id, ...args), expected));

test('option B adds 3 K points and option C 10, at any compactness', () => {
  fc.assert(
    fc.property(fc.integer({ min: 100, max: 3000 }), (volume) => {
      const base = 0.3 * value('U_M_REF', 400, volume) * 400;
      const k = (option) =>
        value('K_LEVEL', base + value('HT_JUNCTIONS', option, 400, volume, 400), 400, volume);
      expect(['A', 'B', 'C'].map(k)).toEqual([30, 33, 40]);
    }),
    SEEDED,
  );
});

const foot = (part, lambda, contacts = [0.12, 0.1, 0], first = 0.024) => [
  [0.12, part, 0.1],
  [first, lambda, 0.025],
  contacts,
];

test.each([
  ['BASIC_RULE_1', [0.06, 0.12, 0.2], 'met: contact 0.06 ≥ 0.06 m'],
  ['BASIC_RULE_1', [0.02, 0.12, 0.03, true, 'fr'], 'non respectée : contact 0,02 < 0,03 m'],
  ['BASIC_RULE_3', [0.99], 'not met: path 0.99 < 1 m'],
  ['BASIC_RULE_2', foot(0.24, 0.12), /^met: λ 0.12 ≤ 0.2 W.*R 2 ≥ 2 m/],
  ['BASIC_RULE_2', foot(0.24, 0.12, [0.12, 0.04, 0]), 'not met: contact 0.04 < 0.05 m'],
  ['BASIC_RULE_2', foot(0.24, 0.12, undefined, 0.007), 'not met: λ 0.12 > 0.07 W/(m·K)'],
  ['BASIC_RULE_2', [...foot(0.24, 0.12, undefined, 0.007), null, null, null, 2016], /^met/],
  [
    'BASIC_RULE_2',
    [...foot(0.24, 0.12), null, 1.2, 0.11],
    'not met: fixings 1.2 > 1 cm²/m; interruptions 11 > 10 %',
  ],
  ['BASIC_RULE_2', [...foot(0.18, 0.12), 'plain'], /^met.*R 1.5 ≥ 1.5/],
  ['BASIC_RULE_2', [...foot(0.18, 0.12, [0.12, 0.09, 0]), 'thermal break'], 'not met: contact 0.09 < 0.1 m'],
])('%s%j says %s', (id, args, expected) => expect(value(id, ...args)).toMatch(expected));

test('rule 2 needs a part between the layers', () => {
  expect(refusal('BASIC_RULE_2', [0.1, 0.1], [0.03, 0.03], [0.1, 0])).toMatch(/three entries/);
});
