import { t } from '../../core/text';
import type { Edges, Parts } from '../../methods/be-transmission/windows';
import { choice, number, optional } from '../arguments';
import type { Values } from '../declare';
import { AREA, LENGTH, LINEAR_TRANSMITTANCE } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { transmittance } from './shared-arguments';

export const parts = {
  u_values: listOf(
    transmittance(
      t('U of each pane, frame, panel or grille', 'U de chaque vitrage, encadrement, panneau ou grille'),
    ),
  ),
  areas: listOf(number(t('Projected area of each', 'Surface projetée de chacun'), AREA)),
};

export const edges = {
  psi_values: optional(
    listOf(
      number(
        t('Ψ of each edge between parts', 'Ψ de chaque jonction entre composants'),
        LINEAR_TRANSMITTANCE,
      ),
    ),
  ),
  lengths: optional(listOf(number(t('Length of each', 'Longueur de chacune'), LENGTH))),
};

export const partsOf = ({ areas, u_values }: Partial<Values<typeof parts>>): Parts =>
  rowsOf({ areas, u_values }).map((row) => ({
    area: entryOf(row, 'areas'),
    transmittance: entryOf(row, 'u_values'),
  }));

/** Optional ranges that are left out, or hold nothing. */
export const areEmpty = (...lists: (readonly unknown[] | undefined)[]): boolean =>
  !lists.some((list) => list?.some(Boolean));

export function edgesOf({ lengths, psi_values }: Values<typeof edges>): Edges {
  if (areEmpty(lengths, psi_values)) return [];
  return rowsOf({ lengths, psi_values }).map((row) => ({
    length: entryOf(row, 'lengths'),
    psi: entryOf(row, 'psi_values'),
  }));
}

export const glassAndFrame = {
  u_g: transmittance(t('U of the glazing', 'U du vitrage')),
  u_f: transmittance(t('U of the frame', 'U de l’encadrement')),
};

export const frame = choice(
  t(
    'The frame; unknown wood is of type 1, unknown plastic is PUR',
    'L’encadrement ; un bois inconnu est de type 1, un plastique inconnu est du PUR',
  ),
  {
    'wood type 1': {
      fr: 'bois type 1',
      nl: 'hout type 1',
      also: ['wood', 'bois', 'hout', 'hardwood', 'feuillu'],
    },
    'wood type 2': { fr: 'bois type 2', nl: 'hout type 2' },
    'wood type 3': { fr: 'bois type 3', nl: 'hout type 3', also: ['softwood', 'résineux'] },
    'metal with break': { fr: 'métal à coupure', nl: 'metaal met onderbreking' },
    'metal without break': { fr: 'métal sans coupure', nl: 'metaal zonder onderbreking' },
    'PVC 2 chambers': { fr: 'PVC 2 chambres', nl: 'PVC 2 kamers', also: ['PVC'] },
    'PVC 3 chambers': { fr: 'PVC 3 chambres', nl: 'PVC 3 kamers' },
    'PVC 4 chambers': { fr: 'PVC 4 chambres', nl: 'PVC 4 kamers' },
    'PVC 5 chambers': { fr: 'PVC 5 chambres', nl: 'PVC 5 kamers' },
    PUR: { fr: 'PUR', nl: 'PUR' },
  },
);

export const glazing = choice(
  t(
    'Single glazing, or multiple without or with a coating',
    'Vitrage simple, ou multiple sans ou avec coating',
  ),
  {
    single: { fr: 'simple', nl: 'enkel' },
    uncoated: { fr: 'sans coating', nl: 'zonder coating' },
    coated: { fr: 'avec coating', nl: 'met coating' },
  },
);

export const spacer = optional(
  choice(t('Normal or thermally improved spacer', 'Intercalaire normal ou thermiquement amélioré'), {
    normal: { fr: 'normal', nl: 'normaal' },
    improved: { fr: 'amélioré', nl: 'verbeterd', also: ['isolant', 'warm edge'] },
  }),
  'normal',
);
