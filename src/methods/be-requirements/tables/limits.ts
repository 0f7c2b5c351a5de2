import { t, type Text } from '../../../core/text';

// The orders that hold the present limits (Walloon annex C1, Brussels annex U/R) are not among our texts.

/** Null where there is no limit; `unverified` where no source at hand confirms the figure. */
export type LimitValue = number | null | { unverified: number };

export const LIMIT_SETS = [
  { label: t('Wallonia 2017', 'Wallonie 2017'), from: '2017-01-01' },
  { label: t('Wallonia 2021', 'Wallonie 2021'), from: '2021-01-01' },
  { label: t('Wallonia 2008, superseded', 'Wallonie 2008, remplacé') },
  { label: t('Brussels 2015', 'Bruxelles 2015') },
] as const;

export interface Limit {
  label: Text;
  symbol: string;
  unit: string;
  /** In the order of `LIMIT_SETS`. */
  values: readonly LimitValue[];
  /** Of the Walloon values of 2017 and 2021. */
  source: string;
}

const unverified = (value: number) => ({ unverified: value });
const since2017 = (value: LimitValue) => [value, value];
const limit =
  (symbol: string, unit: string) =>
  (label: Text, values: LimitValue[], source = ''): Limit => ({ label, symbol, unit, values, source });
const uMax = limit('U_max', 'W/(m²·K)');
const rMin = limit('R_min', 'm²·K/W');
const level = limit('E_w,max', '');

const PRESS = 'maconstruction.be, livios.be';
const INSULATION = 'isover.be, livios.be';

export const DWELLING_LIMITS = {
  eW: level(t('E_w level, dwellings', 'Niveau E_w, logements'), [65, 45], `${PRESS}, uvcw.be`),
  eSpec: limit('E_spec,max', 'kWh/m²')(
    t('Specific consumption', 'Consommation spécifique'),
    [115, 85],
    `${PRESS}, uvcw.be`,
  ),
  overheating: limit('I_overh,max', 'Kh')(
    t('Overheating indicator', 'Indicateur de surchauffe'),
    since2017(6500),
    'PER 2019 §8.3',
  ),
};

export const NON_RESIDENTIAL_LIMITS = {
  eWOffices: level(
    t('E_w level, offices and teaching', 'Niveau E_w, bureaux et enseignement'),
    [65, unverified(45)],
    'uvcw.be (2017)',
  ),
  eWOther: level(t('E_w level, other functions', 'Niveau E_w, autres fonctions'), since2017(unverified(90))),
};

export const ENVELOPE_LIMITS = {
  k: limit('K_max', '')(t('K level', 'Niveau K'), [35, 35, null, null], PRESS),
  roof: uMax(t('Roofs and ceilings', 'Toitures et plafonds'), [...since2017(0.24), 0.3, 0.24], INSULATION),
  wall: uMax(t('Walls', 'Murs'), [...since2017(0.24), 0.4, 0.24], INSULATION),
  buriedWall: uMax(
    t('Walls against soil, a cellar or a crawl space', 'Murs contre terre, cave ou vide sanitaire'),
    [...since2017(unverified(0.24)), null, unverified(0.24)],
  ),
  buriedWallResistance: rMin(t('or else their resistance', 'ou bien leur résistance'), [null, null, 1, null]),
  exposedFloor: uMax(
    t('Floors over outside air or an unheated space', 'Planchers sur l’extérieur ou un espace non chauffé'),
    [...since2017(0.24), 0.6, unverified(0.24)],
    INSULATION,
  ),
  floor: uMax(t('Other floors', 'Autres planchers'), [...since2017(unverified(0.24)), 0.4, unverified(0.24)]),
  floorResistance: rMin(t('or else their resistance', 'ou bien leur résistance'), [null, null, 1, null]),
  door: uMax(t('Doors and garage doors', 'Portes et portes de garage'), [
    ...since2017(unverified(2)),
    2.9,
    unverified(2),
  ]),
  window: uMax(
    t('Windows, area-weighted mean', 'Fenêtres, moyenne pondérée par la surface'),
    [...since2017(1.5), 2.5, 1.8],
    'isover.be, closeupnews.be',
  ),
  glazing: uMax(t('Glazing', 'Vitrages'), [...since2017(1.1), 1.6, 1.1], 'veilleconstruction.be (< 2017)'),
  curtainWall: uMax(t('Curtain walls', 'Façades légères'), [...since2017(unverified(2)), 2.9, unverified(2)]),
  glassBlocks: uMax(t('Glass blocks', 'Briques de verre'), [...since2017(unverified(2)), 3.5, unverified(2)]),
  plastic: uMax(t('Transparent parts not of glass', 'Parois transparentes autres qu’en verre'), [
    ...since2017(unverified(2)),
    2.5,
    unverified(2),
  ]),
  plasticPane: uMax(t('and their transparent part', 'et leur partie transparente'), [
    ...since2017(unverified(1.4)),
    1.6,
    unverified(1.4),
  ]),
  party: uMax(t('Walls and floors to heated neighbours', 'Parois vers des voisins chauffés'), [
    ...since2017(unverified(1)),
    1,
    unverified(1),
  ]),
  allowance: limit('', '%')(
    t('Share of the area that may miss its limit', 'Part de la surface pouvant dépasser sa limite'),
    [...since2017(unverified(2)), 2, unverified(2)],
  ),
};
