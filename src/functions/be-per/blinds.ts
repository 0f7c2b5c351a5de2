import { t } from '../../core/text';
import { blindReduction, blindUse } from '../../methods/be-per/blinds';
import { planeOf } from '../../methods/be-per/plane';
import { effectiveSolarFactor } from '../../methods/be-per/solar-walls';
import { per } from '../../methods/be-per/source';
import { choice, month, number, optional } from '../arguments';
import { declare } from '../declare';
import { POSITIVE_FRACTION, RESISTANCE } from '../measures';
import { balance, orientation, slope } from './shared-arguments';

const fraction = (en: string, fr: string) => number(t(en, fr), POSITIVE_FRACTION);

export const F_BLIND = declare({
  id: 'F_BLIND',
  help: t(
    'Reduction factor F_c of a solar protection in the plane of the glazing',
    'Facteur de réduction F_c d’une protection solaire dans le plan du vitrage',
  ),
  clause: per('7.10.3.4.1'),
  args: {
    position: choice(t('Position of the protection', 'Position de la protection'), {
      external: { fr: 'extérieure', nl: 'buiten' },
      integrated: { fr: 'intégrée', nl: 'tussen' },
      internal: { fr: 'intérieure', nl: 'binnen' },
      other: { fr: 'autre', nl: 'andere' },
    }),
    g_combined: optional(
      fraction(
        'Solar factor of the glazing with its protection, if known',
        'Facteur solaire du vitrage avec sa protection, s’il est connu',
      ),
    ),
    g: optional(fraction('Solar factor of the glazing alone', 'Facteur solaire du vitrage seul')),
  },
  unit: '',
  example: { args: ['external', 0.09, 0.6], value: 0.15 },
  compute: ({ position, g_combined, g }, step) => blindReduction(position, g_combined, g, step),
});

export const A_BLIND = declare({
  id: 'A_BLIND',
  help: t(
    'Monthly use factor a_c of a solar protection',
    'Facteur d’utilisation mensuel a_c d’une protection solaire',
  ),
  clause: per('7.10.3.5', 'Table 4'),
  args: {
    month,
    control: choice(t('Control of the protection', 'Commande de la protection'), {
      manual: { fr: 'manuelle', nl: 'handbediend' },
      automatic: { fr: 'automatique', nl: 'automatisch' },
      fixed: { fr: 'fixe', nl: 'vast' },
    }),
    balance,
    orientation,
    slope,
  },
  unit: '',
  example: { args: [7, 'manual', 'overheating', 0, 90], value: 0.33 },
  compute: ({ month, control, balance, orientation, slope }, step) =>
    blindUse(month, control, balance, planeOf(orientation, slope), step),
});

export const G_EFF = declare({
  id: 'G_EFF',
  help: t(
    'Effective solar factor of an unventilated passive solar wall',
    'Facteur solaire effectif d’un mur solaire passif non ventilé',
  ),
  clause: per('7.10.4.2', 'Eq. 58, 59'),
  args: {
    month,
    orientation,
    g_diffuse: fraction(
      'Solar factor of the transparent part for diffuse light',
      'Facteur solaire de la partie transparente en rayonnement diffus',
    ),
    g_normal: fraction('Its solar factor at normal incidence', 'Son facteur solaire sous incidence normale'),
    r_transparent: number(
      t('Resistance of the transparent part', 'Résistance de la partie transparente'),
      RESISTANCE,
    ),
    r_opaque: number(t('Resistance of the opaque part', 'Résistance de la partie opaque'), RESISTANCE),
    r_air: optional(
      number(t('Resistance of the air layer between them', 'Résistance de la lame d’air entre les deux'), {
        unit: RESISTANCE.unit,
        min: 0,
        max: 1,
      }),
      0,
    ),
    absorptance: optional(
      fraction(
        'Absorptance of the opaque part; omit it if the absorber is built in',
        'Absorption de la partie opaque ; à omettre si l’absorbeur est intégré',
      ),
    ),
  },
  unit: '',
  example: { args: [1, 0, 0.5, 0.6, 0.96, 0.87, 0, 0.9], value: 0.25335 },
  compute: ({ month, orientation, g_diffuse, g_normal, r_transparent, r_opaque, r_air, absorptance }, step) =>
    effectiveSolarFactor(
      month,
      {
        orientation: planeOf(orientation, 90).orientation,
        diffuse: g_diffuse,
        normal: g_normal,
        resistances: { transparent: r_transparent, airLayer: r_air, opaque: r_opaque },
        absorptance,
      },
      step,
    ),
});
