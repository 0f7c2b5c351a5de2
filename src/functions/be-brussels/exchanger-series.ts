import { t, type Text } from '../../core/text';
import {
  areaDensity,
  capacityCorrection,
  capacityRatio,
  channelCount,
  exchangeArea,
  porosity,
  seriesEfficiency,
} from '../../methods/be-brussels/exchanger-series';
import { recovery } from '../../methods/be-brussels/source';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { POSITIVE_FRACTION, THICKNESS } from '../measures';
import { airFlow } from './shared-arguments';

const exchanger = choice(t('Type of exchanger', 'Type d’échangeur'), {
  counterflow: { fr: 'contre-courants', nl: 'tegenstroom' },
  crossflow: { fr: 'courants croisés', nl: 'kruisstroom' },
  'double crossflow': { fr: 'courants croisés double', nl: 'dubbele kruisstroom' },
  regenerator: { fr: 'régénérateur', nl: 'regenerator', also: ['wheel', 'roue', 'warmtewiel'] },
});

const metres = (help: Text, max: number) => number(help, { ...THICKNESS, max });
const ratio = (help: Text) => number(help, { unit: '', min: 0.001, max: 1000 });

export const BRU_ETA_SER = declare({
  id: 'BRU_ETA_SER',
  help: t(
    'Efficiency of a unit, scaled from a tested one of the same series',
    'Rendement d’un groupe, déduit d’un groupe testé de la même série',
  ),
  clause: recovery('5.2'),
  args: {
    exchanger,
    eta_ref: number(t('Efficiency of the tested unit', 'Rendement du groupe de référence'), {
      ...POSITIVE_FRACTION,
      max: 0.999,
    }),
    ntu_ratio: ratio(
      t(
        'NTU_ser/NTU_ref, the factor of Eq. 14, 17 or 25',
        'NTU_ser/NTU_ref, le facteur de l’Eq. 14, 17 ou 25',
      ),
    ),
    c_f: optional(
      number(
        t(
          'A regenerator’s correction for heat capacity',
          'Correction d’un régénérateur pour la capacité thermique',
        ),
        POSITIVE_FRACTION,
      ),
    ),
  },
  unit: '',
  example: { args: ['counterflow', 0.8, 1], value: 0.76 },
  compute: ({ exchanger, eta_ref, ntu_ratio, c_f }, step) =>
    seriesEfficiency({ exchanger, reference: eta_ref, ratio: ntu_ratio, correction: c_f }, step),
});

export const BRU_S_PLATE = declare({
  id: 'BRU_S_PLATE',
  help: t(
    'Characteristic exchange area of a plate exchanger',
    'Surface caractéristique d’échange d’un échangeur à plaques',
  ),
  clause: recovery('5.8'),
  args: {
    exchanger,
    length_a: metres(
      t(
        'Length of a plate; in crossflow, the side where extract air enters',
        'Longueur d’une plaque ; en courants croisés, le côté d’entrée de l’air extrait',
      ),
      10,
    ),
    width_b: metres(t('Width of a plate', 'Largeur d’une plaque'), 10),
    length_e: optional(
      metres(t('Length of the part in counterflow', 'Longueur de la partie à contre-courants'), 10),
    ),
  },
  unit: 'm²',
  example: { args: ['counterflow', 0.4, 0.25, 0.2], value: 0.075 },
  compute: ({ exchanger, length_a, width_b, length_e }, step) =>
    exchangeArea(exchanger, { a: length_a, b: width_b, e: length_e }, step),
});

const plateThickness = metres(t('Thickness of a plate', 'Épaisseur d’une plaque'), 0.01);

export const BRU_N_CHANNELS = declare({
  id: 'BRU_N_CHANNELS',
  help: t(
    'Number of channels of a plate exchanger, rounded down',
    'Nombre de canaux d’un échangeur à plaques, arrondi à l’unité inférieure',
  ),
  clause: recovery('5.9', 'Eq. 56, 57'),
  args: {
    height_c: metres(t('Height of the stack of plates', 'Hauteur de l’empilement de plaques'), 10),
    pitch_f11: metres(t('Pitch of the plates, extract side', 'Pas des plaques, côté air extrait'), 0.1),
    pitch_f22: metres(t('Pitch of the plates, supply side', 'Pas des plaques, côté air fourni'), 0.1),
    thickness_g: plateThickness,
  },
  unit: '',
  example: { args: [0.3, 0.002, 0.002, 0.0001], value: 74 },
  compute: ({ height_c, pitch_f11, pitch_f22, thickness_g }, step) =>
    channelCount({ c: height_c, f11: pitch_f11, f22: pitch_f22, g: thickness_g }, step),
});

const MATRIX = {
  plates: choice(t('Shape of the plates', 'Forme des plaques'), {
    corrugated: { fr: 'ondulées', nl: 'gegolfd' },
    flat: { fr: 'planes', nl: 'vlak' },
  }),
  height: metres(t('Free height of a channel', 'Hauteur libre d’un canal'), 0.1),
  thickness: plateThickness,
};

export const BRU_SIGMA = declare({
  id: 'BRU_SIGMA',
  help: t('Porosity of a regenerator', 'Porosité d’un régénérateur'),
  clause: recovery('5.6.3'),
  args: MATRIX,
  unit: '',
  example: { args: ['corrugated', 0.00135, 0.0001], value: 0.81 },
  compute: porosity,
});

export const BRU_BETA = declare({
  id: 'BRU_BETA',
  help: t('Exchange area of a regenerator for each m³', 'Densité de surface d’un régénérateur'),
  clause: recovery('5.6.3'),
  args: MATRIX,
  unit: 'm²/m³',
  example: { args: ['corrugated', 0.00135, 0.0001], value: 3600 },
  compute: areaDensity,
});

export const BRU_C_REF = declare({
  id: 'BRU_C_REF',
  help: t(
    'Heat capacity of the tested regenerator against that of its air flow',
    'Capacité thermique du régénérateur de référence, rapportée à celle de son débit d’air',
  ),
  clause: recovery('5.6.1', 'Eq. 23'),
  args: {
    depth: metres(t('Depth of the matrix', 'Épaisseur du matériau régénérateur'), 5),
    frontal_area: number(t('Frontal area', 'Surface frontale'), { unit: 'm²', above: 0, max: 100 }),
    sigma: number(t('Porosity', 'Porosité'), POSITIVE_FRACTION),
    density: number(t('Density of the material', 'Masse volumique du matériau'), {
      unit: 'kg/m³',
      min: 20,
      max: 20_000,
    }),
    specific_heat: number(t('Specific heat of the material', 'Chaleur massique du matériau'), {
      unit: 'kJ/(kg·K)',
      above: 0,
      max: 10,
      slip: 'Give kJ, not J.',
    }),
    speed: number(t('Turns or switching periods a second', 'Tours ou périodes de commutation par seconde'), {
      unit: '1/s',
      above: 0,
      max: 2,
      slip: 'Divide turns a minute by 60.',
    }),
    flow: airFlow(t('The larger flow of the test', 'Le plus grand débit de l’essai')),
  },
  unit: '',
  example: { args: [0.2, 0.5, 0.9, 2700, 0.9, 0.2, 3600], value: 4.05 },
  compute: ({ frontal_area, specific_heat, ...rest }, step) =>
    capacityRatio({ ...rest, area: frontal_area, specificHeat: specific_heat }, step),
});

export const BRU_C_F = declare({
  id: 'BRU_C_F',
  help: t(
    'Correction of a regenerator’s efficiency for its heat capacity',
    'Correction du rendement d’un régénérateur pour sa capacité thermique',
  ),
  clause: recovery('5.6.1'),
  args: {
    depth_ratio: ratio(t('Ratio of the depths, L_ser/L_ref', 'Rapport des épaisseurs, L_ser/L_ref')),
    area_ratio: ratio(t('Ratio of the frontal areas', 'Rapport des surfaces frontales')),
    speed_ratio: ratio(t('Ratio of the speeds', 'Rapport des vitesses')),
    phi: ratio(
      t('Ratio of the heat capacities by volume, φ*', 'Rapport des capacités thermiques volumiques, φ*'),
    ),
    flow_ratio: ratio(
      t(
        'q_v,ser of Eq. 40 over the smaller flow of the test',
        'q_v,ser de l’Eq. 40 sur le plus petit débit de l’essai',
      ),
    ),
    c_ref: optional(ratio(t('C_ref; 2 by default', 'C_ref ; 2 par défaut'))),
  },
  unit: '',
  example: { args: [2, 1, 0.5, 1, 1], value: 0.9708, tolerance: 5e-5 },
  compute: ({ depth_ratio, area_ratio, speed_ratio, phi, flow_ratio, c_ref }, step) =>
    capacityCorrection(
      {
        depth: depth_ratio,
        area: area_ratio,
        speed: speed_ratio,
        material: phi,
        flow: flow_ratio,
        capacity: c_ref,
      },
      step,
    ),
});
