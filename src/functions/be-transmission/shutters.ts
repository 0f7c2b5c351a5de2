import { t } from '../../core/text';
import { drt } from '../../methods/be-transmission/source';
import { shutterClass, shuttered, shutterResistance } from '../../methods/be-transmission/windows';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { millimetres, resistance, transmittance } from './shared-arguments';

export const SHUTTER_CLASS = declare({
  id: 'SHUTTER_CLASS',
  help: t(
    'Air permeability class of a closed shutter, from 1 (open) to 5 (tight)',
    'Classe de perméabilité à l’air d’un volet fermé, de 1 (très élevée) à 5 (très faible)',
  ),
  clause: drt('8.4.5.2', 'Table 3'),
  args: {
    bottom: millimetres(t('Mean gap at the bottom', 'Fente moyenne en bas'), 0, 500),
    top: millimetres(t('Mean gap at the top', 'Fente moyenne en haut'), 0, 500),
    side: millimetres(
      t('Mean gap at the side, counted once', 'Fente moyenne sur le côté, comptée une fois'),
      0,
      500,
    ),
    airtight: flag(t('The shutter itself is airtight', 'Le volet est lui-même étanche à l’air')),
  },
  unit: '',
  example: { args: [2, 5, 3, 'yes'], value: 3 },
  compute: ({ airtight, ...gaps }, step) => shutterClass(gaps, airtight, step),
});

export const DELTA_R_SHUTTER = declare({
  id: 'DELTA_R_SHUTTER',
  help: t(
    'Resistance that a closed shutter adds to a window',
    'Résistance qu’un volet fermé ajoute à une fenêtre',
  ),
  clause: drt('8.4.5.2', 'Table 3'),
  args: {
    shutter_class: number(t('Class of air permeability', 'Classe de perméabilité à l’air'), {
      unit: '',
      min: 1,
      max: 5,
      whole: true,
    }),
    r_shutter: optional(
      resistance(
        t(
          'R of the shutter itself, under 0.3; 0 if unknown',
          'R du volet même, inférieure à 0,3 ; 0 si inconnue',
        ),
      ),
      0,
    ),
  },
  unit: 'm²·K/W',
  example: { args: [4, 0.1], value: 0.22 },
  compute: ({ shutter_class, r_shutter }, step) => shutterResistance(shutter_class, r_shutter, step),
});

export const U_SHUTTERED = declare({
  id: 'U_SHUTTERED',
  help: t(
    'Transmittance of a window with a shutter worked from inside; never for U_max',
    'Coefficient U d’une fenêtre à volet commandé de l’intérieur ; jamais pour U_max',
  ),
  clause: drt('8.4.5.1', 'Eq. 22'),
  args: {
    u_w: transmittance(t('U of the window', 'U de la fenêtre')),
    delta_r: number(t('Resistance added by the shutter', 'Résistance ajoutée par le volet'), {
      unit: 'm²·K/W',
      above: 0,
      max: 1,
    }),
    period: optional(
      choice(
        t(
          'While closed, or as the mean of a day with 8 hours closed',
          'Volet fermé, ou moyenne d’un jour à 8 heures de fermeture',
        ),
        {
          closed: { fr: 'fermé', nl: 'gesloten' },
          day: { fr: 'jour', nl: 'dag' },
        },
      ),
      'closed',
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [2, 0.3], value: 1.25 },
  compute: ({ u_w, delta_r, period }, step) => shuttered(u_w, delta_r, period, step),
});
