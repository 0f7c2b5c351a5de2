import { t } from '../../core/text';
import {
  adjustment,
  daylitDepth,
  lightingHours,
  modulationFactor,
  switchingFactor,
  usefulFlux,
} from '../../methods/be-pen/lighting';
import { pen } from '../../methods/be-pen/source';
import { choice, month, optional } from '../arguments';
import { option } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { AREA, FRACTION, LENGTH, POSITIVE_FRACTION } from '../measures';
import { edition, figure, LEVEL, use } from './shared-arguments';

export const PEN_T_LIGHT = declare({
  id: 'PEN_T_LIGHT',
  help: t('Conventional hours of lighting in one month', 'Heures conventionnelles d’éclairage pour un mois'),
  clause: pen('9.3.2.2.2', 'Tables 31, 32'),
  args: {
    month,
    use,
    period: choice(t('By day or by night', 'De jour ou de nuit'), {
      day: { fr: 'jour', nl: 'dag' },
      night: { fr: 'nuit', nl: 'nacht' },
    }),
    edition,
  },
  unit: 'h',
  example: { args: [1, 'offices', 'day'], value: 159 },
  compute: ({ month, use, period, edition }, step) => lightingHours(month, use, period, edition, step),
});

const code = (name: string) =>
  figure(`CIE flux code ${name}, as a fraction`, `Code de flux CIE ${name}, en fraction`, FRACTION);

export const PEN_FLUX = declare({
  id: 'PEN_FLUX',
  help: t(
    'Luminous flux of a ceiling luminaire that counts towards L',
    'Flux lumineux d’un luminaire de plafond qui compte pour L',
  ),
  clause: pen('9.3.1.2.1', 'Eq. 127'),
  args: {
    lumens: figure('Flux of its lamps', 'Flux de ses lampes', { unit: 'lm', above: 0, max: 1e6 }),
    n2: code('N2'),
    n4: code('N4'),
    n5: code('N5'),
  },
  unit: 'lm',
  example: { args: [4000, 0.9, 0.7, 1], value: 2652 },
  compute: ({ lumens, n2, n4, n5 }, step) => usefulFlux(lumens, [n2, n4, n5], step),
});

export const PEN_F_ADJUST = declare({
  id: 'PEN_F_ADJUST',
  help: t(
    'Reduction of the power and of L where the lighting level can be set',
    'Réduction de la puissance et de L quand l’éclairement est réglable',
  ),
  clause: pen('9.3.3', 'Eq. 126, 135'),
  args: { l_design: figure('Design value of L', 'Valeur de dimensionnement de L', LEVEL) },
  unit: '',
  example: { args: [500], value: 0.75 },
  compute: ({ l_design }, step) => adjustment(l_design, step),
});

export const PEN_F_OCC = declare({
  id: 'PEN_F_OCC',
  help: t(
    'Reduction of lighting for switching with occupancy',
    'Réduction de l’éclairage pour la commande selon l’occupation',
  ),
  clause: pen('9.3.2.2.1', 'Table 29'),
  args: {
    use,
    control: choice(
      t(
        'Presence detection switches on by itself; absence detection does not. A central system is none',
        'La détection de présence allume seule ; celle d’absence, non. Un système central vaut aucune',
      ),
      {
        none: { fr: 'aucune', nl: 'geen' },
        manual: { fr: 'manuelle', nl: 'handbediend' },
        'presence off': { fr: 'présence extinction', nl: 'aanwezigheid uit' },
        'presence dim': { fr: 'présence réduction', nl: 'aanwezigheid dimmen' },
        'absence off': { fr: 'absence extinction', nl: 'afwezigheid uit' },
        'absence dim': { fr: 'absence réduction', nl: 'afwezigheid dimmen' },
      },
    ),
    area: optional(
      figure(
        'Area of the room; for annex X, the largest on one switch',
        'Surface du local ; pour l’annexe X, la plus grande par commande',
        AREA,
      ),
    ),
    meeting: option('A classroom or a meeting room', 'Une classe ou une salle de réunion'),
    edition,
  },
  unit: '',
  example: { args: ['offices', 'absence off', 18], value: 0.7 },
  compute: switchingFactor,
});

export const PEN_F_MOD = declare({
  id: 'PEN_F_MOD',
  help: t(
    'Reduction of lighting for dimming with daylight',
    'Réduction de l’éclairage pour le réglage selon la lumière du jour',
  ),
  clause: pen('9.3.2.2.1', 'Table 30'),
  args: {
    area: choice(
      t(
        'The part of the room lit by day, or the rest',
        'La partie du local éclairée naturellement, ou le reste',
      ),
      {
        daylit: { fr: 'naturelle', nl: 'daglicht' },
        artificial: { fr: 'artificielle', nl: 'kunstlicht' },
      },
    ),
    control: choice(t('Control with daylight', 'Réglage selon la lumière du jour'), {
      none: { fr: 'aucun', nl: 'geen' },
      manual: { fr: 'manuel', nl: 'handbediend' },
      automatic: { fr: 'automatique', nl: 'automatisch' },
    }),
    sensed: optional(
      figure(
        'For annex X, the largest area on one sensor',
        'Pour l’annexe X, la plus grande surface par capteur',
        AREA,
      ),
    ),
    edition,
  },
  unit: '',
  example: { args: ['daylit', 'automatic'], value: 0.6 },
  compute: modulationFactor,
});

const HEIGHT = { unit: 'm', min: 0, max: 30, slip: LENGTH.slip };

export const PEN_D_DAYLIGHT = declare({
  id: 'PEN_D_DAYLIGHT',
  help: t(
    'Depth of the area lit by day behind a vertical opening',
    'Profondeur de la partie éclairée naturellement derrière une baie verticale',
  ),
  clause: pen('9.3.4.2.2.2', 'Eq. 143'),
  args: {
    top: figure('Top of the glass above the floor', 'Haut du vitrage au-dessus du sol', HEIGHT),
    sill: figure('Bottom of the glass above the floor', 'Bas du vitrage au-dessus du sol', HEIGHT),
    tau_v: figure('Light transmittance', 'Transmission lumineuse', POSITIVE_FRACTION),
    room_depth: figure('Depth of the room', 'Profondeur du local', { ...LENGTH, max: 200 }),
  },
  unit: 'm',
  example: { args: [2.6, 0.9, 0.7, 5], value: 4.07 },
  compute: ({ top, sill, tau_v, room_depth }, step) =>
    daylitDepth({ top, sill, transmittance: tau_v, roomDepth: room_depth }, step),
});
