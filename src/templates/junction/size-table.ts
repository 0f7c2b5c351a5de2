import { t, type Text } from '../../core/text';
import type { Measure } from '../../functions/arguments';
import { CONDUCTIVITY, THICKNESS, TRANSMITTANCE } from '../../functions/measures';
import type { ReadyMade } from './choices';

export interface Size {
  label: Text;
  symbol: string;
  accepts: Measure;
  /** The details that have it; all of them if absent. */
  of?: readonly ReadyMade[];
  /** Starts a section of the form. */
  section?: Text;
  default?: number;
  optional?: boolean;
}

const LAYER = { ...THICKNESS, above: undefined, min: 0.001, max: 0.6 };
const REACH = { ...LAYER, max: 5 };
const OVERLAP = { ...LAYER, min: 0, max: 1 };

const WITH_SLAB = ['balcony', 'foundation', 'parapet', 'floor edge'] as const;
const INSULATED_SLAB = ['foundation', 'parapet'] as const;
const FOUNDATION = ['foundation'] as const;
const WINDOW = ['window jamb'] as const;
const BAR = ['bar through insulation'] as const;

const thickness = (en: string, fr: string, index: string, of?: Size['of']): Size => ({
  label: t(`${en}: thickness`, `${fr} : épaisseur`),
  symbol: `d_${index}`,
  accepts: LAYER,
  of,
});

const conductivity = (en: string, fr: string, index: string, of?: Size['of']): Size => ({
  label: t(`${en}: conductivity`, `${fr} : conductivité`),
  symbol: `λ_${index}`,
  accepts: CONDUCTIVITY,
  of,
});

/** The inputs of the ready-made details, in the order of the form. The keys are their defined names. */
export const SIZES = {
  Outer_thickness: {
    ...thickness('Facing or render', 'Parement ou enduit', 'out'),
    section: t('Wall, from outside to inside', 'Mur, de l’extérieur vers l’intérieur'),
  },
  Outer_lambda: conductivity('Facing or render', 'Parement ou enduit', 'out'),
  Insulation_thickness: thickness('Insulation', 'Isolant', 'ins'),
  Insulation_lambda: conductivity('Insulation', 'Isolant', 'ins'),
  Inner_thickness: thickness('Inner leaf', 'Mur porteur', 'in'),
  Inner_lambda: conductivity('Inner leaf', 'Mur porteur', 'in'),

  Slab_thickness: {
    ...thickness('Slab', 'Dalle', 'slab', WITH_SLAB),
    section: t('Floor or roof', 'Plancher ou toiture'),
  },
  Slab_lambda: conductivity('Slab', 'Dalle', 'slab', WITH_SLAB),
  Slab_insulation_thickness: thickness(
    'Insulation on the slab',
    'Isolant sur la dalle',
    'top',
    INSULATED_SLAB,
  ),
  Slab_insulation_lambda: conductivity(
    'Insulation on the slab',
    'Isolant sur la dalle',
    'top',
    INSULATED_SLAB,
  ),
  Screed_thickness: thickness('Screed', 'Chape', 'scr', FOUNDATION),
  Screed_lambda: conductivity('Screed', 'Chape', 'scr', FOUNDATION),
  Slab_overlap: {
    label: t(
      'How far the slab cuts into the wall’s insulation',
      'Pénétration de la dalle dans l’isolant du mur',
    ),
    symbol: 'p',
    accepts: OVERLAP,
    of: ['floor edge'],
    default: 0,
  },
  Balcony_length: {
    label: t('Projection of the balcony from the facade', 'Saillie du balcon sur la façade'),
    symbol: 'l_bal',
    accepts: REACH,
    of: ['balcony'],
  },
  Parapet_height: {
    label: t('Height of the parapet above the roof', 'Hauteur de l’acrotère au-dessus de la toiture'),
    symbol: 'h_par',
    accepts: REACH,
    of: ['parapet'],
  },
  Break_lambda: {
    label: t(
      'Thermal break in line with the insulation: conductivity (empty if there is none)',
      'Coupure thermique dans le plan de l’isolant : conductivité (vide s’il n’y en a pas)',
    ),
    symbol: 'λ_brk',
    accepts: CONDUCTIVITY,
    of: ['balcony', 'foundation', 'parapet'],
    optional: true,
  },

  Footing_depth: {
    label: t('Foundation wall: depth below the slab', 'Mur de fondation : profondeur sous la dalle'),
    symbol: 'h_fnd',
    accepts: REACH,
    of: FOUNDATION,
    section: t('Foundation', 'Fondation'),
  },
  Footing_lambda: conductivity('Foundation wall', 'Mur de fondation', 'fnd', FOUNDATION),
  Edge_depth: {
    label: t(
      'How far the wall’s insulation runs on below the slab (empty if it does not)',
      'Prolongement de l’isolant du mur sous le niveau de la dalle (vide s’il n’y en a pas)',
    ),
    symbol: 'h_edge',
    accepts: REACH,
    of: FOUNDATION,
    optional: true,
  },
  Floor_height: {
    label: t('Finished floor above the ground outside', 'Hauteur du sol fini au-dessus du terrain'),
    symbol: 'h_floor',
    accepts: OVERLAP,
    of: FOUNDATION,
  },

  Frame_depth: {
    label: t('Depth of the fixed frame', 'Épaisseur du cadre fixe'),
    symbol: 'a',
    accepts: { ...LAYER, max: 0.5 },
    of: WINDOW,
    section: t('Window or door frame', 'Châssis de fenêtre ou de porte'),
  },
  Frame_width: {
    label: t('Width of the frame, fixed and opening parts', 'Largeur du châssis, dormant et ouvrant'),
    symbol: 'b_f',
    accepts: LAYER,
    of: WINDOW,
  },
  Frame_U: { label: t('U of the frame', 'U du châssis'), symbol: 'U_f', accepts: TRANSMITTANCE, of: WINDOW },
  Frame_setback: {
    label: t('Setback of the frame from the facade', 'Retrait du châssis par rapport à la façade'),
    symbol: 's',
    accepts: OVERLAP,
    of: WINDOW,
  },

  Bar_width: {
    label: t('Bar: width', 'Barre : largeur'),
    symbol: 'w_bar',
    accepts: LAYER,
    of: BAR,
    section: t('Bar', 'Barre'),
  },
  Bar_height: { label: t('Bar: height', 'Barre : hauteur'), symbol: 'h_bar', accepts: LAYER, of: BAR },
  Bar_lambda: conductivity('Bar', 'Barre', 'bar', BAR),
  Bar_outwards: {
    label: t(
      'Bar: length beyond the insulation, outwards',
      'Barre : longueur au-delà de l’isolant, vers l’extérieur',
    ),
    symbol: 'l_out',
    accepts: OVERLAP,
    of: BAR,
  },
  Bar_inwards: {
    label: t(
      'Bar: length beyond the insulation, inwards',
      'Barre : longueur au-delà de l’isolant, vers l’intérieur',
    ),
    symbol: 'l_in',
    accepts: OVERLAP,
    of: BAR,
  },

  Theta_inside: {
    label: t('Inside temperature', 'Température intérieure'),
    symbol: 'θ_i',
    accepts: { unit: '°C', min: 1, max: 50 },
    default: 20,
    section: t(
      'Temperatures: a free choice, with no effect on Ψ_e or χ_e',
      'Températures : au choix, sans effet sur Ψ_e ni χ_e',
    ),
  },
  Theta_outside: {
    label: t('Outside temperature', 'Température extérieure'),
    symbol: 'θ_e',
    accepts: { unit: '°C', min: -50, max: 0 },
    default: 0,
  },
} satisfies Record<string, Size>;

export type SizeName = keyof typeof SIZES;
