import { t } from '../../core/text';
import {
  emissionFactor,
  netCalorificValue,
  netToGrossRatio,
  primaryFactor,
  TABLE_109,
  TABLE_110,
} from '../../methods/be-certification/carriers';
import { choice, type Choices } from '../arguments';
import { declare } from '../declare';

const IN_BOTH_TABLES = {
  oil: { fr: 'mazout', nl: 'stookolie' },
  LPG: { fr: 'GPL', nl: 'LPG', also: ['propane', 'butane', 'propaan', 'butaan'] },
  coal: { fr: 'charbon', nl: 'steenkool' },
  pellets: { fr: 'pellets', nl: 'pellets' },
  electricity: { fr: 'électricité', nl: 'elektriciteit' },
};

const GASES = {
  'natural gas H': { fr: 'gaz naturel H', nl: 'aardgas H' },
  'natural gas L': { fr: 'gaz naturel L', nl: 'aardgas L' },
};

const WOODS = {
  'wood chips': { fr: 'plaquettes de bois', nl: 'houtsnippers' },
  'dry logs': { fr: 'bûches sèches', nl: 'droge houtblokken' },
  'damp logs': { fr: 'bûches humides', nl: 'vochtige houtblokken' },
};

/** So that one cell can name a fuel for both tables. */
const spellings = (fuels: Choices) => Object.entries(fuels).flatMap(([en, { fr, nl }]) => [en, fr, nl]);

const carrier = choice(
  t(
    'Energy carrier; electricity includes that made on site',
    'Vecteur énergétique ; l’électricité comprend celle produite sur place',
  ),
  {
    'natural gas': { fr: 'gaz naturel', nl: 'aardgas', also: spellings(GASES) },
    ...IN_BOTH_TABLES,
    wood: { fr: 'bois', nl: 'hout', also: spellings(WOODS) },
    'other biomass': { fr: 'autre biomasse', nl: 'andere biomassa' },
  },
);

export const CERT_F_P = declare({
  id: 'CERT_F_P',
  help: t(
    'Primary energy factor, as the annex gives it for information',
    'Facteur d’énergie primaire, donné à titre indicatif par l’annexe',
  ),
  clause: TABLE_109,
  args: { carrier },
  unit: '',
  example: { args: ['electricity'], value: 2.5 },
  compute: ({ carrier }, step) => primaryFactor(carrier, step),
});

export const CERT_F_LH = declare({
  id: 'CERT_F_LH',
  help: t(
    'Ratio of the net to the gross calorific value',
    'Rapport du pouvoir calorifique inférieur au pouvoir calorifique supérieur',
  ),
  clause: TABLE_109,
  args: { carrier },
  unit: '',
  example: { args: ['pellets'], value: 0.93 },
  compute: ({ carrier }, step) => netToGrossRatio(carrier, step),
});

export const CERT_F_CO2 = declare({
  id: 'CERT_F_CO2',
  help: t(
    'CO₂ emission factor, as the annex gives it for information',
    'Facteur d’émission de CO₂, donné à titre indicatif par l’annexe',
  ),
  clause: TABLE_109,
  args: { carrier },
  unit: 'kg/MJ',
  example: { args: ['electricity'], value: 0.198 },
  compute: ({ carrier }, step) => emissionFactor(carrier, step),
});

export const CERT_C_PCI = declare({
  id: 'CERT_C_PCI',
  help: t(
    'Net calorific value of a m³ of gas, a litre of oil, a kWh of electricity or a kg of any other fuel',
    'Pouvoir calorifique inférieur d’un m³ de gaz, d’un litre de mazout, d’un kWh d’électricité ou d’un kg d’un autre combustible',
  ),
  clause: TABLE_110,
  args: {
    fuel: choice(t('Fuel', 'Combustible'), {
      ...GASES,
      ...IN_BOTH_TABLES,
      ...WOODS,
    }),
  },
  unit: 'MJ',
  example: { args: ['oil'], value: 36 },
  compute: ({ fuel }, step) => netCalorificValue(fuel, step),
});
