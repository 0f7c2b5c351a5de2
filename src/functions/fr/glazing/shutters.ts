import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { t } from '../../../core/text';
import {
  blindResistance,
  dayNight,
  hollowSlatResistance,
  shutterClass,
  shutterResistance,
  withShutter,
} from '../../../methods/fr/glazing/shutters';
import { SHUTTERS } from '../../../methods/fr/glazing/tables/components';
import { thU } from '../../../methods/fr/sources';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { TRANSMITTANCE } from '../../measures';
import { entriesOf } from './composition';
import { millimetres, U } from './shared-arguments';

const R = 'm²·K/W';
const GAP = millimetres(0, 500);

export const FR_SHUTTER_CLASS = declare({
  id: 'FR_SHUTTER_CLASS',
  help: t(
    'Air permeability class of a shutter, from 1 (leaky) to 5 (tight)',
    'Classe de perméabilité à l’air d’une fermeture, de 1 (très forte) à 5 (très faible)',
  ),
  clause: thU('2.2.3.1', 'Eq. 6'),
  args: {
    e_1: number(t('Mean gap at the top', 'Interstice moyen en haut'), GAP),
    e_2: number(t('Mean gap at the bottom', 'Interstice moyen en bas'), GAP),
    e_3: number(t('Mean gap at the side', 'Interstice moyen latéral'), GAP),
    openings: optional(
      flag(t('The closed curtain has openings', 'Le tablier fermé comporte des ajours')),
      false,
    ),
  },
  unit: '',
  example: { args: [4, 2, 4], value: 3 },
  compute: ({ e_1, e_2, e_3, openings }, step) =>
    shutterClass({ top: e_1, bottom: e_2, side: e_3 }, openings, step),
});

export const FR_DELTA_R_SHUTTER = declare({
  id: 'FR_DELTA_R_SHUTTER',
  help: t(
    'Additional resistance of a shutter, to two significant figures',
    'Résistance additionnelle d’une fermeture, à deux chiffres significatifs',
  ),
  clause: thU('2.2.3.1', 'Eq. 7-11'),
  args: {
    shutter_class: number(t('Air permeability class', 'Classe de perméabilité à l’air'), {
      unit: '',
      min: 1,
      max: 5,
      whole: true,
    }),
    r_s: number(t('Resistance of the curtain itself', 'Résistance propre du tablier'), {
      unit: R,
      min: 0,
      max: 0.3,
      slip: 'The formulas of §2.2.3.1 hold no further.',
    }),
  },
  unit: R,
  example: { args: [3, 0.14], value: 0.19 },
  compute: ({ shutter_class, r_s }, step) => shutterResistance(shutter_class, r_s, step),
});

export const FR_DELTA_R_TABLE = declare({
  id: 'FR_DELTA_R_TABLE',
  help: t(
    'Default additional resistance of a shutter',
    'Résistance additionnelle par défaut d’une fermeture',
  ),
  clause: thU('2.2.3.1', 'Table II'),
  args: {
    shutter: choice(
      t(
        'Kind of shutter and thickness of its curtain; "pvc or wood" is a hinged or sliding one',
        'Type de fermeture et épaisseur du tablier ; « PVC ou bois » désigne un volet battant ou une persienne coulissante',
      ),
      {
        'with openings': { fr: 'avec ajours', nl: 'met openingen' },
        'without openings': { fr: 'sans ajours', nl: 'zonder openingen' },
        'aluminium roller': { fr: 'roulant aluminium', nl: 'aluminium rolluik' },
        'pvc roller to 12 mm': { fr: 'roulant PVC jusqu’à 12 mm', nl: 'pvc rolluik tot 12 mm' },
        'pvc roller over 12 mm': { fr: 'roulant PVC de plus de 12 mm', nl: 'pvc rolluik boven 12 mm' },
        'pvc or wood to 22 mm': { fr: 'PVC ou bois jusqu’à 22 mm', nl: 'pvc of hout tot 22 mm' },
        'pvc or wood over 22 mm': { fr: 'PVC ou bois de plus de 22 mm', nl: 'pvc of hout boven 22 mm' },
      },
    ),
  },
  unit: R,
  example: { args: ['pvc roller to 12 mm'], value: 0.19 },
  compute: ({ shutter }, step) => step.table('ΔR', R, thU('2.2.3.1', 'Table II'), SHUTTERS[shutter], shutter),
});

export const FR_DELTA_R_BLIND = declare({
  id: 'FR_DELTA_R_BLIND',
  help: t(
    'Additional resistance of a blind; it counts in U_ws but not in U_jn',
    'Résistance additionnelle d’un store ; elle compte dans U_ws, pas dans U_jn',
  ),
  clause: thU('2.2.3.2'),
  args: {
    blind: choice(
      t(
        'Where it hangs; between panes it needs 12 mm free on each side',
        'Sa position ; entre vitrages, il faut 12 mm libres de chaque côté',
      ),
      {
        outside: { fr: 'extérieur', nl: 'buiten' },
        inside: { fr: 'intérieur', nl: 'binnen' },
        'between panes': { fr: 'entre vitrages', nl: 'tussen het glas' },
        'vertical strips': { fr: 'bandes verticales', nl: 'verticale lamellen' },
      },
    ),
    e_tot: number(
      t('Sum of the gaps at the top, bottom and side', 'Somme des interstices haut, bas et latéral'),
      GAP,
    ),
    openness: number(
      t(
        'Open share of the closed curtain; 4 for a venetian blind',
        'Part de vides du tablier fermé ; 4 pour un store vénitien',
      ),
      { unit: '%', min: 0, max: 100 },
    ),
  },
  unit: R,
  example: { args: ['inside', 20, 4], value: 0.11 },
  compute: ({ blind, e_tot, openness }, step) => blindResistance(blind, e_tot, openness, step),
});

export const FR_RS_PVC = declare({
  id: 'FR_RS_PVC',
  help: t(
    'Resistance of a curtain of hollow PVC slats',
    'Résistance d’un tablier en PVC non rempli de mousse',
  ),
  clause: thU('2.3.4', 'Eq. 33'),
  args: {
    thicknesses: entriesOf(
      number(
        t(
          'Mean thickness of the slat, or that at each cell; the mean is 25 mm at most',
          'Épaisseur moyenne de la lame, ou celle de chaque alvéole ; moyenne de 25 mm au plus',
        ),
        millimetres(1, 50),
      ),
    ),
  },
  unit: R,
  example: { args: [10], value: 0.123 },
  compute: ({ thicknesses }, step) => {
    const mean = sum(thicknesses) / thicknesses.length;
    if (!(mean <= 25))
      throw new InputError('thicknesses must have a mean of 1 to 25 mm.', thU('2.3.4', 'Eq. 33'));
    return hollowSlatResistance(mean, step);
  },
});

const SHUTTERED = {
  u_w: number(t('U_w of the bare window', 'U_w de la fenêtre nue'), TRANSMITTANCE),
  delta_r: number(t('Additional resistance ΔR', 'Résistance additionnelle ΔR'), { unit: R, min: 0, max: 1 }),
};

export const FR_UWS = declare({
  id: 'FR_UWS',
  help: t(
    'Thermal transmittance of a window with its shutter or blind closed',
    'Coefficient de transmission thermique d’une fenêtre avec sa fermeture ou son store',
  ),
  clause: thU('2.2.3', 'Eq. 5'),
  args: SHUTTERED,
  unit: U,
  example: { args: [2, 0.25], value: 1.333333 },
  compute: ({ u_w, delta_r }, step) => withShutter(u_w, delta_r, step),
});

export const FR_UJN = declare({
  id: 'FR_UJN',
  help: t(
    'Day-night mean transmittance of a window with a shutter; blinds and curtains do not count',
    'Coefficient moyen jour-nuit d’une fenêtre avec fermeture ; stores et rideaux ne comptent pas',
  ),
  clause: thU('2.2.4', 'Eq. 12'),
  args: SHUTTERED,
  unit: U,
  example: { args: [2, 0.25], value: 1.666667 },
  compute: ({ u_w, delta_r }, step) => dayNight(u_w, delta_r, step),
});
