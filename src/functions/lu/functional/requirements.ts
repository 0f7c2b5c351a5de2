import { t } from '../../../core/text';
import { CALORIFIC_TABLE, grossOverNet } from '../../../methods/lu/carriers';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import {
  airSpeedLimit,
  automationThreshold,
  chargingProvision,
  classAgainst,
  coldPipeInsulation,
  DUCT_INSULATION,
  extensionU,
  heatedSurfaceResistance,
  leastFanEfficiency,
  primaryAllowance,
  Q50_LIMITS,
  referenceSunProtection,
  WAIVED_G,
} from '../../../methods/lu/functional/requirements';
import { fon } from '../../../methods/lu/source';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA } from '../../measures';
import { a_n, carrier, element, faces, POSITIVE_FLOW, SPECIFIC_ENERGY } from '../shared-arguments';
import { AIR_HANDLING, AIR_PATHS, DUCT_PLACES, PROVISIONS, WAIVED_ROOMS } from '../words/functional';

const flow = number(t('Design flow', 'Débit de conception'), POSITIVE_FLOW);
const year = number(t('Year of the permit application', 'Année de la demande d’autorisation'), {
  unit: '',
  min: 2021,
  max: 2100,
  whole: true,
});

export const LU_U_EXTENSION = declare({
  id: 'LU_U_EXTENSION',
  help: t(
    'Highest U-value for a small extension of a functional building',
    'Valeur U maximale pour une petite extension d’un bâtiment fonctionnel',
  ),
  clause: fon('1.1', 'Table 2'),
  args: {
    element,
    faces,
    cool_room: optional(
      flag(t('The room is heated to between 12 and 18 °C', 'Le local est chauffé entre 12 et 18 °C')),
      false,
    ),
  },
  unit: 'W/(m²·K)',
  example: { args: ['floor', 'ground'], value: 0.175 },
  compute: ({ element, faces, cool_room }, step) => extensionU(element, faces, cool_room, step),
});

export const LU_R_HEATED_MIN = declare({
  id: 'LU_R_HEATED_MIN',
  help: t(
    'Least resistance behind a heated wall, floor or ceiling of a functional building',
    'Résistance minimale derrière une paroi chauffante d’un bâtiment fonctionnel',
  ),
  clause: fon('1.1', 'Table 1'),
  args: { faces },
  unit: 'm²·K/W',
  example: { args: ['ground'], value: 3.5 },
  compute: ({ faces }, step) => heatedSurfaceResistance(faces, step),
});

export const LU_G_WAIVER = declare({
  id: 'LU_G_WAIVER',
  help: t(
    'g-value up to which a shop window or a pool room passes the summer check',
    'Valeur g jusqu’à laquelle une vitrine ou un local avec bassin satisfait à la protection d’été',
  ),
  clause: fon('1.2.4'),
  args: { room: choice(t('Kind of room', 'Type de local'), WAIVED_ROOMS) },
  unit: '',
  example: { args: ['pool room'], value: 0.55 },
  compute: ({ room }, step) => step.table('g_max', '', fon('1.2.4'), WAIVED_G[room], room),
});

export const LU_Q50_MAX = declare({
  id: 'LU_Q50_MAX',
  help: t(
    'Highest air leakage allowed for a functional building',
    'Valeur limite d’étanchéité à l’air d’un bâtiment fonctionnel',
  ),
  clause: fon('1.3', 'Table 11'),
  args: {
    air_handling: choice(t('Main kind of air handling', 'Type principal de traitement d’air'), AIR_HANDLING),
  },
  unit: 'm³/(h·m²)',
  example: { args: ['extract only'], value: 3 },
  compute: ({ air_handling }, step) =>
    step.table('q_E50,max', 'm³/(h·m²)', fon('1.3', 'Table 11'), Q50_LIMITS[air_handling], air_handling),
});

export const LU_COLD_PIPE_INSULATION = declare({
  id: 'LU_COLD_PIPE_INSULATION',
  help: t(
    'Least insulation of a cold pipe, for λ = 0.035',
    'Isolation minimale d’une conduite de froid, pour λ = 0,035',
  ),
  clause: fon('1.6'),
  args: { size: number(t('Nominal size DN', 'Diamètre nominal DN'), { unit: 'mm', min: 4, max: 2000 }) },
  unit: 'mm',
  example: { args: [32], value: 16 },
  compute: ({ size }, step) => coldPipeInsulation(size, step),
});

export const LU_DUCT_INSULATION = declare({
  id: 'LU_DUCT_INSULATION',
  help: t('Least insulation of an air duct', 'Isolation minimale d’une gaine de ventilation'),
  clause: fon('1.6'),
  args: { place: choice(t('Where it runs', 'Emplacement'), DUCT_PLACES) },
  unit: 'mm',
  example: { args: ['unheated zone'], value: 80 },
  compute: ({ place }, step) => step.table('d_min', 'mm', fon('1.6'), DUCT_INSULATION[place], place),
});

export const LU_AIR_SPEED_MAX = declare({
  id: 'LU_AIR_SPEED_MAX',
  help: t(
    'Highest air speed in a plant of more than 1000 m³/h',
    'Vitesse de l’air maximale dans une installation de plus de 1000 m³/h',
  ),
  clause: fon('1.8', 'Table 13'),
  args: { path: choice(t('Part of the plant', 'Partie de l’installation'), AIR_PATHS), flow },
  unit: 'm/s',
  example: { args: ['duct', 4000], value: 5.4 },
  compute: ({ path, flow }, step) => airSpeedLimit(path, flow, step),
});

export const LU_FAN_EFFICIENCY_MIN = declare({
  id: 'LU_FAN_EFFICIENCY_MIN',
  help: t('Least overall efficiency of a fan', 'Rendement global minimal d’un ventilateur'),
  clause: fon('1.8', 'Table 14'),
  args: { flow },
  unit: '',
  example: { args: [5000], value: 0.54467646 },
  compute: ({ flow }, step) => leastFanEfficiency(flow, step),
});

export const LU_CHARGING = declare({
  id: 'LU_CHARGING',
  help: t(
    'What a car park must offer electric cars; 1 or 0 for load management',
    'Équipement exigé d’un parking pour les voitures électriques ; 1 ou 0 pour la gestion de charge',
  ),
  clause: fon('1.11'),
  args: {
    provision: choice(t('What is counted', 'Équipement compté'), PROVISIONS),
    spaces: number(t('Parking spaces', 'Emplacements de stationnement'), {
      unit: '',
      min: 0,
      max: 100_000,
      whole: true,
    }),
  },
  unit: '',
  example: { args: ['charging points', 40], value: 6 },
  compute: ({ provision, spaces }, step) => chargingProvision(provision, spaces, step),
});

export const LU_AUTOMATION_POWER = declare({
  id: 'LU_AUTOMATION_POWER',
  help: t(
    'Heating or cooling power above which building automation is required',
    'Puissance de chauffage ou de froid au-delà de laquelle l’automatisation est obligatoire',
  ),
  clause: fon('1.13', 'Table 15'),
  args: { year, existing: optional(flag(t('Existing building', 'Bâtiment existant')), false) },
  unit: 'kW',
  example: { args: [2021, 'yes'], value: 290 },
  compute: ({ year, existing }, step) => automationThreshold(year, existing, step),
});

export const LU_QP_ALLOWANCE = declare({
  id: 'LU_QP_ALLOWANCE',
  help: t(
    'Transitional allowance on the primary energy limit',
    'Valeur de correction transitoire de la limite d’énergie primaire',
  ),
  clause: fon('2.2'),
  args: {
    year,
    q_h: number(t('Heating need', 'Besoin en chaleur de chauffage'), SPECIFIC_ENERGY),
    q_ww: number(t('Hot water need', 'Besoin en chaleur pour l’eau chaude sanitaire'), SPECIFIC_ENERGY),
  },
  unit: SPECIFIC,
  example: { args: [2022, 50, 10], value: 37 },
  compute: ({ year, q_h, q_ww }, step) => primaryAllowance(year, q_h, q_ww, step),
});

export const LU_G_TOT_REF = declare({
  id: 'LU_G_TOT_REF',
  help: t(
    'g_tot of the reference building’s sun protection',
    'g_tot de la protection solaire du bâtiment de référence',
  ),
  clause: fon('2.4', 'Table 16'),
  args: {
    a_n,
    windows: number(
      t(
        'Window area, weighted 0.4 to the north and 1.4 if horizontal',
        'Surface des fenêtres, pondérée 0,4 au nord et 1,4 à l’horizontale',
      ),
      AREA,
    ),
  },
  unit: '',
  example: { args: [2000, 500], value: 0.3 },
  compute: ({ a_n, windows }, step) => referenceSunProtection(a_n, windows, step),
});

export const LU_CLASS_FUNCTIONAL = declare({
  id: 'LU_CLASS_FUNCTIONAL',
  help: t(
    'Class of a functional building against its reference, from A+ to I',
    'Classe d’un bâtiment fonctionnel par rapport à sa référence, de A+ à I',
  ),
  clause: fon('3.1', 'Figure 3'),
  args: {
    value: number(t('Value for the building', 'Valeur du bâtiment'), { unit: '', min: -1e9, max: 1e9 }),
    reference: number(t('Value for the reference building', 'Valeur du bâtiment de référence'), {
      unit: '',
      above: 0,
      max: 1e9,
    }),
  },
  unit: '',
  example: { args: [60, 50], value: 'B' },
  compute: ({ value, reference }, step) => classAgainst(value, reference, step),
});

export const LU_F_HS_HI = declare({
  id: 'LU_F_HS_HI',
  help: t(
    'Gross over net calorific value of an energy carrier',
    'Rapport des pouvoirs calorifiques supérieur et inférieur d’une source d’énergie',
  ),
  clause: CALORIFIC_TABLE.functional,
  args: { carrier },
  unit: '',
  example: { args: ['natural gas'], value: 1.11 },
  compute: ({ carrier }, step) => grossOverNet(carrier, 'functional', step),
});
