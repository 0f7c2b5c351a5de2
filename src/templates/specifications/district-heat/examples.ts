import { t } from '../../../core/text';
import type { DistrictData } from '.';

// Invented networks. Their primary energy factors are the Walloon ones.

const SCHOOL_EXCHANGER = t('School exchanger', 'Échangeur de l’école');
const LAGGED = {
  thickness: 0.04,
  conductivity: 0.028,
  location: 'buried',
  depth: 0.8,
  laying: 'side by side',
} as const;

const NEIGHBOURHOOD: DistrictData = {
  name: t('District with cogeneration', 'Quartier avec cogénération'),
  method: 'detailed',
  substation: 'insulated',
  electricity: 2.5,
  consumers: [
    { name: t('Block of flats', 'Immeuble'), method: 'floor area', type: 'flat', count: 120 },
    {
      name: t('Row of houses', 'Rangée de maisons'),
      method: 'floor area',
      type: 'terraced house',
      count: 20,
      area: 150,
    },
    {
      name: t('School', 'École'),
      method: 'measured fuel',
      years: [1_150_000, 1_250_000, 1_200_000],
      behind: SCHOOL_EXCHANGER,
    },
    { name: t('New offices', 'Nouveaux bureaux'), method: 'calculated', calculated: 400_000 },
  ],
  losses: {
    temperature: 65,
    pipes: [
      { name: t('Main', 'Conduite principale'), ...LAGGED, length: 700, diameter: 0.1143 },
      {
        name: t('Branch to the school', 'Antenne de l’école'),
        ...LAGGED,
        length: 160,
        diameter: 0.0603,
        behind: SCHOOL_EXCHANGER,
      },
      {
        name: t('Plant room', 'Chaufferie'),
        location: 'unheated space',
        length: 30,
        diameter: 0.1143,
        thickness: 0.06,
        conductivity: 0.04,
      },
    ],
    devices: [
      {
        name: t('Buffer tank', 'Réservoir tampon'),
        device: 'tank over 2000 l',
        central: true,
        inside: false,
        thickness: 0.12,
        conductivity: 0.035,
      },
      { name: SCHOOL_EXCHANGER, device: 'exchanger', central: false, inside: false },
    ],
  },
  generators: [
    {
      name: t('Gas engine', 'Moteur à gaz'),
      generator: 'cogeneration',
      rank: 1,
      power: 150,
      efficiency: 0.5,
      factor: 1,
      electric: 0.33,
      auxiliaries: 1500,
    },
    {
      name: t('Gas boilers', 'Chaudières à gaz'),
      generator: 'boiler',
      rank: 2,
      power: 1400,
      efficiency: 0.88,
      factor: 1,
      auxiliaries: 2200,
    },
  ],
  pumps: [{ name: t('Network pump', 'Pompe du réseau'), power: 4000 }],
};

const INCINERATOR: DistrictData = {
  name: t('Waste heat, with flat rates', 'Chaleur résiduelle, avec forfaits'),
  method: 'detailed',
  electricity: 2.5,
  consumers: [{ name: t('Flats', 'Appartements'), method: 'floor area', type: 'flat', count: 500 }],
  generators: [{ name: t('Incinerator', 'Incinérateur'), generator: 'waste heat', rank: 1, power: 4000 }],
};

export const EXAMPLES = {
  neighbourhood: { title: NEIGHBOURHOOD.name, data: NEIGHBOURHOOD },
  'waste-heat': { title: INCINERATOR.name, data: INCINERATOR },
};
