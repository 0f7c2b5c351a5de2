import { t, type Text } from '../../../core/text';
import type { FullWindowData, UnitData } from '../data';
import { DOWNLIGHT, fans, fitted, HEATING_PUMP, PANEL, UNOCCUPIED } from './offices';

// An invented school: twelve classrooms on two storeys, a sports hall, and the corridors that both use.

const TEACHING = t('Classrooms', 'Classes');
const HALL = t('Sports hall', 'Hall de sport');
const COMMON = t('Corridors', 'Couloirs');
const SCHOOL_WING = t('School wing', 'Aile scolaire');
const CLASSROOM = t('Classroom', 'Classe');
const COURT = t('Court', 'Terrain');
const CHANGING = t('Changing room', 'Vestiaire');
const CORRIDOR = t('Corridor', 'Couloir');
const HEAT_PUMP = t('Heat pump', 'Pompe à chaleur');

const element = (sector: Text, kind: 'wall' | 'roof' | 'floor', area: number) => {
  const [en, fr, u] = (
    {
      wall: ['walls', 'murs', 0.18],
      roof: ['roof', 'toiture', 0.14],
      floor: ['floor', 'plancher', 0.2],
    } as const
  )[kind];
  return {
    name: t(`${sector.en}, ${en}`, `${sector.fr}, ${fr}`),
    sector,
    kind,
    area,
    u,
    ...(kind === 'floor' && { side: 'ground' as const }),
  };
};

const window = (name: Text, sector: Text, orientation: number, area: number): FullWindowData => ({
  name,
  sector,
  orientation,
  slope: 90,
  area,
  glazedArea: 0.75 * area,
  g: 0.5,
  u: 1.1,
  uG: 0.7,
});

const airHandler = (zone: Text, flow: number) => ({
  name: zone,
  zone,
  flowIn: flow,
  flowOut: flow,
  efficiency: 0.82,
  selfRegulating: true,
  bypass: 'full' as const,
});

export const SCHOOL: UnitData = {
  project: {
    name: t('School with a sports hall', 'École avec hall de sport'),
    volume: 9400,
    permitDate: '2021-03-01',
  },
  parts: [
    { name: TEACHING, use: 'teaching', lighting: 'by room', mass: 'heavy', tiltingByNight: 40 },
    { name: HALL, use: 'sports hall', sector: HALL, lighting: 'by room', mass: 'medium' },
    { name: COMMON, use: 'common', lighting: 'by room', mass: 'heavy', falseCeiling: true },
  ],
  sectors: [
    { name: SCHOOL_WING, distribution: 'water', roomControl: true, variable: true, surface: true },
    { name: HALL, zone: HALL, distribution: 'air', roomControl: true, variable: true },
  ],
  zones: [
    { name: SCHOOL_WING, system: 'D' },
    { name: HALL, system: 'D' },
  ],
  rooms: [
    {
      name: CLASSROOM,
      count: 12,
      area: 60,
      kind: 'class or meeting',
      persons: 24,
      flow: 600,
      minimum: 528,
      daylight: 'default share',
      daylightControl: 'automatic',
    },
    {
      name: COURT,
      part: HALL,
      area: 540,
      persons: 60,
      flow: 2400,
      minimum: 1320,
      daylight: 'default share',
      daylightControl: 'automatic',
    },
    { name: CHANGING, part: HALL, count: 2, area: 35, ...UNOCCUPIED },
    { name: CORRIDOR, part: COMMON, count: 2, area: 130, ...UNOCCUPIED },
  ],
  luminaires: [
    fitted(CLASSROOM, 9, PANEL, 'absence off'),
    fitted(
      COURT,
      15,
      { ...PANEL, name: t('High bay', 'Armature industrielle'), watts: 120, lumens: 17_000 },
      'absence off',
    ),
    fitted(CHANGING, 6, DOWNLIGHT, 'presence off'),
    fitted(CORRIDOR, 18, DOWNLIGHT, 'presence off'),
  ],
  envelope: {
    junctionOption: 'B',
    elements: [
      element(TEACHING, 'wall', 370),
      element(TEACHING, 'roof', 410),
      element(TEACHING, 'floor', 410),
      element(HALL, 'wall', 640),
      element(HALL, 'roof', 660),
      element(HALL, 'floor', 660),
      element(COMMON, 'wall', 250),
      element(COMMON, 'roof', 150),
      element(COMMON, 'floor', 150),
    ],
    windows: [
      {
        ...window(t('Classrooms, south', 'Classes, sud'), TEACHING, 0, 150),
        blind: { position: 'external', control: 'automatic and weekends', gCombined: 0.1 },
      },
      window(t('Sports hall, north', 'Hall de sport, nord'), HALL, 180, 80),
      window(t('Corridors, north', 'Couloirs, nord'), COMMON, 180, 50),
    ],
  },
  v50: 2,
  airUnits: [airHandler(SCHOOL_WING, 7200), airHandler(HALL, 2400)],
  fans: [...fans(2200, 1900), ...fans(750, 650, HALL)],
  pumps: [HEATING_PUMP],
  generators: [
    {
      name: HEAT_PUMP,
      type: 'electric heat pump',
      power: 40,
      water: 'no',
      source: 'outdoor air',
      medium: 'water',
      rating: 'COP to water',
      cop: 3.9,
      testSpread: 5,
      supplyTemperature: 45,
      returnTemperature: 38,
      additive: true,
    },
    {
      name: t('Boiler', 'Chaudière'),
      type: 'condensing boiler',
      carrier: 'natural gas',
      power: 60,
      heating: 'back-up',
      ecodesign: true,
      efficiency: 0.97,
      testTemperature: 30,
      inside: true,
      waterEcodesign: true,
      waterHeatingEfficiency: 82,
      tank: 'rated with it',
    },
  ],
  taps: [
    { name: t('Showers', 'Douches'), part: HALL, tap: 'bath', count: 8, length: 5 },
    {
      name: t('Classroom basins', 'Lavabos des classes'),
      tap: 'other',
      count: 12,
      length: 15,
      onLoop: false,
    },
  ],
  loop: {
    segments: [
      {
        name: t('Changing rooms', 'Vestiaires'),
        length: 40,
        location: 'inside',
        diameter: 0.028,
        thickness: 0.03,
        conductivity: 0.035,
      },
    ],
  },
  photovoltaics: [
    {
      name: t('Roof of the hall', 'Toiture du hall'),
      peak: 15_000,
      orientation: 0,
      slope: 15,
      shading: { obstacle: 5, overhang: 0, left: 0, right: 0 },
      transformerless: true,
      notIntegrated: true,
    },
  ],
};
