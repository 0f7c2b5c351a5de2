import { t } from '../../../core/text';
import { choice, optional } from '../../arguments';

export const use = choice(t('Use of the building or zone', 'Usage du bâtiment ou de la zone'), {
  house: { fr: 'maison individuelle', nl: 'eengezinswoning', also: ['maison'] },
  apartments: { fr: 'logements collectifs', nl: 'appartementen' },
  office: { fr: 'bureaux', nl: 'kantoor' },
  school: { fr: 'enseignement', nl: 'school' },
  restaurant: { fr: 'restauration', nl: 'restaurant' },
  hotel: { fr: 'hôtellerie', nl: 'hotel' },
  healthcare: { fr: 'sanitaire', nl: 'zorg' },
  'healthcare with beds': {
    fr: 'sanitaire avec lits',
    nl: 'zorg met verblijf',
    also: ['sanitaire avec hébergement'],
  },
  'other accommodation': { fr: 'autre hébergement', nl: 'ander verblijf' },
  other: { fr: 'autre', nl: 'andere' },
});

const same = (word: string) => ({ fr: word, nl: word });

export const zone = choice(t('Climate zone, from annex I', 'Zone climatique, selon l’annexe I'), {
  H1a: same('H1a'),
  H1b: same('H1b'),
  H1c: same('H1c'),
  H2a: same('H2a'),
  H2b: same('H2b'),
  H2c: same('H2c'),
  H2d: same('H2d'),
  H3: same('H3'),
});

export const CATEGORIES = { CE1: same('CE1'), CE2: same('CE2') };

export const permit = optional(
  choice(t('When the building permit was applied for', 'Date de la demande de permis de construire'), {
    'to 2007': { fr: 'jusqu’en 2007', nl: 'tot 2007' },
    'first half of 2008': { fr: 'premier semestre 2008', nl: 'eerste helft 2008' },
    'second half of 2008': { fr: 'second semestre 2008', nl: 'tweede helft 2008' },
    'from 2009': { fr: 'à partir de 2009', nl: 'vanaf 2009' },
  }),
  'from 2009',
);
