import { t, type Text } from '../../core/text';
import { CELLARS } from '../../functions/be-transmission/ground-arguments';

export const ELEMENT_KINDS = {
  wall: { fr: 'mur', nl: 'muur' },
  roof: { fr: 'toiture', nl: 'dak' },
  floor: { fr: 'plancher', nl: 'vloer' },
  door: { fr: 'porte', nl: 'deur' },
};

export const OUTSIDE = { outside: { fr: 'extérieur', nl: 'buiten' } };
export const UNHEATED = { 'unheated space': { fr: 'espace non chauffé', nl: 'onverwarmde ruimte' } };

export const SIDES = {
  ...OUTSIDE,
  ground: { fr: 'sol', nl: 'grond' },
  ...CELLARS,
  ...UNHEATED,
  'heated neighbour': { fr: 'voisin chauffé', nl: 'verwarmde buur' },
};

export const CELLAR_SIDES = ['cellar', 'cellar with openings'] as const;
export const CRAWL_SPACE_SIDES = ['crawl space', 'vented crawl space'] as const;

export const OTHER_SIDE = t('Other side', 'Autre côté');
export const SPACE = {
  label: t('Which unheated space, if detailed', 'Quel espace non chauffé, si détaillé'),
  optional: true,
  width: 16,
};
export const NOT_UNHEATED = t(
  'names an unheated space, but faces none',
  'désigne un espace non chauffé sans y faire face',
);

export const inSummer = ({ en, fr }: Text): Text => t(`${en}, in summer`, `${fr}, en été`);

export const FACTOR = { label: t('Temperature factor', 'Facteur de température'), symbol: 'b' };
export const LOSS = { label: t('Heat transfer', 'Transfert thermique'), unit: 'W/K' };
export const SUMMER_LOSS = { label: inSummer(LOSS.label), unit: 'W/K' };
export const U_USED = { label: t('U used', 'U retenu'), symbol: 'U', unit: 'W/(m²·K)' };
