import { t } from '../../core/text';
import { airHandlingFactor, sourcePumpFactor } from '../../methods/be-per/heat-pump-factors';
import {
  installedScop,
  performanceAtEmitters,
  seasonalEfficiency,
  seasonalPerformanceFactor,
} from '../../methods/be-per/heat-pumps';
import { per } from '../../methods/be-per/source';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { POSITIVE_FRACTION } from '../measures';
import { someOf } from './generator-words';
import { designSpread, RATINGS, source, sourcePumps, SPREAD, testedWithBrine } from './heat-pump-arguments';
import { FLOW, heatOutput, PERFORMANCE, SMALL_POWER, supplyTemperature } from './shared-arguments';

const WHICH = t('Which figure the manufacturer gives', 'Quelle valeur le fabricant donne');
const cop = number(t('That figure', 'Cette valeur'), PERFORMANCE);

const INSTALLED = {
  f_pumps: number(
    t(
      'Correction for the pumps of the source; 1 if there are none',
      'Correction pour les pompes de la source ; 1 s’il n’y en a pas',
    ),
    POSITIVE_FRACTION,
  ),
  f_ahu: optional(
    number(
      t('Correction for working on ventilation air', 'Correction pour le couplage à l’air de ventilation'),
      { unit: '', min: 0.1, max: 3 },
    ),
    1,
  ),
};

export const F_PUMPS = declare({
  id: 'F_PUMPS',
  help: t(
    'Correction of a heat pump for the pumps that serve its evaporator',
    'Correction d’une pompe à chaleur pour les pompes de son évaporateur',
  ),
  clause: per('10.2.3.3.3', 'Eq. 346, 347'),
  args: {
    source,
    p_pumps: sourcePumps,
    p_heat_pump: optional(
      number(
        t(
          'Electric power of the heat pump: as tested, or P_nom/SCOP_on',
          'Puissance électrique de la pompe à chaleur : à l’essai, ou P_nom/SCOP_on',
        ),
        { unit: 'kW', min: 0.01, max: 100_000 },
      ),
    ),
  },
  unit: '',
  example: { args: ['ground', 0.1, 1.9], value: 0.95 },
  compute: ({ source, p_pumps, p_heat_pump }, step) => sourcePumpFactor(source, p_pumps, p_heat_pump, step),
});

const flow = (en: string, fr: string) => optional(number(t(en, fr), FLOW));

export const F_AHU = declare({
  id: 'F_AHU',
  help: t(
    'Correction of a heat pump that works on the ventilation air',
    'Correction d’une pompe à chaleur couplée à l’air de ventilation',
  ),
  clause: per('10.2.3.3.3', 'Eq. 101–103'),
  args: {
    coupling: choice(
      t(
        'Ventilation air that is its only source (extract) or its only sink (supply)',
        'Air de ventilation qui est sa seule source (repris) ou son seul fluide (fourni)',
      ),
      {
        none: { fr: 'aucun', nl: 'geen' },
        'extract and supply': { fr: 'repris et fourni', nl: 'afvoer en toevoer' },
        'extract only': { fr: 'repris seul', nl: 'alleen afvoer' },
        'supply only': { fr: 'fourni seul', nl: 'alleen toevoer' },
      },
    ),
    v_max: flow('Greatest flow of the appliance', 'Débit maximal de l’appareil'),
    v_test: flow('Flow during the test', 'Débit pendant l’essai'),
    v_supply: flow('Design supply flow', 'Débit d’alimentation de conception'),
    v_extract: flow('Design extract flow', 'Débit d’évacuation de conception'),
  },
  unit: '',
  example: { args: ['extract only', 400, 400, null, 200], value: 0.840909 },
  compute: ({ coupling, v_max, v_test, v_supply, v_extract }, step) =>
    airHandlingFactor(coupling, { largest: v_max, test: v_test, supply: v_supply, extract: v_extract }, step),
});

export const X_HP = declare({
  id: 'X_HP',
  help: t(
    'Performance of a heat pump at the temperature of its emitters, for table 35',
    'Performance d’une pompe à chaleur à la température de ses émetteurs, pour le tableau 35',
  ),
  clause: per('10.2.2', 'Eq. 329, 330'),
  args: { rating: choice(WHICH, RATINGS), cop, theta_supply: supplyTemperature },
  unit: '',
  example: { args: ['SCOP at 35 °C', 4.5, 40], value: 4.05 },
  compute: ({ rating, cop, theta_supply }, step) =>
    performanceAtEmitters({ rating, cop, supply: theta_supply }, step),
});

export const SCOP_INST = declare({
  id: 'SCOP_INST',
  help: t(
    'Active-mode performance, as installed, of an electric heat pump with Ecodesign data',
    'Performance en mode actif, une fois installée, d’une pompe à chaleur électrique à données d’écoconception',
  ),
  clause: per('10.2.3.3.2', 'Eq. 334'),
  args: {
    rating: choice(
      WHICH,
      someOf(RATINGS, 'SCOP at 35 °C', 'SCOP at 55 °C', 'SCOP to air', 'COP of a double duct'),
    ),
    cop,
    source,
    f_pumps: INSTALLED.f_pumps,
    theta_supply: supplyTemperature,
    delta_theta: designSpread,
    brine: testedWithBrine,
    f_ahu: INSTALLED.f_ahu,
  },
  unit: '',
  example: { args: ['SCOP at 35 °C', 4.5, 'outdoor air', 1, 40, 7], value: 4.131 },
  compute: ({ f_pumps, theta_supply, delta_theta, brine, f_ahu, ...pump }, step) =>
    installedScop(
      {
        ...pump,
        supply: theta_supply,
        spread: delta_theta,
        testedWithBrine: brine,
        pumps: f_pumps,
        airHandling: f_ahu,
      },
      step,
    ),
});

const idle = (en: string, fr: string) => number(t(en, fr), SMALL_POWER);

export const ETA_GEN_HP = declare({
  id: 'ETA_GEN_HP',
  help: t(
    'Generation efficiency of an electric heat pump with Ecodesign data',
    'Rendement de production d’une pompe à chaleur électrique à données d’écoconception',
  ),
  clause: per('10.2.3.3.2', 'Eq. 333'),
  args: {
    scop_inst: number(t('SCOP as installed', 'SCOP une fois installée'), PERFORMANCE),
    p_nom: heatOutput,
    medium: choice(t('What it heats', 'Son fluide caloporteur'), {
      water: { fr: 'eau', nl: 'water' },
      air: { fr: 'air', nl: 'lucht' },
    }),
    reversible: flag(t('It is also used for active cooling', 'Elle sert aussi au refroidissement actif')),
    p_to: idle('Power with the thermostat off', 'Puissance à l’arrêt par thermostat'),
    p_cch: idle('Power of the crankcase heater', 'Puissance de la résistance de carter'),
    p_off: idle('Power when off', 'Puissance en mode arrêt'),
    p_sb: idle('Power on standby', 'Puissance en mode veille'),
  },
  unit: '',
  example: { args: [4, 5, 'water', 'yes', 0.05, 0.05, 0.01, 0.01], value: 3.972619 },
  compute: ({ scop_inst, p_nom, medium, reversible, p_to, p_cch, p_off, p_sb }, step) =>
    seasonalEfficiency(
      {
        scop: scop_inst,
        medium,
        reversible,
        powers: { rated: p_nom, thermostatOff: p_to, crankcase: p_cch, off: p_off, standby: p_sb },
      },
      step,
    ),
});

const spread = (en: string, fr: string) =>
  optional(number(t(en, fr), { unit: SPREAD.unit, above: 0, max: SPREAD.max }));

export const SPF_HP = declare({
  id: 'SPF_HP',
  help: t(
    'Generation efficiency of an electric heat pump tested to EN 14511',
    'Rendement de production d’une pompe à chaleur électrique testée selon la NBN EN 14511',
  ),
  clause: per('10.2.3.3.3', 'Eq. 345'),
  args: {
    rating: choice(WHICH, someOf(RATINGS, 'COP to water', 'COP to air')),
    cop,
    f_pumps: INSTALLED.f_pumps,
    theta_supply: supplyTemperature,
    delta_theta: spread('Design drop from supply to return', 'Écart de conception entre départ et retour'),
    delta_theta_test: spread(
      'Rise over the condenser during the test; without both, f_Δθ is 0.93',
      'Écart au condenseur pendant l’essai ; sans les deux, f_Δθ vaut 0,93',
    ),
    f_ahu: INSTALLED.f_ahu,
  },
  unit: '',
  example: { args: ['COP to water', 4, 1, 55], value: 3.2736 },
  compute: ({ rating, cop, f_pumps, theta_supply, delta_theta, delta_theta_test, f_ahu }, step) =>
    seasonalPerformanceFactor(
      {
        rating,
        cop,
        supply: theta_supply,
        spread: delta_theta,
        testSpread: delta_theta_test,
        pumps: f_pumps,
        airHandling: f_ahu,
      },
      step,
    ),
});
