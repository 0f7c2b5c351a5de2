import { t } from '../../../core/text';
import type { PipeData } from '../pipes';
import type { SummerData } from '../summer';
import type { ElementData } from './elements';
import type { HeatingPlantData } from './heating';
import type { HotWaterData } from './hot-water';
import type { MeteredYearData } from './metered';
import type { ArrayData } from './photovoltaics';
import type { DwellingProjectData } from './project';
import type { TransmissionData } from './transmission';
import type { VentilationData } from './ventilation';
import type { WindowData } from './windows';

export interface DwellingData {
  project: DwellingProjectData;
  elements: ElementData[];
  windows: WindowData[];
  transmission: TransmissionData;
  ventilation: VentilationData;
  heating: HeatingPlantData;
  hotWater: HotWaterData;
  arrays?: ArrayData[];
  summer?: SummerData;
  pipes?: PipeData[];
  metered?: MeteredYearData[];
}

const [WALLS, ROOF, FLOOR, DOOR] = [
  t('Outside walls', 'Murs extérieurs'),
  t('Roof', 'Toit'),
  t('Lowest floor', 'Plancher bas'),
  t('Entrance door', 'Porte d’entrée'),
];
const [SOUTH, NORTH] = [t('South', 'Sud'), t('North', 'Nord')];
const UNIT = t('Balanced unit', 'Centrale double flux');
const LIVING_ROOM = t('Living room', 'Séjour');
const TRIPLE = { u: 0.78, g: 0.52 };

/** An invented house with a ground heat pump. */
export const HOUSE: DwellingData = {
  project: {
    name: t('Detached house', 'Maison isolée'),
    works: 'new building',
    category: 'house',
    dwellings: 1,
    area: 170,
    volume: 640,
    construction: 'heavy',
    control: 'each room',
  },
  elements: [
    { name: WALLS, kind: 'wall', area: 196, u: 0.12 },
    { name: ROOF, kind: 'roof', area: 104, u: 0.1 },
    { name: DOOR, kind: 'door', area: 2.4, u: 0.9 },
    { name: FLOOR, kind: 'floor', faces: 'ground', area: 104, u: 0.15, depth: 0.3, perimeter: 41 },
  ],
  windows: [
    { ...TRIPLE, name: SOUTH, area: 17, orientation: 0 },
    { ...TRIPLE, name: t('East', 'Est'), area: 6, orientation: -90 },
    { ...TRIPLE, name: t('West', 'Ouest'), area: 7, orientation: 90 },
    { ...TRIPLE, name: NORTH, area: 4, orientation: 180 },
  ],
  transmission: { proof: 'DIN 4108 details' },
  ventilation: {
    standard: 'low-energy house',
    n50: 0.6,
    wind: 'medium',
    units: [{ name: UNIT, airChange: 0.35, recovery: 0.88, fanPower: 0.34 }],
  },
  heating: {
    circuit: '35/28 °C',
    mains: 'inside',
    risers: 'inside',
    controlledPumps: true,
    buffer: 'in parallel',
    bufferLocation: 'inside',
    combination: 'heat pump and electric',
    base: { kind: 'ground heat pump' },
    peak: { kind: 'electric' },
  },
  hotWater: {
    generator: 'ground heat pump',
    backUp: true,
    pipes: 'without circulation',
    tank: 'indirect',
    location: 'inside',
  },
  summer: {
    rooms: [{ name: LIVING_ROOM, area: 42, construction: 'heavy', depth: 5, height: 2.5 }],
    windows: [
      {
        name: SOUTH,
        room: LIVING_ROOM,
        area: 11,
        orientation: 0,
        glazing: 'triple U 0.6 g 0.50',
        protection: 'grey outer blind 45°',
      },
    ],
  },
  pipes: [{ name: t('Heating mains', 'Distribution de chauffage'), diameter: 26, thickness: 30 }],
};

/** An invented block of ten flats with a gas boiler and solar hot water. */
export const FLATS: DwellingData = {
  project: {
    name: t('Block of flats', 'Immeuble à appartements'),
    works: 'new building',
    category: 'flats',
    dwellings: 10,
    area: 880,
    volume: 3050,
    construction: 'medium',
    setback: false,
    control: 'each room',
  },
  elements: [
    { name: WALLS, kind: 'wall', area: 560, u: 0.19 },
    { name: ROOF, kind: 'roof', area: 266, u: 0.14 },
    { name: FLOOR, kind: 'floor', faces: 'buried cellar', area: 270, u: 0.24 },
    {
      name: t('Buried walls', 'Murs enterrés'),
      kind: 'wall',
      faces: 'ground',
      area: 40,
      u: 0.22,
      depth: 1.4,
    },
    { name: t('Cellar doors', 'Portes de cave'), kind: 'door', faces: 'unheated room', area: 4, u: 1.6 },
  ],
  windows: [
    {
      name: SOUTH,
      area: 72,
      u: 1,
      orientation: 0,
      g: 0.55,
      glazedShare: 0.75,
      horizon: 20,
      overhang: 45,
      fin: 30,
    },
    {
      name: t('South-west', 'Sud-ouest'),
      area: 30,
      u: 1,
      orientation: 45,
      g: 0.55,
      horizon: 10,
      overhang: 30,
      fin: 45,
    },
    { name: NORTH, area: 44, u: 1, orientation: 180, g: 0.55 },
    { name: t('Roof windows', 'Fenêtres de toit'), area: 4, u: 1.1, orientation: -90, slope: 20, g: 0.45 },
  ],
  transmission: {
    proof: 'listed below',
    bridges: [
      { name: t('Window edges', 'Pourtour des baies'), psi: 0.08, length: 310 },
      { name: t('Outer corners', 'Angles sortants'), psi: -0.05, length: 48 },
      { name: t('Cellar walls', 'Murs de cave'), psi: 0.22, length: 70, element: FLOOR },
    ],
  },
  ventilation: {
    standard: 'with ventilation plant',
    n50: 1,
    wind: 'high',
    groundExchanger: 'standard',
    units: [{ name: UNIT, airChange: 0.42, recovery: 0.8, fanPower: 0.45, centralInFlats: true }],
  },
  heating: {
    circuit: '70/55 °C',
    mains: 'outside',
    risers: 'inside',
    controlledPumps: true,
    base: { kind: 'condensing boiler', location: 'outside', carrier: 'natural gas' },
  },
  hotWater: {
    generator: 'condensing boiler',
    carrier: 'natural gas',
    solar: true,
    pipes: 'with circulation',
    tank: 'indirect',
    location: 'outside',
  },
  summer: {
    rooms: [{ name: LIVING_ROOM, area: 30, construction: 'medium', depth: 6, height: 2.5 }],
    windows: [{ name: SOUTH, room: LIVING_ROOM, area: 8, orientation: 0, gTotal: 0.12 }],
  },
};
