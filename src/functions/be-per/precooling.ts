import { t } from '../../core/text';
import {
  evaporativeEnergy,
  evaporativePrecooling,
  soilPrecooling,
  soilPrecoolingEnergy,
  soilTemperature,
} from '../../methods/be-per/precooling';
import { pumpingPower, tubeEffectiveness } from '../../methods/be-per/soil-tubes';
import { per } from '../../methods/be-per/source';
import { month, number, optional } from '../arguments';
import { declare, type Values } from '../declare';
import { CONDUCTIVITY, LENGTH, POSITIVE_FRACTION } from '../measures';
import { FLOW, option, WATTS } from './shared-arguments';

const metres = (min: number, max: number) => ({ unit: 'm', min, max, slip: LENGTH.slip });

const depth = number(
  t(
    'Depth of the tubes; the greatest if vertical',
    'Profondeur des conduites ; la plus grande si verticales',
  ),
  metres(0.5, 500),
);
const vertical = option('The tubes are vertical', 'Les conduites sont verticales');
const waterFlow = number(t('Water flow through the exchanger', 'Débit d’eau dans l’échangeur'), {
  unit: 'm³/h',
  min: 0.01,
  max: 1000,
});
const airFlow = number(
  t(
    'Hygienic flow of the zone in the cooling balance',
    'Débit hygiénique de la zone dans le bilan de refroidissement',
  ),
  FLOW,
);

const TUBE = {
  water_flow: waterFlow,
  diameter: number(t('Inner diameter of a tube', 'Diamètre intérieur d’une conduite'), metres(0.005, 0.5)),
  length: number(t('Length of a tube', 'Longueur d’une conduite'), metres(1, 10_000)),
};

const CIRCUIT = {
  glycol: option('The water holds glycol', 'L’eau est glycolée'),
  tubes: optional(
    number(t('Tubes in parallel', 'Conduites en parallèle'), { unit: '', min: 1, max: 1000, whole: true }),
    1,
  ),
};

const tubeFlow = ({ water_flow, diameter, length, glycol, tubes }: Values<typeof TUBE & typeof CIRCUIT>) =>
  ({ flow: water_flow, diameter, length, count: tubes, fluid: glycol ? 'glycol' : 'water' }) as const;

export const THETA_SOIL = declare({
  id: 'THETA_SOIL',
  help: t(
    'Mean temperature of the soil round a ground-water exchanger',
    'Température moyenne du sol autour d’un échangeur sol-eau',
  ),
  clause: per('B.3.2.2', 'Table 20'),
  args: { month, depth, vertical },
  unit: '°C',
  example: { args: [7, 1.5], value: 14.5 },
  compute: ({ month, ...burial }, step) => soilTemperature(month, burial, step),
});

export const E_WT = declare({
  id: 'E_WT',
  help: t('Effectiveness of a ground-water exchanger', 'Efficacité d’un échangeur sol-eau'),
  clause: per('B.3.2.2', 'Eq. 172'),
  args: {
    ...TUBE,
    wall: number(
      t('Thickness of the tube’s wall', 'Épaisseur de la paroi de la conduite'),
      metres(0.0005, 0.05),
    ),
    conductivity: number(t('Conductivity of the tube', 'Conductivité de la conduite'), CONDUCTIVITY),
    ...CIRCUIT,
    spacing: optional(
      number(t('Distance between parallel tubes', 'Distance entre conduites parallèles'), metres(0.01, 20)),
    ),
  },
  unit: '',
  example: { args: [0.5, 0.026, 100, 0.003, 0.4], value: 0.4211223 },
  compute: ({ wall, conductivity, spacing, ...tubes }, step) =>
    tubeEffectiveness({ ...tubeFlow(tubes), wall, conductivity, spacing }, step),
});

export const PHI_SOIL_WATER = declare({
  id: 'PHI_SOIL_WATER',
  help: t(
    'Power that drives the water through a ground-water exchanger',
    'Puissance qui fait circuler l’eau dans un échangeur sol-eau',
  ),
  clause: per('11.3.1', 'Eq. 125'),
  args: { ...TUBE, ...CIRCUIT },
  unit: 'W',
  example: { args: [0.5, 0.026, 100], value: 0.1609273 },
  compute: (tubes, step) => pumpingPower(tubeFlow(tubes), step),
});

export const R_PRECOOL_SOIL = declare({
  id: 'R_PRECOOL_SOIL',
  help: t(
    'Multiplier of the summer ventilation loss for a ground-water exchanger',
    'Multiplicateur des pertes de ventilation d’été pour un échangeur sol-eau',
  ),
  clause: per('B.3.1', 'Eq. 167'),
  args: {
    month,
    e_wt: number(t('Effectiveness of the exchanger', 'Efficacité de l’échangeur'), POSITIVE_FRACTION),
    water_flow: waterFlow,
    air_flow: airFlow,
    depth,
    vertical,
  },
  unit: '',
  example: { args: [7, 1, 0.5, 200, 2], value: 1.811364 },
  compute: ({ month, e_wt, water_flow, air_flow, ...burial }, step) =>
    soilPrecooling(month, { ...burial, effectiveness: e_wt, waterFlow: water_flow, airFlow: air_flow }, step),
});

export const R_PRECOOL_EVAP = declare({
  id: 'R_PRECOOL_EVAP',
  help: t(
    'Multiplier of the summer ventilation loss in a month when evaporative cooling runs',
    'Multiplicateur des pertes de ventilation d’été pour un mois de refroidissement par évaporation',
  ),
  clause: per('B.3.3'),
  args: { month },
  unit: '',
  example: { args: [7], value: 1.727273 },
  compute: ({ month }, step) => evaporativePrecooling(month, step),
});

export const W_PRECOOL_SOIL = declare({
  id: 'W_PRECOOL_SOIL',
  help: t(
    'Electricity for a ground-water exchanger in one month',
    'Électricité d’un échangeur sol-eau pour un mois',
  ),
  clause: per('11.3.1', 'Eq. 125'),
  args: {
    month,
    phi_water: number(t('Power that drives the water', 'Puissance qui fait circuler l’eau'), WATTS),
    air_flow: airFlow,
    depth,
    vertical,
  },
  unit: 'kWh',
  example: { args: [7, 2, 240, 2], value: 8.935142 },
  compute: ({ month, phi_water, air_flow, ...burial }, step) =>
    soilPrecoolingEnergy(month, burial, phi_water, air_flow, step),
});

export const W_PRECOOL_EVAP = declare({
  id: 'W_PRECOOL_EVAP',
  help: t(
    'Electricity for evaporative cooling in a month when it runs',
    'Électricité du refroidissement par évaporation pour un mois où il fonctionne',
  ),
  clause: per('11.3.2', 'Eq. 127'),
  args: { month, air_flow: airFlow },
  unit: 'kWh',
  example: { args: [7, 360], value: 18.61488 },
  compute: ({ month, air_flow }, step) => evaporativeEnergy(month, air_flow, step),
});
