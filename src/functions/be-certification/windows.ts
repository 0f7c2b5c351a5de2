import { t } from '../../core/text';
import { cert } from '../../methods/be-certification/source';
import {
  glazingTransmittance,
  infillShare,
  installedTransmittance,
  normalSolarFactor,
  TABLE_103,
  type Window,
  windowTransmittance,
} from '../../methods/be-certification/windows';
import { choice, flag, number, optional } from '../arguments';
import { declare, type Values } from '../declare';
import { FRACTION, TRANSMITTANCE } from '../measures';
import { GLAZING_WORDS } from './words';

const glazing = choice(
  t(
    'Glazing; low-e of unknown date counts as before 2000',
    'Vitrage ; un vitrage HR de date inconnue compte comme antérieur à 2000',
  ),
  GLAZING_WORDS,
);

const WINDOW = {
  frame: choice(
    t(
      'Frame; plastic is not in the table at hand, so it is "other"',
      'Châssis ; le PVC manque au tableau disponible, il relève de « autre »',
    ),
    {
      wood: { fr: 'bois', nl: 'hout' },
      metal: { fr: 'métal', nl: 'metaal' },
      'metal with thermal break': {
        fr: 'métal à coupure thermique',
        nl: 'metaal met thermische onderbreking',
      },
      none: { fr: 'aucun', nl: 'geen' },
      other: { fr: 'autre', nl: 'andere' },
    },
  ),
  glazed_share: number(
    t(
      'Glazed share of the infill: 0, 0.25, 0.5, 0.75 or 1',
      'Part vitrée du remplissage : 0, 0,25, 0,5, 0,75 ou 1',
    ),
    FRACTION,
  ),
  glazing: optional(glazing),
  panel: optional(
    choice(t('Opaque panel', 'Panneau opaque'), {
      'not insulated': { fr: 'non isolé', nl: 'niet geïsoleerd' },
      insulated: { fr: 'isolé', nl: 'geïsoleerd' },
      metal: { fr: 'métal', nl: 'metaal' },
      'insulated metal': { fr: 'métal isolé', nl: 'geïsoleerd metaal' },
    }),
  ),
  u_g: optional(number(t('Proven U of the glazing', 'U prouvé du vitrage'), TRANSMITTANCE)),
  u_f: optional(
    number(t('U of a frame given as "other"', 'U d’un châssis de type « autre »'), TRANSMITTANCE),
  ),
};

const windowOf = ({ frame, glazed_share, glazing, panel, u_g, u_f }: Values<typeof WINDOW>): Window => ({
  frame,
  glazedShare: glazed_share,
  glazing,
  panel,
  uGlazing: u_g,
  uFrame: u_f,
});

export const CERT_U_G = declare({
  id: 'CERT_U_G',
  help: t('Default U of a glazing', 'U par défaut d’un vitrage'),
  clause: TABLE_103,
  args: { glazing },
  unit: 'W/(m²·K)',
  example: { args: ['double'], value: 3.1 },
  compute: ({ glazing }, step) => glazingTransmittance(glazing, step),
});

export const CERT_G_G = declare({
  id: 'CERT_G_G',
  help: t(
    'Default solar factor of a glazing at normal incidence',
    'Facteur solaire par défaut d’un vitrage sous incidence normale',
  ),
  clause: TABLE_103,
  args: {
    glazing,
    second_glazing: optional(
      choice(
        t('The other glazing of a double window', 'L’autre vitrage d’une double fenêtre'),
        GLAZING_WORDS,
      ),
    ),
  },
  unit: '',
  example: { args: ['single', 'double'], value: 0.6375 },
  compute: ({ glazing, second_glazing }, step) => normalSolarFactor(glazing, second_glazing, step),
});

export const CERT_F_GP = declare({
  id: 'CERT_F_GP',
  help: t(
    'Share of a window or door that glazing and panel fill',
    'Part d’une fenêtre ou d’une porte occupée par le vitrage et le panneau',
  ),
  clause: cert('U.4.1.1', 'Table 100'),
  args: WINDOW,
  unit: '',
  example: { args: ['wood', 1, 'double'], value: 0.8 },
  compute: (values, step) => infillShare(windowOf(values), step),
});

export const CERT_U_W = declare({
  id: 'CERT_U_W',
  help: t(
    'U of a single window or door to the outside, without shutter, rounded to 2 decimals',
    'U d’une fenêtre ou porte simple vers l’extérieur, sans volet, arrondi à 2 décimales',
  ),
  clause: cert('U.4.1.1', 'Eq. 252'),
  args: WINDOW,
  unit: 'W/(m²·K)',
  example: { args: ['wood', 1, 'double'], value: 3.1 },
  compute: (values, step) => windowTransmittance(windowOf(values), step),
});

export const CERT_U_WS = declare({
  id: 'CERT_U_WS',
  help: t(
    'U of a window or door towards an unheated space or behind a shutter, rounded to 2 decimals',
    'U d’une fenêtre ou porte vers un espace non chauffé ou derrière un volet, arrondi à 2 décimales',
  ),
  clause: cert('U.4.2', 'Eq. 255, 256'),
  args: {
    u_w: number(t('U to the outside, without shutter', 'U vers l’extérieur, sans volet'), TRANSMITTANCE),
    unheated: optional(flag(t('Opens on an unheated space', 'Donne sur un espace non chauffé')), false),
    shutter: optional(
      flag(t('Outer shutter worked from inside', 'Volet extérieur commandé de l’intérieur')),
      false,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: [3.1, 'no', 'yes'], value: 2.89 },
  compute: ({ u_w, ...place }, step) => installedTransmittance(u_w, place, step),
});
