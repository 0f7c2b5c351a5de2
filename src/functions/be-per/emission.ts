import { t } from '../../core/text';
import {
  backLoss,
  bufferEfficiency,
  circuitTemperature,
  distributionEfficiency,
  emissionEfficiency,
  runningTime,
} from '../../methods/be-per/emission';
import { per } from '../../methods/be-per/source';
import { choice, flag, month, number, optional } from '../arguments';
import { declare } from '../declare';
import { AREA, ENERGY, TRANSMITTANCE } from '../measures';
import { circuitMean, hT, option, returnTemperature, supplyTemperature, volume } from './shared-arguments';

const variable = option(
  'The supply temperature has a variable set point',
  'La température de départ a une consigne variable',
);

export const ETA_EM = declare({
  id: 'ETA_EM',
  help: t('Emission efficiency of a heating system', 'Rendement d’émission d’un système de chauffage'),
  clause: per('9.2.2.2', 'Table 43'),
  args: {
    emitter: choice(
      t(
        'Central emitters, or the kind of local heater',
        'Émetteurs d’un chauffage central, ou type d’appareil local',
      ),
      {
        radiators: { fr: 'radiateurs', nl: 'radiatoren' },
        'floor heating': { fr: 'chauffage par le sol', nl: 'vloerverwarming' },
        'wall heating': { fr: 'chauffage mural', nl: 'muurverwarming' },
        'ceiling heating': { fr: 'chauffage par le plafond', nl: 'plafondverwarming' },
        convectors: { fr: 'convecteurs à eau', nl: 'convectoren' },
        'warm air': { fr: 'air chaud', nl: 'warme lucht' },
        'wood or coal stove': { fr: 'poêle au bois ou au charbon', nl: 'hout- of kolenkachel' },
        'gas or oil stove': { fr: 'poêle au gaz ou au mazout', nl: 'gas- of oliekachel' },
        'electric heater': { fr: 'électrique simple', nl: 'elektrisch' },
        'electronic heater': { fr: 'électrique à régulation électronique', nl: 'elektronisch geregeld' },
        'storage heater': { fr: 'accumulation', nl: 'accumulatie' },
        'storage heater with sensor': { fr: 'accumulation avec capteur', nl: 'accumulatie met buitenvoeler' },
        'slave heater': { fr: 'commandé à distance', nl: 'op afstand bediend' },
        'embedded resistance': { fr: 'résistance incorporée', nl: 'ingebedde weerstand' },
        'Ecodesign heater': { fr: 'appareil écoconception', nl: 'ecodesigntoestel' },
        'Ecodesign in outer wall': { fr: 'écoconception en paroi extérieure', nl: 'ecodesign in buitenwand' },
      },
    ),
    room_control: option(
      'The temperature is controlled room by room',
      'La température est commandée par local',
    ),
    variable,
    before_glazing: option('An emitter stands before glazing', 'Un émetteur est placé devant un vitrage'),
    billing: optional(
      choice(
        t(
          'Own heating, or collective heating with or without metered bills',
          'Chauffage individuel, ou collectif avec ou sans décompte mesuré',
        ),
        {
          individual: { fr: 'individuel', nl: 'individueel' },
          metered: { fr: 'avec décompte', nl: 'met afrekening' },
          'not metered': { fr: 'sans décompte', nl: 'zonder afrekening' },
        },
      ),
      'individual',
    ),
    detailed: option(
      'Give the multiplier η of annex D instead',
      'Donner plutôt le multiplicateur η de l’annexe D',
    ),
  },
  unit: '',
  example: { args: ['radiators', 'yes', 'yes'], value: 0.89 },
  compute: ({ room_control, variable, before_glazing, ...rest }, step) =>
    emissionEfficiency(
      { ...rest, roomControl: room_control, variableSetPoint: variable, beforeGlazing: before_glazing },
      step,
    ),
});

export const ETA_DISTR = declare({
  id: 'ETA_DISTR',
  help: t(
    'Flat-rate distribution efficiency of a heating system',
    'Rendement de distribution forfaitaire d’un système de chauffage',
  ),
  clause: per('9.2.2.3', 'Table 7'),
  args: {
    inside: flag(
      t(
        'All pipes and ducts are inside the insulation, or there are none',
        'Toutes les conduites et gaines sont à l’intérieur de l’isolation, ou il n’y en a pas',
      ),
    ),
  },
  unit: '',
  example: { args: ['no'], value: 0.95 },
  compute: ({ inside }, step) => distributionEfficiency(inside, step),
});

export const ETA_STOR_HEAT = declare({
  id: 'ETA_STOR_HEAT',
  help: t('Storage efficiency of a heating system', 'Rendement de stockage d’un système de chauffage'),
  clause: per('9.2.2.4', 'Table 8'),
  args: {
    outside: flag(
      t(
        'A buffer tank stands outside the protected volume',
        'Un réservoir tampon se trouve hors du volume protégé',
      ),
    ),
  },
  unit: '',
  example: { args: ['yes'], value: 0.97 },
  compute: ({ outside }, step) => bufferEfficiency(outside, step),
});

export const T_HEAT_MONTH = declare({
  id: 'T_HEAT_MONTH',
  help: t(
    'Conventional running time of the emitters in one month',
    'Temps de fonctionnement conventionnel des émetteurs pour un mois',
  ),
  clause: per('D.1', 'Eq. 208, 209'),
  args: {
    month,
    q_net: number(t('Net heating need of the month', 'Besoins nets de chauffage du mois'), ENERGY),
    h_t: hT,
    volume,
    variable,
  },
  unit: 'Ms',
  example: { args: [1, 9032.12, 148, 560, 'yes'], value: 1.239639 },
  compute: ({ month, q_net, h_t, volume, variable }, step) =>
    runningTime({ month, need: q_net, hT: h_t, volume, variableSetPoint: variable }, step),
});

export const THETA_CIRCUIT = declare({
  id: 'THETA_CIRCUIT',
  help: t(
    'Mean temperature of the water or air in the emitters',
    'Température moyenne de l’eau ou de l’air dans le circuit d’émission',
  ),
  clause: per('D.2'),
  args: {
    month,
    circuit: choice(
      t(
        'Set point of the water; a standard boiler without mixing valve; or air, supplied at 50 °C by default',
        'Consigne de l’eau ; chaudière standard sans vanne mélangeuse ; ou air, fourni à 50 °C par défaut',
      ),
      {
        variable: { fr: 'variable', nl: 'variabel' },
        constant: { fr: 'constante', nl: 'constant' },
        'standard boiler': { fr: 'chaudière standard', nl: 'standaardketel' },
        air: { fr: 'air', nl: 'lucht' },
      },
    ),
    theta_supply: supplyTemperature,
    theta_return: returnTemperature,
  },
  unit: '°C',
  example: { args: [1, 'constant', 55, 45], value: 50 },
  compute: ({ month, circuit, theta_supply, theta_return }, step) =>
    circuitTemperature(month, circuit, { supply: theta_supply, return: theta_return }, step),
});

export const PHI_EM = declare({
  id: 'PHI_EM',
  help: t(
    'Further heat lost behind or under an emitter while it runs',
    'Déperdition supplémentaire derrière ou sous un émetteur en fonctionnement',
  ),
  clause: per('annex D'),
  args: {
    month,
    theta_c: circuitMean,
    backing: choice(t('The emitter and what lies behind it', 'L’émetteur et ce qui se trouve derrière'), {
      radiator: { fr: 'radiateur', nl: 'radiator' },
      'screened radiator': { fr: 'radiateur avec écran', nl: 'radiator met scherm' },
      'heated wall': { fr: 'mur chauffant', nl: 'verwarmde muur' },
      'floor on ground': { fr: 'plancher sur sol', nl: 'vloer op grond' },
      'floor over cellar': { fr: 'plancher sur cave', nl: 'vloer boven kelder' },
      'floor over air': { fr: 'plancher sur extérieur', nl: 'vloer boven buitenlucht' },
    }),
    area: number(t('Area of the emitter on the envelope', 'Surface de l’émetteur sur l’enveloppe'), AREA),
    u: number(
      t('U-value of the wall or floor itself', 'Valeur U du mur ou du plancher lui-même'),
      TRANSMITTANCE,
    ),
    u_below: optional(
      number(
        t('U_g + U_x of the cellar or crawl space', 'U_g + U_x de la cave ou du vide sanitaire'),
        TRANSMITTANCE,
      ),
    ),
  },
  unit: 'W',
  example: { args: [1, 50, 'floor on ground', 80, 0.25], value: 538.947368 },
  compute: ({ month, theta_c, u_below, ...back }, step) =>
    backLoss(month, theta_c, { ...back, uBelow: u_below }, step),
});
