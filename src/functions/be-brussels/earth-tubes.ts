import { t } from '../../core/text';
import {
  fanEnergy,
  precoolingFactor,
  runningShare,
  tubeEffectiveness,
} from '../../methods/be-brussels/earth-tubes';
import { tubes } from '../../methods/be-brussels/source';
import { choice, month, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, LENGTH, POSITIVE_FRACTION, THICKNESS } from '../measures';
import { airFlow, indoor } from './shared-arguments';

const TUBES = {
  flow: airFlow(
    t(
      'Hygienic flow for cooling, through all the tubes',
      'Débit hygiénique pour le refroidissement, dans l’ensemble des tubes',
    ),
  ),
  diameter: number(t('Inner diameter', 'Diamètre intérieur'), {
    unit: 'm',
    min: 0.02,
    max: 3,
    slip: LENGTH.slip,
  }),
  length: number(t('Length of one tube', 'Longueur d’un tube'), { ...LENGTH, max: 1000 }),
  count: number(t('Number of tubes in parallel', 'Nombre de tubes en parallèle'), {
    unit: '',
    min: 1,
    max: 1000,
    whole: true,
  }),
};

const depth = number(t('Depth of the tubes', 'Profondeur des tubes'), {
  unit: 'm',
  min: 0.5,
  max: 30,
  slip: LENGTH.slip,
});

export const BRU_E_TUBE = declare({
  id: 'BRU_E_TUBE',
  help: t(
    'Effectiveness of earth-to-air tubes while they run',
    'Efficacité d’un échangeur sol-air en fonctionnement',
  ),
  clause: tubes('2.1'),
  args: {
    ...TUBES,
    wall: number(t('Thickness of the tube’s wall', 'Épaisseur de la paroi du tube'), {
      ...THICKNESS,
      max: 0.25,
    }),
    conductivity: number(t('Conductivity of the tube', 'Conductivité thermique du tube'), CONDUCTIVITY),
    spacing: optional(
      number(t('Distance between the axes of parallel tubes', 'Entraxe des tubes parallèles'), {
        ...LENGTH,
        max: 100,
      }),
    ),
  },
  unit: '',
  example: { args: [250, 0.2, 40, 1, 0.005, 0.2], value: 0.7777469 },
  compute: tubeEffectiveness,
});

export const BRU_W_RUNNING = declare({
  id: 'BRU_W_RUNNING',
  help: t(
    'Share of a month in which earth-to-air tubes run',
    'Part du mois pendant laquelle un échangeur sol-air fonctionne',
  ),
  clause: tubes('2.1'),
  args: { month, depth },
  unit: '',
  example: { args: [8, 1], value: 0.5 },
  compute: ({ month, depth }, step) => runningShare(month, depth, step),
});

export const BRU_R_PRECOOL = declare({
  id: 'BRU_R_PRECOOL',
  help: t(
    'Multiplier for pre-cooling by earth-to-air tubes that take the zone’s whole flow; above 1 where they cool',
    'Facteur de pré-refroidissement d’un échangeur sol-air qui reçoit tout le débit de la zone ; supérieur à 1 s’il refroidit',
  ),
  clause: tubes('2.1'),
  args: {
    month,
    e_tube: number(t('Effectiveness while they run', 'Efficacité en fonctionnement'), POSITIVE_FRACTION),
    depth,
    theta_i: optional(indoor),
    supply: optional(
      choice(
        t(
          'How its fresh air is supplied; mechanical by default',
          'Son alimentation en air neuf ; mécanique par défaut',
        ),
        {
          mechanical: { fr: 'mécanique', nl: 'mechanisch' },
          natural: { fr: 'naturelle', nl: 'natuurlijk' },
        },
      ),
      'mechanical',
    ),
  },
  unit: '',
  example: { args: [7, 0.8, 2], value: 1.927273 },
  compute: ({ month, e_tube, depth, theta_i, supply }, step) =>
    precoolingFactor(
      month,
      { effectiveness: e_tube, depth, unit: theta_i === undefined ? undefined : { indoor: theta_i, supply } },
      step,
    ),
});

export const BRU_W_PRECOOL = declare({
  id: 'BRU_W_PRECOOL',
  help: t(
    'Fan electricity for earth-to-air tubes in one month',
    'Électricité mensuelle du ventilateur pour un échangeur sol-air',
  ),
  clause: tubes('2.2'),
  args: {
    month,
    ...TUBES,
    depth,
    f_vent: optional(
      number(
        t(
          'Share of the time in which a non-residential unit is ventilated, weighted by flow',
          'Fraction du temps de ventilation d’une unité non résidentielle, pondérée par les débits',
        ),
        POSITIVE_FRACTION,
      ),
      1,
    ),
  },
  unit: 'kWh',
  example: { args: [7, 250, 0.2, 40, 1, 2], value: 0.18132692 },
  compute: ({ month, f_vent, ...rest }, step) => fanEnergy(month, { ...rest, timeFraction: f_vent }, step),
});
