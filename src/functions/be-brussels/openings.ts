import { t, type Text } from '../../core/text';
import { isAccessible, isAccessSurface } from '../../methods/be-brussels/openings';
import { openings } from '../../methods/be-brussels/source';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { degrees, LENGTH } from '../measures';

const distance = (help: Text) => number(help, { unit: 'm', min: 0, max: 200, slip: LENGTH.slip });

export const BRU_ACCESSIBLE = declare({
  id: 'BRU_ACCESSIBLE',
  help: t(
    'Whether an opening for intensive ventilation can be reached from outside',
    'Si une ouverture de ventilation intensive est accessible depuis l’extérieur',
  ),
  clause: openings('2.1'),
  args: {
    above_ground: distance(
      t(
        'Height of its lowest point above the adjacent ground or water',
        'Hauteur de son point le plus bas au-dessus du terrain ou de l’eau adjacents',
      ),
    ),
    drop: optional(
      distance(
        t(
          'Height of that point above the floor inside',
          'Hauteur de ce point au-dessus du plancher intérieur',
        ),
      ),
      0,
    ),
    surface: optional(
      choice(
        t(
          'An access surface (BRU_ACCESS_SURFACE) nearby, or a reachable roof of at most 40° that holds the opening',
          'Une surface d’accessibilité (BRU_ACCESS_SURFACE) voisine, ou une toiture accessible de 40° au plus qui porte l’ouverture',
        ),
        {
          nearby: { fr: 'voisine', nl: 'nabij' },
          'low roof': { fr: 'toiture peu inclinée', nl: 'flauw hellend dak' },
          none: { fr: 'aucune', nl: 'geen' },
        },
      ),
      'nearby',
    ),
    above_surface: optional(
      distance(
        t(
          'Height above a nearby surface. Left out with the next two, the opening counts as accessible',
          'Hauteur au-dessus d’une surface voisine. Si elle est omise avec les deux suivantes, l’ouverture est accessible',
        ),
      ),
      0,
    ),
    sideways: optional(
      distance(
        t(
          'Distance along the wall beyond the end of that surface',
          'Distance le long du mur au-delà du bout de cette surface',
        ),
      ),
      0,
    ),
    gap: optional(
      distance(
        t('Horizontal gap from the edge of that surface', 'Écart horizontal depuis le bord de cette surface'),
      ),
      0,
    ),
  },
  unit: '',
  example: { args: [3.6, 0.9, 'none'], value: false },
  compute: ({ above_ground, above_surface, ...rest }, step) =>
    isAccessible({ ...rest, aboveGround: above_ground, aboveSurface: above_surface }, step),
});

export const BRU_ACCESS_SURFACE = declare({
  id: 'BRU_ACCESS_SURFACE',
  help: t(
    'Whether a surface is one from which a burglar can go on',
    'Si une surface est une surface d’accessibilité',
  ),
  clause: openings('2.3'),
  args: {
    position: choice(t('What it is, or where it lies', 'Ce qu’elle est, ou sa position'), {
      'ground or water': { fr: 'terrain ou eau', nl: 'terrein of water' },
      'common passage': { fr: 'passage commun', nl: 'gemeenschappelijke doorgang' },
      'reached by a fixed stair': {
        fr: 'desservie par un escalier fixe',
        nl: 'bereikbaar via een vaste trap',
      },
      'above ground': { fr: 'au-dessus du terrain', nl: 'boven het terrein' },
      'above a common passage': {
        fr: 'au-dessus d’un passage commun',
        nl: 'boven een gemeenschappelijke doorgang',
      },
      'above an access surface': {
        fr: 'au-dessus d’une surface d’accessibilité',
        nl: 'boven een bereikbaarheidsvlak',
      },
      'below an access surface': {
        fr: 'sous une surface d’accessibilité',
        nl: 'onder een bereikbaarheidsvlak',
      },
    }),
    slope: number(t('Slope', 'Pente'), degrees(0, 90)),
    bears_load: flag(t('Can bear 50 kg', 'Peut supporter 50 kg')),
    length: optional(number(t('Length', 'Longueur'), LENGTH)),
    width: optional(number(t('Width', 'Largeur'), LENGTH)),
    height: optional(
      distance(
        t(
          'Height of its lowest point above or below what precedes it',
          'Dénivelé entre son point le plus bas et ce qui la précède',
        ),
      ),
      0,
    ),
    offset: optional(
      distance(
        t(
          'How far it is set back (above) or projects (below) on one side',
          'Retrait (au-dessus) ou saillie (en dessous) d’un côté au moins',
        ),
      ),
      0,
    ),
  },
  unit: '',
  example: { args: ['above ground', 5, 'yes', 6, 3, 3.2], value: true },
  compute: ({ bears_load, ...rest }, step) => isAccessSurface({ ...rest, bearsLoad: bears_load }, step),
});
