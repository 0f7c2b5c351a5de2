import { InputError } from '../../../core/errors';
import { t } from '../../../core/text';
import {
  CAVITY_EMISSIVITY,
  cavityConductivity,
  frameFromFlow,
  metalFrame,
  UNBROKEN_METAL,
} from '../../../methods/fr/glazing/frames';
import { MEAN_TEMPERATURE } from '../../../methods/fr/glazing/tables/glass';
import { FRAME_MATERIALS } from '../../../methods/fr/glazing/tables/materials';
import { thU } from '../../../methods/fr/sources';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { POSITIVE_FRACTION, TRANSMITTANCE } from '../../measures';
import { difference, frameU, metres, modelFlow, U } from './shared-arguments';

const WIDTH = metres(1);
const frameWidth = number(t('Projected width of the frame', 'Largeur projetée de la menuiserie'), WIDTH);

export const FR_LAMBDA_MATERIAL = declare({
  id: 'FR_LAMBDA_MATERIAL',
  help: t(
    'Conductivity of a material of frames, seals and spacers',
    'Conductivité d’un matériau de menuiserie, d’étanchéité ou de scellement',
  ),
  clause: thU('2.3.2.1.3.1', 'Table XI'),
  args: {
    material: choice(
      t('Material, or a wood species by its French name', 'Matériau, ou essence de bois'),
      FRAME_MATERIALS,
    ),
  },
  unit: 'W/(m·K)',
  example: { args: ['oak'], value: 0.18 },
  compute: ({ material }, step) =>
    step.table('λ', 'W/(m·K)', thU('2.3.2.1.3.1', 'Table XI'), FRAME_MATERIALS[material].lambda, material),
});

export const FR_LAMBDA_CAVITY = declare({
  id: 'FR_LAMBDA_CAVITY',
  help: t(
    'Equivalent conductivity of a rectangular air cavity in a frame',
    'Conductivité équivalente d’une cavité d’air rectangulaire dans un profilé',
  ),
  clause: thU('2.3.2.1.3.2', 'Eq. 23'),
  args: {
    d: number(t('Dimension along the heat flow', 'Dimension dans le sens du flux'), metres(0.5)),
    b: number(t('Dimension across the heat flow', 'Dimension perpendiculaire au flux'), metres(0.5)),
    ventilated: optional(flag(t('Partly ventilated', 'Partiellement ventilée')), false),
    epsilon_1: optional(
      number(
        t(
          'Normal emissivity of one face: untreated aluminium 0.1, other bare metal 0.3, galvanised or painted 0.9',
          'Émissivité normale d’une face : aluminium non traité 0,1, autre métal nu 0,3, galvanisé ou peint 0,9',
        ),
        POSITIVE_FRACTION,
      ),
      CAVITY_EMISSIVITY,
    ),
    epsilon_2: optional(
      number(t('That of the opposite face', 'Celle de la face opposée'), POSITIVE_FRACTION),
      CAVITY_EMISSIVITY,
    ),
    delta_theta: optional(
      {
        ...difference,
        help: t('Temperature difference across the cavity', 'Différence de température dans la cavité'),
      },
      10,
    ),
    theta_m: optional(
      number(t('Mean temperature', 'Température moyenne'), {
        unit: 'K',
        min: 230,
        max: 350,
        slip: 'Give kelvins.',
      }),
      MEAN_TEMPERATURE,
    ),
  },
  unit: 'W/(m·K)',
  example: { args: [0.03, 0.04], value: 0.14205 },
  compute: ({ d, b, ventilated, epsilon_1, epsilon_2, delta_theta, theta_m }, step) =>
    cavityConductivity(
      {
        depth: d,
        width: b,
        partlyVentilated: ventilated,
        emissivities: [epsilon_1, epsilon_2],
        difference: delta_theta,
        temperature: theta_m,
      },
      step,
    ),
});

export const FR_UF_MODEL = declare({
  id: 'FR_UF_MODEL',
  help: t(
    'U_f of a profile from a 2D model in which a panel of λ = 0.035 replaces the glazing',
    'U_f d’un profilé d’après un modèle 2D où un panneau de λ = 0,035 remplace le vitrage',
  ),
  clause: thU('2.3.2.1.5', 'Eq. 28'),
  args: {
    phi: modelFlow,
    delta_theta: difference,
    b_f: frameWidth,
    b_p: number(t('Visible length of each panel', 'Longueur visible de chaque panneau'), {
      unit: 'm',
      min: 0.19,
      max: 2,
    }),
    e_p1: number(t('Thickness of the panel', 'Épaisseur du panneau'), metres(0.3)),
    e_p2: optional(
      number(
        t(
          'Thickness of the second panel, for a central profile',
          'Épaisseur du second panneau, pour un profilé central',
        ),
        metres(0.3),
      ),
    ),
  },
  unit: U,
  example: { args: [8, 20, 0.1, 0.19, 0.028], value: 2.041237 },
  compute: ({ phi, delta_theta, b_f, b_p, e_p1, e_p2 }, step) =>
    frameFromFlow(
      {
        conductance: phi / delta_theta,
        frameWidth: b_f,
        panelLength: b_p,
        panels: e_p2 ? [e_p1, e_p2] : [e_p1],
      },
      step,
    ),
});

export const FR_UF_METAL = declare({
  id: 'FR_UF_METAL',
  help: t(
    'U_f of a metal profile of a vertical hinged window, by the simplified method',
    'U_f d’un profilé métallique de fenêtre à frappe verticale, par la méthode simplifiée',
  ),
  clause: thU('2.3.2.2', 'Eq. 30'),
  args: {
    b_fi: number(t('Projected width, inside', 'Largeur projetée, côté intérieur'), WIDTH),
    b_di: number(t('Developed width, inside', 'Largeur développée, côté intérieur'), WIDTH),
    b_fe: number(t('Projected width, outside', 'Largeur projetée, côté extérieur'), WIDTH),
    b_de: number(t('Developed width, outside', 'Largeur développée, côté extérieur'), WIDTH),
    u_f0: optional(
      number(
        t(
          'With a thermal break, U_f0 read from figure 26',
          'Avec coupure thermique, U_f0 lu sur la figure 26',
        ),
        { ...TRANSMITTANCE, max: UNBROKEN_METAL },
      ),
      UNBROKEN_METAL,
    ),
  },
  unit: U,
  example: { args: [0.06, 0.12, 0.06, 0.06, 4], value: 5.405405 },
  compute: ({ b_fi, b_di, b_fe, b_de, u_f0 }, step) => {
    if (b_di < b_fi || b_de < b_fe) throw new InputError('b_di and b_de cannot be less than b_fi and b_fe.');
    return metalFrame(b_fi / b_di, b_fe / b_de, u_f0, step);
  },
});

export const FR_PSI_MODEL = declare({
  id: 'FR_PSI_MODEL',
  help: t(
    'Ψ_g or Ψ_p from a 2D model of the frame with its real infill',
    'Ψ_g ou Ψ_p d’après un modèle 2D de la menuiserie avec son remplissage réel',
  ),
  clause: thU('2.3.3', 'Eq. 32'),
  args: {
    phi: modelFlow,
    delta_theta: difference,
    u_f: frameU,
    b_f: frameWidth,
    u_infill: number(t('U_g or U_p at the centre', 'U_g ou U_p en partie centrale'), TRANSMITTANCE),
    b_infill: number(
      t('Visible length of the glazing or panel', 'Longueur visible du vitrage ou du panneau'),
      metres(2),
    ),
  },
  unit: 'W/(m·K)',
  example: { args: [10, 20, 2, 0.1, 1.2, 0.19], value: 0.072 },
  compute: ({ phi, delta_theta, u_f, b_f, u_infill, b_infill }, step) =>
    step('Ψ', 'W/(m·K)', thU('2.3.3', 'Eq. 32'), phi / delta_theta - u_f * b_f - u_infill * b_infill),
});
