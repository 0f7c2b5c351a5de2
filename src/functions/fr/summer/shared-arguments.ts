import { t } from '../../../core/text';
import { choice, number } from '../../arguments';
import { AREA, degrees } from '../../measures';

export const hour = number(
  t(
    'True solar hour at which the step ends: 1 is 0 to 1 h. Legal time is 2 h later',
    'Heure solaire vraie de fin du pas : 1 va de 0 à 1 h. L’heure légale a 2 h de plus',
  ),
  { unit: '', min: 1, max: 24, whole: true },
);

export const climate = choice(
  t(
    'Summer zone; the coast is within 10 km of the sea, and "Ec inland west" is departments 32, 40, 47, 64 and 82',
    'Zone d’été ; le littoral est à 10 km de la mer au plus, et « Ec intérieur ouest » couvre les départements 32, 40, 47, 64 et 82',
  ),
  {
    'Ea coast': { fr: 'Ea littoral', nl: 'Ea kust' },
    'Ea inland': { fr: 'Ea intérieur', nl: 'Ea binnenland', also: ['Ea'] },
    'Eb coast': { fr: 'Eb littoral', nl: 'Eb kust' },
    'Eb inland': { fr: 'Eb intérieur', nl: 'Eb binnenland', also: ['Eb'] },
    'Ec coast': { fr: 'Ec littoral', nl: 'Ec kust' },
    'Ec inland west': { fr: 'Ec intérieur ouest', nl: 'Ec binnenland west' },
    'Ec inland east': { fr: 'Ec intérieur est', nl: 'Ec binnenland oost' },
    'Ed coast': { fr: 'Ed littoral', nl: 'Ed kust' },
    'Ed inland': { fr: 'Ed intérieur', nl: 'Ed binnenland', also: ['Ed'] },
  },
);

export const orientation = number(
  t('Orientation: south 0, west 90, north 180, east 270', 'Orientation : sud 0, ouest 90, nord 180, est 270'),
  degrees(-360, 360),
);

export const slope = number(
  t('Slope: 0 is horizontal, 90 vertical', 'Inclinaison : 0 à l’horizontale, 90 à la verticale'),
  degrees(0, 90),
);

export const floorArea = number(
  t(
    'Living area, or net floor area (SHON) for other uses',
    'Surface habitable, ou SHON pour les autres usages',
  ),
  AREA,
);
