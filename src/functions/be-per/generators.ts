import { t } from '../../core/text';
import { boilerEfficiency, flatEfficiency, localHeaterEfficiency } from '../../methods/be-per/boilers';
import { conversionEfficiency } from '../../methods/be-per/cogeneration';
import { preferredShare, smallestStore } from '../../methods/be-per/preferred-generator';
import { pen, per } from '../../methods/be-per/source';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { POSITIVE_FRACTION } from '../measures';
import { GENERATORS, someOf } from './generator-words';
import {
  carrier,
  EFFICIENCY,
  HEAT_OUTPUT,
  heatOutput,
  option,
  PERFORMANCE,
  returnTemperature,
  WATER_TEMPERATURE,
} from './shared-arguments';

const ecodesign = flag(
  t('It is rated under the Ecodesign regulations', 'Il relève des règlements d’écoconception'),
);
const inside = option('It stands inside the protected volume', 'Il se trouve dans le volume protégé');

export const ETA_GEN_BOILER = declare({
  id: 'ETA_GEN_BOILER',
  help: t(
    'Generation efficiency of a boiler or a warm-air generator',
    'Rendement de production d’une chaudière ou d’un générateur d’air chaud',
  ),
  clause: per('10.2.3.2'),
  args: {
    boiler: choice(
      t('Kind of appliance', 'Type d’appareil'),
      someOf(GENERATORS, 'condensing boiler', 'non-condensing boiler', 'warm-air generator'),
    ),
    carrier,
    ecodesign,
    eta_part: optional(
      number(
        t(
          'Efficiency at 30 % load: on the gross calorific value with Ecodesign data, else on the net',
          'Rendement à 30 % de charge : sur PCS avec données d’écoconception, sinon sur PCI',
        ),
        EFFICIENCY,
      ),
    ),
    theta_part: optional(
      number(
        t(
          'Inlet temperature during that test, usually 30',
          'Température d’entrée pendant cet essai, en général 30',
        ),
        WATER_TEMPERATURE,
      ),
    ),
    theta_return: returnTemperature,
    inside,
    cools_down: option(
      'It is known not to be kept warm between demands',
      'Il n’est pas maintenu en température entre les demandes',
    ),
  },
  unit: '',
  example: { args: ['condensing boiler', 'natural gas', 'yes', 0.97, 30, 45, 'yes', 'yes'], value: 0.957175 },
  compute: ({ boiler, eta_part, theta_part, theta_return, cools_down, ...rest }, step) =>
    boilerEfficiency(
      {
        ...rest,
        kind: boiler,
        partLoad: eta_part,
        testTemperature: theta_part,
        returnTemperature: theta_return,
        coolsDown: cools_down,
      },
      step,
    ),
});

export const ETA_GEN_LOCAL = declare({
  id: 'ETA_GEN_LOCAL',
  help: t(
    'Generation efficiency of a stove or an electric room heater',
    'Rendement de production d’un poêle ou d’un appareil électrique local',
  ),
  clause: per('10.2.3.2'),
  args: {
    carrier,
    ecodesign,
    eta: optional(
      number(
        t(
          'η_s with Ecodesign data; else η_nom of a solid-fuel stove',
          'η_s avec données d’écoconception ; sinon η_nom d’un poêle à combustible solide',
        ),
        POSITIVE_FRACTION,
      ),
    ),
    closed: option('Its hearth is closed', 'Son foyer est fermé'),
    power: optional(heatOutput),
  },
  unit: '',
  example: { args: ['pellets', 'no', 0.9], value: 0.819 },
  compute: ({ eta, ...heater }, step) => localHeaterEfficiency({ ...heater, efficiency: eta }, step),
});

export const ETA_GEN_FLAT = declare({
  id: 'ETA_GEN_FLAT',
  help: t(
    'Fixed or default generation efficiency, without product data',
    'Rendement de production fixe ou par défaut, sans données de produit',
  ),
  clause: per('10.2.3'),
  args: {
    generator: choice(t('Kind of central generator', 'Type de générateur central'), {
      ...someOf(
        GENERATORS,
        'electric resistance',
        'external heat',
        'electric heat pump',
        'gas heat pump',
        'gas engine heat pump',
        'other',
      ),
      'electric air-to-air heat pump': {
        fr: 'pompe à chaleur électrique air-air',
        nl: 'elektrische lucht-luchtwarmtepomp',
      },
      'gas air-to-air heat pump': {
        fr: 'pompe à chaleur au gaz air-air',
        nl: 'lucht-luchtwarmtepomp op gas',
      },
    }),
    inside,
  },
  unit: '',
  example: { args: ['external heat'], value: 0.97 },
  compute: ({ generator, inside }, step) => flatEfficiency(generator, inside, step),
});

export const EPS_COGEN = declare({
  id: 'EPS_COGEN',
  help: t(
    'Thermal or electric conversion efficiency of on-site cogeneration',
    'Rendement de conversion thermique ou électrique d’une cogénération sur site',
  ),
  clause: pen('A.2'),
  args: {
    output: choice(t('Which efficiency', 'Quel rendement'), {
      heat: { fr: 'chaleur', nl: 'warmte' },
      electricity: { fr: 'électricité', nl: 'elektriciteit' },
    }),
    technology: choice(
      t(
        'Combustion engine by its fuel, or another technology',
        'Moteur à combustion selon son combustible, ou autre technologie',
      ),
      {
        'natural gas engine': { fr: 'moteur au gaz naturel', nl: 'aardgasmotor' },
        'biogas engine': { fr: 'moteur au biogaz', nl: 'biogasmotor' },
        'oil engine': { fr: 'moteur au mazout', nl: 'stookoliemotor' },
        'vegetable oil engine': { fr: 'moteur à l’huile végétale', nl: 'plantenoliemotor' },
        other: GENERATORS.other,
      },
    ),
    p_th: heatOutput,
    p_elec: optional(
      number(
        t(
          'Electric output; an engine has a default',
          'Puissance électrique ; un moteur a une valeur par défaut',
        ),
        HEAT_OUTPUT,
      ),
    ),
  },
  unit: '',
  example: { args: ['heat', 'other', 6, 1], value: 0.66 },
  compute: ({ output, technology, p_th, p_elec }, step) =>
    conversionEfficiency(output, { technology, thermalPower: p_th, electricPower: p_elec }, step),
});

export const F_PREF = declare({
  id: 'F_PREF',
  help: t(
    'Monthly share of the preferred one of several generators',
    'Fraction mensuelle du générateur préférentiel parmi plusieurs',
  ),
  clause: per('10.2.2'),
  args: {
    x_m: number(
      t(
        'Heat asked, over what it could give running all month',
        'Chaleur demandée, divisée par sa production à plein régime tout le mois',
      ),
      { unit: '', min: 0, max: 1e6 },
    ),
    preferred: choice(t('The preferred generator', 'Le générateur préférentiel'), {
      ...someOf(GENERATORS, 'cogeneration', 'other'),
      'outdoor-air heat pump': { fr: 'pompe à chaleur sur air extérieur', nl: 'warmtepomp op buitenlucht' },
      'hot water only': { fr: 'eau chaude seulement', nl: 'alleen warm water' },
    }),
    additive: option(
      'It stays at full power while the others run',
      'Il reste à pleine puissance quand les autres fonctionnent',
    ),
    modulating: option(
      'It counts as modulating; for cogeneration, its store holds 30 minutes',
      'Il est modulant ; pour une cogénération, son ballon stocke 30 minutes',
    ),
    x_hp: optional(
      number(
        t('X_HP of a heat pump on outdoor air', 'X_HP d’une pompe à chaleur sur air extérieur'),
        PERFORMANCE,
      ),
    ),
  },
  unit: '',
  example: { args: [0.5, 'other', 'yes', 'yes'], value: 0.94 },
  compute: ({ x_m, preferred, x_hp, ...control }, step) =>
    preferredShare(x_m, { ...control, kind: preferred, performance: x_hp }, step),
});

export const V_STOR_MIN = declare({
  id: 'V_STOR_MIN',
  help: t(
    'Smallest store that holds 30 minutes of a generator’s output',
    'Plus petit ballon qui stocke 30 minutes de production d’un générateur',
  ),
  clause: per('10.2.2', 'Eq. 402'),
  args: {
    power: heatOutput,
    theta_store: number(
      t('Temperature at which it heats the store', 'Température à laquelle il chauffe le ballon'),
      WATER_TEMPERATURE,
    ),
    theta_return: number(
      t('Design return temperature', 'Température de retour de conception'),
      WATER_TEMPERATURE,
    ),
  },
  unit: 'm³',
  example: { args: [10, 65, 45], value: 0.22 },
  compute: ({ power, theta_store, theta_return }, step) =>
    smallestStore(power, theta_store, theta_return, step),
});
