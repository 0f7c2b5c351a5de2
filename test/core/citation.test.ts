import { citing, formatCitation } from '../../src/core/citation';

const cite = citing({ short: 'RGD 2018' });

test.each([
  [cite('6.4.2', 'Tables 46 to 48'), '§6.4.2, Tables 46 to 48', '§6.4.2, Tableaux 46 à 48'],
  [cite('annex G', 'Table 1'), 'annex G, Table 1', 'annexe G, Tableau 1'],
  [cite('5.4ter', 'Eq. 3'), '§5.4ter, Eq. 3', '§5.4ter, Eq. 3'],
])('a citation reads in both languages: %#', (citation, english, french) => {
  expect(formatCitation(citation)).toBe(`RGD 2018 ${english}`);
  expect(formatCitation(citation, 'fr')).toBe(`RGD 2018 ${french}`);
});
