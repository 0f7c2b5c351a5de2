import { t } from '../../core/text';
import { number } from '../arguments';
import { AREA, LENGTH, THICKNESS } from '../measures';
import { resistance } from './shared-arguments';

export const plan = {
  area: number(
    t('Area of the floor, on exterior dimensions', 'Surface du plancher, en dimensions extérieures'),
    AREA,
  ),
  perimeter: number(
    t(
      'Its perimeter, without the walls to heated neighbours',
      'Son périmètre, sans les murs vers des voisins chauffés',
    ),
    LENGTH,
  ),
  wall_thickness: number(
    t('Whole thickness of the outer wall', 'Épaisseur totale du mur extérieur'),
    THICKNESS,
  ),
  r_floor: resistance(
    t('R of the floor, without surface resistances', 'R du plancher, sans résistances d’échange'),
  ),
};

export const wallResistance = resistance(
  t('R of the walls, without surface resistances', 'R des murs, sans résistances d’échange'),
);

const LEVEL = { unit: 'm', min: 0, max: 30, slip: THICKNESS.slip };
export const depth = number(
  t('Mean depth z below the ground outside', 'Profondeur moyenne z sous le sol extérieur'),
  LEVEL,
);
export const height = number(
  t(
    'Mean height h of the floor above the ground outside',
    'Hauteur moyenne h du plancher au-dessus du sol extérieur',
  ),
  LEVEL,
);

export const CELLARS = {
  cellar: { fr: 'cave', nl: 'kelder' },
  'cellar with openings': { fr: 'cave avec baies', nl: 'kelder met openingen' },
  'crawl space': { fr: 'vide sanitaire', nl: 'kruipruimte' },
  'vented crawl space': { fr: 'vide sanitaire ventilé', nl: 'geventileerde kruipruimte' },
};
