import { t } from '../../core/text';
import { choice, flag } from '../arguments';

export const place = choice(
  t(
    'Where it lies; a common area is inside the protected volume but in no unit',
    'Son emplacement ; une partie commune est dans le volume protégé, hors de toute unité',
  ),
  {
    'in a unit': { fr: 'dans une unité', nl: 'in een eenheid' },
    'in a PEN unit': { fr: 'dans une unité PEN', nl: 'in een EPN-eenheid' },
    'common area': { fr: 'partie commune', nl: 'gemeenschappelijk deel' },
    'unheated space': { fr: 'espace non chauffé', nl: 'onverwarmde ruimte' },
    outside: { fr: 'extérieur', nl: 'buiten' },
  },
);

export const rated = flag(
  t(
    'The generator has an Ecodesign rating for hot water (PER §10.3.3.4.1)',
    'Le générateur a une efficacité Écoconception pour l’eau chaude (PER §10.3.3.4.1)',
  ),
);

export const localTanks = flag(
  t('The units have hot-water tanks of their own', 'Les unités ont leur propre ballon d’eau chaude'),
);
