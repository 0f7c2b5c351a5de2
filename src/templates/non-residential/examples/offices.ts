import { t, type Text } from '../../../core/text';
import type { Switching } from '../../../methods/be-pen/lighting';
import {
  type FullPartData,
  type FullRoomData,
  type FullWindowData,
  type UnitData,
  WHOLE_UNIT,
} from '../data';
import type { LuminaireData } from '../luminaires';

// One invented building of three storeys, 40 × 16 × 10.8 m outside, equipped in three ways.

const OPEN_PLAN = t('Open plan', 'Bureau paysager');
const CELLULAR = t('Cellular office', 'Bureau individuel');
const MEETING = t('Meeting room', 'Salle de réunion');
const CORRIDOR = t('Corridor', 'Couloir');
const CHILLER = t('Chiller', 'Groupe de froid');

export const UNOCCUPIED = { persons: 0, flow: 0, minimum: 0 };

const ROOMS: FullRoomData[] = [
  {
    name: OPEN_PLAN,
    count: 3,
    area: 330,
    persons: 30,
    flow: 1080,
    minimum: 660,
    daylight: 'default share',
    daylightControl: 'automatic',
    switchedArea: 55,
    sensedArea: 14,
  },
  {
    name: CELLULAR,
    count: 18,
    area: 18,
    persons: 2,
    flow: 72,
    minimum: 44,
    adjustable: true,
    daylight: 'openings',
    daylightControl: 'automatic',
    switchedArea: 18,
    sensedArea: 9,
  },
  {
    name: MEETING,
    count: 3,
    area: 42,
    kind: 'class or meeting',
    persons: 12,
    flow: 432,
    minimum: 264,
    daylight: 'default share',
    daylightControl: 'manual',
    switchedArea: 42,
  },
  { name: CORRIDOR, count: 3, area: 80, ...UNOCCUPIED },
  {
    name: t('Store without fixed lighting', 'Réserve sans éclairage fixe'),
    count: 3,
    area: 20,
    ...UNOCCUPIED,
  },
];

type Fitting = Omit<LuminaireData, 'room' | 'count' | 'switching'>;

export const PANEL: Fitting = { name: t('Panel', 'Dalle'), watts: 34, lumens: 4000, n2: 0.95, n4: 1, n5: 1 };
export const DOWNLIGHT: Fitting = {
  name: t('Downlight', 'Spot encastré'),
  watts: 14,
  lumens: 1400,
  n2: 0.88,
  n4: 1,
  n5: 1,
};

export const fitted = (room: Text, count: number, fitting: Fitting, switching: Switching): LuminaireData => ({
  ...fitting,
  room,
  count,
  switching,
});

function windows(long: number): FullWindowData[] {
  const facing = (name: Text, orientation: number, area: number) => ({
    name,
    orientation,
    slope: 90,
    area,
    glazedArea: 0.75 * area,
    g: 0.5,
  });
  const screen = { position: 'external', control: 'automatic', gCombined: 0.1 } as const;
  return [
    { ...facing(t('South', 'Sud'), 0, long), blind: screen },
    { ...facing(t('West', 'Ouest'), 90, 40), blind: screen },
    facing(t('North', 'Nord'), 180, long),
    { ...facing(t('East', 'Est'), -90, 40), blind: { position: 'internal', control: 'manual' } },
  ];
}

const project = (name: Text) => ({ name, volume: 6912, permitDate: '2021-03-01' });

const PART: FullPartData = {
  name: t('Offices', 'Bureaux'),
  use: 'offices',
  lighting: 'by room',
  mass: 'heavy',
  falseCeiling: true,
};

const boiler = (power: number, heatingEfficiency: number): UnitData['generators'] => [
  {
    name: t('Boiler', 'Chaudière'),
    type: 'condensing boiler',
    carrier: 'natural gas',
    power,
    ecodesign: false,
    waterEcodesign: false,
    tank: 'separate',
    heatingEfficiency,
    waterEfficiency: 0.76,
  },
];

export const fans = (supply: number, extract: number, zone?: Text): NonNullable<UnitData['fans']> => [
  { name: t('Supply fan', 'Ventilateur de pulsion'), zone, power: supply, control: 'variable speed' },
  { name: t('Extract fan', 'Ventilateur d’extraction'), zone, power: extract, control: 'variable speed' },
];

export const HEATING_PUMP = {
  name: t('Heating pump', 'Circulateur de chauffage'),
  control: 'regulated wet rotor',
  index: 0.2,
  power: 310,
} as const;
const COOLING_PUMP = { name: t('Cooling pump', 'Circulateur de froid'), circuit: 'cooling' } as const;

const COOLED = {
  name: WHOLE_UNIT,
  distribution: 'water + cold water',
  roomControl: true,
  chiller: CHILLER,
  condenses: true,
} as const;

export const OFFICE: UnitData = {
  project: project(t('Office building', 'Immeuble de bureaux')),
  parts: [PART],
  sectors: [{ ...COOLED, variable: true }],
  zones: [{ name: WHOLE_UNIT, system: 'D' }],
  rooms: ROOMS,
  luminaires: [
    fitted(OPEN_PLAN, 48, PANEL, 'presence off'),
    fitted(
      CELLULAR,
      4,
      { ...PANEL, name: t('Small panel', 'Petite dalle'), watts: 28, lumens: 3300 },
      'absence off',
    ),
    fitted(MEETING, 10, { ...PANEL, name: t('Pendant', 'Suspension'), n2: 0.9, n4: 0.7 }, 'presence dim'),
    fitted(CORRIDOR, 12, DOWNLIGHT, 'none'),
  ],
  openings: [
    {
      name: t('Window', 'Fenêtre'),
      room: CELLULAR,
      length: 3.4,
      top: 2.6,
      sill: 0.9,
      tau_v: 0.7,
      room_depth: 5,
    },
  ],
  envelope: { lossArea: 2489.6, hT: 1010, windows: windows(130) },
  v50: 2.5,
  airUnits: [
    {
      name: t('Air handler', 'Groupe de ventilation'),
      flowIn: 5832,
      flowOut: 5600,
      efficiency: 0.78,
      selfRegulating: true,
      bypass: 'full',
    },
  ],
  fans: fans(2200, 1900),
  pumps: [HEATING_PUMP, { ...COOLING_PUMP, control: 'regulated wet rotor', index: 0.22, power: 450 }],
  generators: boiler(90, 0.96),
  chillers: [{ name: CHILLER, kind: 'air/water', power: 70, eer: 2.9, seer: 4.1, compressor: 'scroll' }],
  taps: [
    { name: t('Showers', 'Douches'), tap: 'bath', count: 2, length: 8 },
    { name: t('Basins', 'Lavabos'), tap: 'other', count: 6, length: 12 },
  ],
};

export const DEFAULT_OFFICE: UnitData = {
  ...OFFICE,
  project: project(t('Office on default values', 'Bureaux, tout par défaut')),
  parts: [{ ...PART, lighting: undefined, raisedFloor: true, humidifiedFlow: 5832 }],
  sectors: [COOLED],
  rooms: ROOMS.map(({ name, count, kind, area, persons, flow, minimum }) => ({
    name,
    count,
    kind,
    area,
    persons,
    flow,
    minimum,
  })),
  luminaires: undefined,
  openings: undefined,
  envelope: { lossArea: 2489.6, hT: 1360, windows: windows(280) },
  v50: undefined,
  airUnits: undefined,
  fans: undefined,
  pumps: [{ name: HEATING_PUMP.name }, { ...COOLING_PUMP, control: 'on/off' }],
  generators: boiler(160, 0.73),
  chillers: [{ name: CHILLER, kind: 'air/water', power: 70 }],
};

export const PASSIVE_OFFICE: UnitData = {
  ...OFFICE,
  project: project(t('Office without active cooling', 'Bureaux sans refroidissement actif')),
  parts: [{ ...PART, fansByDay: true, fansByNight: true, extraFlow: 8000, tiltingByDay: 90 }],
  sectors: [{ name: WHOLE_UNIT, distribution: 'water', roomControl: true, variable: true }],
  fans: fans(4000, 3500),
  pumps: [HEATING_PUMP],
  chillers: undefined,
};
