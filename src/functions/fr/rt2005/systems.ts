import { t } from '../../../core/text';
import {
  boilerEfficiency,
  coolingEfficiency,
  hotWaterSaving,
  referenceFanPower,
  referenceFlow,
  standbyLoss,
  tankConstant,
  ventilationSaving,
} from '../../../methods/fr/rt2005/systems';
import { rt2005 } from '../../../methods/fr/sources';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { permit, use } from './shared-arguments';

const hygienicFlow = number(
  t('Least flow that the hygiene rules require', 'Débit minimal résultant des réglementations d’hygiène'),
  { unit: 'm³/h', above: 0, max: 1e7 },
);

const power = number(t('Nominal output', 'Puissance nominale'), {
  unit: 'kW',
  min: 1,
  max: 10_000,
  slip: 'Give kW, not W.',
});

const heating = choice(
  t(
    'Heating: direct electric (Joule effect), fossil fuel, or other',
    'Chauffage : effet Joule, combustible fossile, ou autre',
  ),
  {
    joule: { fr: 'effet Joule', nl: 'joule-effect', also: ['direct electric'] },
    fossil: { fr: 'fossile', nl: 'fossiel' },
    other: { fr: 'autre', nl: 'andere' },
  },
);

export const FR_REF_FLOW = declare({
  id: 'FR_REF_FLOW',
  help: t(
    'Reference ventilation flow, with the allowances for terminals and leaks',
    'Débit de ventilation de référence, coefficients de dépassement compris',
  ),
  clause: rt2005('art. 22, 24'),
  args: {
    use,
    hygienic_flow: hygienicFlow,
    intermittent: optional(
      flag(
        t(
          'Rooms where people meet now and then; not in dwellings',
          'Locaux de réunion intermittente ; hors habitation',
        ),
      ),
      false,
    ),
  },
  unit: 'm³/h',
  example: { args: ['house', 100], value: 115.5 },
  compute: ({ use, hygienic_flow, intermittent }, step) =>
    referenceFlow(use, hygienic_flow, intermittent, step),
});

export const FR_REF_FAN_POWER = declare({
  id: 'FR_REF_FAN_POWER',
  help: t('Reference power of all the fans', 'Puissance de référence de l’ensemble des ventilateurs'),
  clause: rt2005('art. 22, 24'),
  args: {
    use,
    hygienic_flow: hygienicFlow,
    filter: optional(
      flag(t('The supply has a filter of class F5 to F9', 'L’insufflation a un filtre de classe F5 à F9')),
      false,
    ),
  },
  unit: 'W',
  example: { args: ['office', 1000, 'yes'], value: 825 },
  compute: ({ use, hygienic_flow, filter }, step) => referenceFanPower(use, hygienic_flow, filter, step),
});

export const FR_REF_VENTILATION_SAVING = declare({
  id: 'FR_REF_VENTILATION_SAVING',
  help: t(
    'Share by which the reference system cuts the ventilation losses',
    'Part des déperditions par ventilation économisée par le système de référence',
  ),
  clause: rt2005('art. 23'),
  args: { use, heating },
  unit: '',
  example: { args: ['house', 'joule'], value: 0.25 },
  compute: ({ use, heating }, step) => ventilationSaving(use, heating, step),
});

export const FR_REF_BOILER = declare({
  id: 'FR_REF_BOILER',
  help: t(
    'Reference efficiency of a boiler on the net calorific value, at full load and, for gas or oil, at 30 %',
    'Rendement PCI de référence d’une chaudière, à pleine charge et, pour le gaz ou le fioul, à 30 %',
  ),
  clause: rt2005('art. 26'),
  args: {
    fuel: choice(t('Fuel', 'Combustible'), {
      'gas or oil': { fr: 'gaz ou fioul', nl: 'gas of stookolie', also: ['gas', 'oil', 'gaz', 'fioul'] },
      wood: { fr: 'bois', nl: 'hout' },
    }),
    power,
    permit,
  },
  unit: '%',
  example: { args: ['gas or oil', 400], value: 92.4, tolerance: 0.005 },
  compute: ({ fuel, power, permit }, step) => boilerEfficiency(fuel, power, permit, step),
});

export const FR_REF_STANDBY = declare({
  id: 'FR_REF_STANDBY',
  help: t(
    'Reference loss of a gas or oil boiler at no load, as a share of its output',
    'Pertes à charge nulle de référence d’une chaudière à gaz ou à fioul, rapportées à sa puissance',
  ),
  clause: rt2005('art. 26'),
  args: { power },
  unit: '%',
  example: { args: [400], value: 0.32, tolerance: 0.005 },
  compute: ({ power }, step) => standbyLoss(power, step),
});

export const FR_REF_TANK = declare({
  id: 'FR_REF_TANK',
  help: t(
    'Reference cooling constant C_r of a hot water tank',
    'Constante de refroidissement de référence C_r d’un ballon d’eau chaude',
  ),
  clause: rt2005('art. 28'),
  args: {
    volume: number(t('Volume of the tank', 'Volume du ballon'), {
      unit: 'L',
      min: 5,
      max: 1e5,
      slip: 'Give litres.',
    }),
    electric: flag(t('The water is heated by electricity', 'L’eau est chauffée à l’électricité')),
  },
  unit: 'Wh/(L·K·d)',
  example: { args: [500, 'yes'], value: 0.161, tolerance: 5e-4 },
  compute: ({ volume, electric }, step) => tankConstant(volume, electric, step),
});

export const FR_REF_DHW_SAVING = declare({
  id: 'FR_REF_DHW_SAVING',
  help: t(
    'Share by which the reference consumption for hot water is reduced',
    'Part de réduction de la consommation de référence pour l’eau chaude sanitaire',
  ),
  clause: rt2005('art. 29'),
  args: { use, heating },
  unit: '',
  example: { args: ['house', 'fossil'], value: 0.2 },
  compute: ({ use, heating }, step) => hotWaterSaving(use, heating, step),
});

export const FR_REF_EER = declare({
  id: 'FR_REF_EER',
  help: t(
    'Reference corrected efficiency of a chiller',
    'Efficacité corrigée de référence d’un générateur de froid',
  ),
  clause: rt2005('art. 30'),
  args: {
    energy: choice(t('What drives it', 'Son énergie'), {
      electricity: { fr: 'électricité', nl: 'elektriciteit' },
      gas: { fr: 'gaz', nl: 'gas' },
    }),
    permit,
  },
  unit: '',
  example: { args: ['gas', 'second half of 2008'], value: 0.7 },
  compute: ({ energy, permit }, step) => coolingEfficiency(energy, permit, step),
});
