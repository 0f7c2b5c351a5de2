import { t } from '../../core/text';
import { number, optional } from '../arguments';
import { degrees, VOLUME } from '../measures';

export const volume = number(t('Volume of the energy sector', 'Volume du secteur énergétique'), VOLUME);

export const unitVolume = optional(
  number(
    t(
      'Volume of the whole dwelling, if it has several sectors',
      'Volume de tout le logement, s’il a plusieurs secteurs',
    ),
    VOLUME,
  ),
);

export const orientation = number(
  t('Orientation: south 0, west 90, north 180, east −90', 'Orientation : sud 0, ouest 90, nord 180, est −90'),
  degrees(-360, 360),
);

export const slope = number(
  t('Slope: 0 faces up, 90 is a wall', 'Pente : 0 à l’horizontale, 90 pour un mur'),
  degrees(0, 180),
);
