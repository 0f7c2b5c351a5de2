import { t } from '../../core/text';
import {
  collectorDefault,
  collectorLoss,
  solarHeatingShare,
  solarPumpPower,
  solarStoreLoss,
  solarWaterShare,
} from '../../methods/be-per/solar-thermal';
import { per } from '../../methods/be-per/source';
import { choice, month, number, optional } from '../arguments';
import { declare, type Values } from '../declare';
import { ENERGY, HEAT_TRANSFER } from '../measures';
import { asWritten, LITRES, location, option } from './shared-arguments';

const area = number(t('Aperture of all the collectors', 'Surface d’entrée de tous les capteurs'), {
  unit: 'm²',
  min: 0.1,
  max: 100_000,
});
const litres = number(t('Whole volume of the solar tank', 'Volume total du ballon solaire'), LITRES);
const bivalent = option(
  'The back-up heats part of the same tank',
  'L’appoint chauffe une partie du même ballon',
);

const PROPERTIES = { eta_0: 'optical', a_1: 'a1', a_2: 'a2', IAM: 'incidence' } as const;

export const COLLECTOR_DEFAULT = declare({
  id: 'COLLECTOR_DEFAULT',
  help: t('Default property of a solar collector', 'Caractéristique par défaut d’un capteur solaire'),
  clause: per('10.4.3.1', 'Table 39'),
  args: {
    collector: choice(t('Kind of collector', 'Type de capteur'), {
      'flat plate': { fr: 'plan vitré', nl: 'vlakke plaat' },
      'CPC tubes': { fr: 'tubes CPC', nl: 'CPC-buizen' },
      'heat-pipe tubes': { fr: 'tubes à caloduc', nl: 'heatpipebuizen' },
    }),
    property: choice(
      t(
        'Optical efficiency, loss coefficients, or incidence angle modifier',
        'Rendement optique, coefficients de déperdition, ou modificateur d’angle',
      ),
      asWritten(['eta_0', 'a_1', 'a_2', 'IAM']),
    ),
  },
  unit: '',
  example: { args: ['flat plate', 'a_1'], value: 4 },
  compute: ({ collector, property }, step) => collectorDefault(collector, PROPERTIES[property], step),
});

export const H_AS_LOOP = declare({
  id: 'H_AS_LOOP',
  help: t(
    'Heat loss A·H_as,loop·f_as,stor of a collector circuit, corrected for its tank',
    'Déperdition A·H_as,loop·f_as,stor d’un circuit de capteurs, corrigée pour son ballon',
  ),
  clause: per('10.4.3.1', 'Eq. 374, 375'),
  args: {
    area,
    a_1: number(t('Highest linear loss coefficient', 'Plus grand coefficient de déperdition linéaire'), {
      unit: 'W/(m²·K)',
      above: 0,
      max: 30,
    }),
    a_2: number(
      t('Highest quadratic loss coefficient', 'Plus grand coefficient de déperdition quadratique'),
      { unit: 'W/(m²·K²)', min: 0, max: 0.5 },
    ),
    litres,
    bivalent,
  },
  unit: 'W/K',
  example: { args: [4, 4, 0.03, 300], value: 27.8 },
  compute: ({ area, a_1, a_2, ...store }, step) => collectorLoss({ area, a1: a_1, a2: a_2 }, store, step),
});

export const H_AS_STOR = declare({
  id: 'H_AS_STOR',
  help: t(
    'Heat loss H_as,stor·f_stor,sys of the solar part of a tank',
    'Déperdition H_as,stor·f_stor,sys de la partie solaire d’un ballon',
  ),
  clause: per('10.4.3.3', 'Eq. 379, 380'),
  args: {
    litres,
    bivalent,
    h_measured: optional(
      number(
        t(
          'Loss of the whole tank to EN 12977-3; counts up to 2000 litres',
          'Déperdition de tout le ballon selon la NBN EN 12977-3 ; jusqu’à 2000 litres',
        ),
        { unit: 'W/K', above: 0, max: 30 },
      ),
    ),
  },
  unit: 'W/K',
  example: { args: [243, 'yes'], value: 2.412533 },
  compute: ({ h_measured, ...store }, step) => solarStoreLoss(store, h_measured, step),
});

const SYSTEM = {
  month,
  q_water: number(
    t('Gross hot-water need that the system serves', 'Besoins bruts en eau chaude que sert le système'),
    ENERGY,
  ),
  q_heat: number(
    t('Gross heating need that it serves; 0 if none', 'Besoins bruts de chauffage qu’il sert ; 0 sinon'),
    ENERGY,
  ),
  q_collected: number(
    t('Sum of A·I·IAM·η_0 over the collectors', 'Somme de A·I·IAM·η_0 sur les capteurs'),
    ENERGY,
  ),
  area,
  h_loop: number(t('From H_AS_LOOP', 'Donnée par H_AS_LOOP'), HEAT_TRANSFER),
};

const solarMonth = ({ month, q_water, q_heat, q_collected, area, h_loop }: Values<typeof SYSTEM>) => ({
  month,
  water: q_water,
  heating: q_heat,
  collected: q_collected,
  area,
  collectorLoss: h_loop,
});

export const F_AS_WATER = declare({
  id: 'F_AS_WATER',
  help: t('Monthly solar share of the hot water', 'Part solaire mensuelle de l’eau chaude'),
  clause: per('10.4.3'),
  args: { ...SYSTEM, h_store: number(t('From H_AS_STOR', 'Donnée par H_AS_STOR'), HEAT_TRANSFER), location },
  unit: '',
  example: { args: [4, 600, 0, 800, 4, 27.8, 2.4, 'inside'], value: 0.439345 },
  compute: ({ h_store, location, ...system }, step) =>
    solarWaterShare(solarMonth(system), h_store, location, step),
});

export const F_AS_HEAT = declare({
  id: 'F_AS_HEAT',
  help: t('Monthly solar share of the space heating', 'Part solaire mensuelle du chauffage des locaux'),
  clause: per('10.4.4'),
  args: SYSTEM,
  unit: '',
  example: { args: [4, 600, 3000, 2400, 12, 75], value: 0.3354328 },
  compute: (system, step) => solarHeatingShare(solarMonth(system), step),
});

export const P_PUMP_SOLAR = declare({
  id: 'P_PUMP_SOLAR',
  help: t(
    'Default power of the pumps of a collector circuit',
    'Puissance par défaut des pompes d’un circuit de capteurs',
  ),
  clause: per('11.1.3', 'Eq. 385'),
  args: { area },
  unit: 'W',
  example: { args: [5], value: 35 },
  compute: ({ area }, step) => solarPumpPower(area, step),
});
