import { t } from '../../core/text';
import { cert } from '../../methods/be-certification/source';
import {
  awningFactor,
  certifiedInsolation,
  meanSolarFactor,
  reductionFactor,
  type Surface,
  TABLE_75,
  TABLE_76,
  TABLE_77,
  useFactor,
} from '../../methods/be-certification/sun';
import { choice, number, optional } from '../arguments';
import { INSOLATION } from '../be-per/climate';
import { declare, type Values } from '../declare';
import { degrees, FRACTION, POSITIVE_FRACTION, TRANSMITTANCE } from '../measures';

const calculation = choice(
  t(
    'What the gains are for; the last two are detailed',
    'Objet du calcul ; les deux derniers sont détaillés',
  ),
  {
    heating: { fr: 'chauffage', nl: 'verwarming' },
    overheating: { fr: 'surchauffe', nl: 'oververhitting' },
    'overheating with cooling': { fr: 'surchauffe avec refroidissement', nl: 'oververhitting met koeling' },
    cooling: { fr: 'refroidissement', nl: 'koeling' },
  },
);

const protection = choice(t('Solar protection', 'Protection solaire'), {
  none: { fr: 'aucune', nl: 'geen' },
  'shutter worked from inside': { fr: 'volet commandé de l’intérieur', nl: 'luik met binnenbediening' },
  'other shutter': { fr: 'autre volet', nl: 'ander luik' },
  'outer screen': { fr: 'store extérieur parallèle', nl: 'externe parallelle zonnewering' },
  awning: { fr: 'store extérieur incliné', nl: 'hellende zonnewering' },
  'between panes': { fr: 'intégrée au vitrage', nl: 'geïntegreerd' },
  inner: { fr: 'intérieure', nl: 'intern' },
});

const { month, orientation, slope, alpha_v, alpha_sl, alpha_sr } = INSOLATION.args;
const PLANE = { month, orientation, slope };
const SHADING = {
  alpha_h: optional(
    number(
      t(
        'Obstacle angle. The simplified calculation takes 15 and no other angle',
        'Angle d’obstruction. Le calcul simplifié prend 15, sans autre angle',
      ),
      degrees(0, 60),
    ),
    0,
  ),
  alpha_v,
  alpha_sl,
  alpha_sr,
};

const surfaceOf = (given: Values<typeof PLANE & typeof SHADING>): Surface => ({
  orientation: given.orientation,
  slope: given.slope,
  shading: { obstacle: given.alpha_h, overhang: given.alpha_v, left: given.alpha_sl, right: given.alpha_sr },
});

export const CERT_INSOLATION = declare({
  id: 'CERT_INSOLATION',
  help: t(
    'Monthly insolation of a plane, at the angles that certification allows',
    'Ensoleillement mensuel d’un plan, aux angles admis pour la certification',
  ),
  clause: TABLE_75,
  args: { ...PLANE, ...SHADING },
  unit: 'MJ/m²',
  example: INSOLATION.example,
  compute: (values, step) => certifiedInsolation(values.month, surfaceOf(values), step),
});

export const CERT_A_C = declare({
  id: 'CERT_A_C',
  help: t('Mean use factor of a solar protection', 'Facteur d’utilisation moyen d’une protection solaire'),
  clause: TABLE_76,
  args: {
    calculation,
    protection,
    control: optional(
      choice(t('Its control, for a detailed calculation', 'Sa commande, pour un calcul détaillé'), {
        manual: { fr: 'manuelle', nl: 'handbediening' },
        automatic: { fr: 'automatique', nl: 'automatisch' },
        fixed: { fr: 'fixe', nl: 'vast' },
      }),
      'manual',
    ),
  },
  unit: '',
  example: { args: ['cooling', 'outer screen', 'automatic'], value: 0.5 },
  compute: ({ calculation, protection, control }, step) => useFactor(calculation, protection, control, step),
});

export const CERT_F_C = declare({
  id: 'CERT_F_C',
  help: t(
    'Reduction factor of a solar protection in the plane of the window',
    'Facteur de réduction d’une protection solaire dans le plan de la fenêtre',
  ),
  clause: TABLE_77,
  args: {
    calculation,
    protection,
    u_g: optional(
      number(
        t(
          'U of the glazing; leave out if unknown or for a double window',
          'U du vitrage ; à omettre s’il est inconnu ou pour une double fenêtre',
        ),
        TRANSMITTANCE,
      ),
    ),
  },
  unit: '',
  example: { args: ['overheating', 'outer screen', 5.7], value: 0.35 },
  compute: ({ calculation, protection, u_g }, step) => reductionFactor(calculation, protection, u_g, step),
});

export const CERT_F_C_AWNING = declare({
  id: 'CERT_F_C_AWNING',
  help: t('Monthly reduction factor of an awning', 'Facteur de réduction mensuel d’un store incliné'),
  clause: cert('G.3.1.2', 'Eq. 183'),
  args: {
    ...PLANE,
    alpha_awning: number(
      t('Overhang angle with the awning out: 30, 60 or 90', 'Angle de saillie, store déployé : 30, 60 ou 90'),
      degrees(30, 90),
    ),
    ...SHADING,
  },
  unit: '',
  // It adds nothing to a fixed overhang of the same angle.
  example: { args: [6, 0, 90, 30, 15, 30], value: 1 },
  compute: (values, step) => awningFactor(values.month, surfaceOf(values), values.alpha_awning, step),
});

export const CERT_G_CALC = declare({
  id: 'CERT_G_CALC',
  help: t(
    'Mean solar factor of a window with its solar protection',
    'Facteur solaire moyen d’une fenêtre avec sa protection solaire',
  ),
  clause: cert('G.3.1', 'Eq. 182'),
  args: {
    g: number(
      t('Solar factor at normal incidence', 'Facteur solaire sous incidence normale'),
      POSITIVE_FRACTION,
    ),
    a_c: number(
      t(
        'Use factor of the protection; 0 without one',
        'Facteur d’utilisation de la protection ; 0 sans protection',
      ),
      FRACTION,
    ),
    f_c: number(t('Its reduction factor', 'Son facteur de réduction'), FRACTION),
  },
  unit: '',
  example: { args: [0.75, 0.5, 0.05], value: 0.354375 },
  compute: ({ g, a_c, f_c }, step) => meanSolarFactor(g, a_c, f_c, step),
});
