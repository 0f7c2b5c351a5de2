import { t } from '../../../core/text';
import type { SummerData } from '../summer';
import type { BenchmarkData } from './benchmarks';
import type { EnvelopeData } from './envelope';
import type { FinalEnergyData } from './final-energy';
import type { GenerationData } from './generation';
import type { BillData } from './metered';
import type { FunctionalProjectData } from './project';
import type { RequirementsData } from './requirements';
import type { ZoneData } from './zones';

export interface FunctionalData {
  project: FunctionalProjectData;
  elements: EnvelopeData[];
  summer: SummerData;
  requirements: RequirementsData;
  zones: ZoneData[];
  energy: FinalEnergyData[];
  referenceEnergy: FinalEnergyData[];
  generation: GenerationData;
  benchmarks: BenchmarkData;
  heatBills?: BillData[];
  electricityBills?: BillData[];
}

const CORNER_OFFICE = t('Corner office', 'Bureau d’angle');
const OFFICE_HOURS = { hours: 11, days: 250 };

const NAMES = {
  heating: t('Heat pump', 'Pompe à chaleur'),
  'hot water': t('Water heaters', 'Chauffe-eau'),
  lighting: t('Lighting', 'Éclairage'),
  ventilation: t('Fans', 'Ventilateurs'),
  cooling: t('Chiller', 'Machine frigorifique'),
  auxiliary: t('Pumps and controls', 'Pompes et régulation'),
};

const electric = (service: keyof typeof NAMES, energy: number): FinalEnergyData => ({
  name: NAMES[service],
  service,
  carrier: 'electricity',
  energy,
  cost: 3.2,
});
const bill = (year: number, quantity: number) => ({ name: t(`Year ${year}`, `Année ${year}`), quantity });
const GAS = { carrier: 'natural gas', billedIn: 'litres or kg or m³' } as const;

/** An invented office of four storeys. Its DIN V 18599 results, cost factors and climate factors are invented too. */
export const OFFICE: FunctionalData = {
  project: {
    name: t('Office building', 'Immeuble de bureaux'),
    works: 'new building',
    area: 2400,
    year: 2023,
  },
  elements: [
    { name: t('Facades', 'Façades'), kind: 'wall', area: 1050, u: 0.14 },
    { name: t('Flat roof', 'Toiture plate'), kind: 'roof', area: 680, u: 0.11 },
    { name: t('Ground floor', 'Plancher sur sol'), kind: 'floor', faces: 'ground', area: 680, u: 0.17 },
    { name: t('Windows', 'Fenêtres'), kind: 'window', area: 480, u: 0.82 },
    { name: t('Doors', 'Portes'), kind: 'door', area: 14, u: 1.3 },
  ],
  summer: {
    rooms: [{ name: CORNER_OFFICE, area: 28, construction: 'medium', depth: 5, height: 2.8 }],
    windows: [
      { name: t('South', 'Sud'), room: CORNER_OFFICE, area: 7, orientation: 0, gTotal: 0.1 },
      { name: t('West', 'Ouest'), room: CORNER_OFFICE, area: 6, orientation: 90, gTotal: 0.1 },
    ],
  },
  requirements: {
    airHandling: 'supply and extract',
    leakage: 0.9,
    spaces: 40,
    preWired: 10,
    chargingPoints: 6,
    loadManagement: true,
    power: 85,
    pipes: [{ name: t('Heating mains', 'Distribution de chauffage'), diameter: 50, thickness: 50 }],
    airHandlers: [
      {
        name: t('Main unit', 'Centrale principale'),
        flow: 9000,
        recovery: 0.78,
        efficiency: 0.65,
        speed: 1.7,
      },
    ],
  },
  zones: [
    {
      ...OFFICE_HOURS,
      name: t('Offices', 'Bureaux'),
      use: 'office',
      area: 1600,
      need: 52_000,
      referenceNeed: 56_000,
      hotWater: 9000,
    },
    {
      ...OFFICE_HOURS,
      name: t('Meeting rooms', 'Salles de réunion'),
      use: 'meeting room',
      area: 300,
      need: 13_000,
      referenceNeed: 14_000,
    },
    {
      ...OFFICE_HOURS,
      name: t('Corridors', 'Couloirs'),
      use: 'circulation',
      area: 500,
      need: 14_200,
      referenceNeed: 15_200,
    },
  ],
  energy: [
    electric('heating', 21_000),
    {
      name: t('Peak boiler', 'Chaudière de pointe'),
      service: 'heating',
      carrier: 'natural gas',
      energy: 9000,
      cost: 1,
    },
    electric('hot water', 10_000),
    electric('lighting', 19_000),
    electric('ventilation', 15_000),
    electric('cooling', 7000),
    electric('auxiliary', 3000),
  ],
  referenceEnergy: [
    electric('heating', 31_000),
    electric('hot water', 10_000),
    electric('lighting', 22_000),
    electric('ventilation', 16_000),
    electric('cooling', 8000),
    electric('auxiliary', 3000),
  ],
  generation: {
    demand: [8200, 7200, 6600, 5600, 5200, 5500, 5900, 5700, 5000, 5600, 6600, 7900],
    pv: [1300, 2200, 3600, 5000, 5700, 5900, 6000, 5400, 4200, 2800, 1500, 1100],
    referenceDemand: [10_400, 9000, 8100, 6600, 5900, 6100, 6600, 6400, 5700, 6700, 8400, 10_100],
    referencePv: [900, 1500, 2400, 3300, 3800, 3900, 4000, 3600, 2800, 1900, 1000, 700],
    roofArea: 680,
  },
  benchmarks: { storeys: 4, lift: true, servers: 'low' },
  heatBills: [
    { ...bill(1, 1050), ...GAS, climate: 1.08 },
    { ...bill(2, 1180), ...GAS, climate: 0.97 },
    { ...bill(3, 990), ...GAS, climate: 1.12 },
  ],
  electricityBills: [bill(1, 141_000), bill(2, 146_000), bill(3, 139_000)],
};
