import { t } from '../../core/text';
import { AIR, material } from './catalogue';
import { CROSSINGS } from './crossings';
import type { LayerData } from './layers';
import type { EnvelopeData } from './sheets';
import type { WindowData } from './windows';

/** What the templates with solar gains ask of a window besides. */
interface SunlitWindow extends WindowData {
  glazedArea: number;
  g: number;
  orientation: number;
  slope: number;
  shading?: Record<'obstacle' | 'overhang' | 'left' | 'right', number>;
}

const WALL = t('Cavity wall', 'Mur creux');
const ROOF = t('Pitched roof', 'Toiture inclinée');
const FLOOR = t('Ground floor', 'Plancher sur sol');

export const PIR = t('PIR insulation', 'Isolant PIR');
export const PIR_CONDUCTIVITY = 0.023;
const WOOL = t('Glass wool', 'Laine de verre');
const UNDERLAY = t('Wood-fibre underlay', 'Sous-toiture en fibre de bois');

export const PRODUCTS = [
  { name: PIR, inside: PIR_CONDUCTIVITY },
  { name: WOOL, inside: 0.035 },
  { name: UNDERLAY, inside: 0.05 },
];

export const CAVITY_WALL: LayerData[] = [
  { material: material('Gypsum plaster'), thickness: 0.01 },
  { material: material('Clay bricks, 900 < ρ ≤ 1000'), thickness: 0.14, crossing: CROSSINGS.inner },
  { material: PIR, thickness: 0.12 },
  { material: AIR.unventilated, thickness: 0.03 },
  {
    material: material('Clay bricks, 1500 < ρ ≤ 1600'),
    thickness: 0.09,
    wet: true,
    crossing: CROSSINGS.outer,
  },
];

const OUTER_WALL = { kind: 'wall', side: 'outside', construction: WALL } as const;
const DOUBLE_GLAZED = { u: 1.4, uG: 1, g: 0.6, slope: 90 };

/** An invented house of 10 m by 8.5 m: two storeys, 5.6 m to the eaves, under a 35° roof that faces south and north. */
export const HOUSE_PROJECT = {
  name: t('Detached house', 'Maison quatre façades'),
  volume: 602.5,
  floorArea: 200,
  permitDate: '2021-03-01',
};

export const HOUSE_ENVELOPE: EnvelopeData<SunlitWindow> = {
  products: PRODUCTS,
  constructions: [
    {
      name: WALL,
      heatFlow: 'horizontal',
      boundary: 'outside',
      layers: CAVITY_WALL,
    },
    {
      name: ROOF,
      heatFlow: 'up',
      boundary: 'outside',
      layers: [
        { material: material('Plasterboard, d < 1.4 cm'), thickness: 0.0125 },
        { material: AIR.unventilated, thickness: 0.025 },
        { material: WOOL, thickness: 0.23, crossing: CROSSINGS.trusses },
        { material: UNDERLAY, thickness: 0.022 },
        { material: AIR.well, thickness: 0.04 },
        { material: material('Clay tiles'), thickness: 0.015, wet: true },
      ],
    },
    {
      name: FLOOR,
      heatFlow: 'down',
      boundary: 'ground',
      layers: [
        { material: material('Stoneware tiles'), thickness: 0.01 },
        { material: material('Cement mortar'), thickness: 0.07 },
        { material: PIR, thickness: 0.1 },
        { material: material('Reinforced concrete'), thickness: 0.15, wet: true },
      ],
    },
  ],
  fasteners: [{ name: t('Wall ties', 'Crochets de mur'), construction: WALL }],
  elements: [
    { name: t('South wall', 'Mur sud'), ...OUTER_WALL, area: 42 },
    { name: t('West gable', 'Pignon ouest'), ...OUTER_WALL, area: 55.2 },
    { name: t('North wall', 'Mur nord'), ...OUTER_WALL, area: 49.2 },
    { name: t('East gable', 'Pignon est'), ...OUTER_WALL, area: 55.2 },
    { name: t('Roof', 'Toiture'), kind: 'roof', side: 'outside', construction: ROOF, area: 102.2 },
    { name: t('Floor', 'Plancher'), kind: 'floor', side: 'ground', construction: FLOOR, area: 85 },
    { name: t('Front door', 'Porte d’entrée'), kind: 'door', side: 'outside', u: 1.6, area: 2.2 },
  ],
  windows: [
    {
      ...DOUBLE_GLAZED,
      name: t('Living room, south', 'Séjour, sud'),
      area: 9,
      glazedArea: 7,
      orientation: 0,
      shading: { obstacle: 10, overhang: 30, left: 0, right: 0 },
    },
    {
      ...DOUBLE_GLAZED,
      name: t('Bedrooms, south', 'Chambres, sud'),
      area: 5,
      glazedArea: 3.5,
      orientation: 0,
    },
    { ...DOUBLE_GLAZED, name: t('West', 'Ouest'), area: 5, glazedArea: 3.5, orientation: 90 },
    { ...DOUBLE_GLAZED, name: t('North', 'Nord'), area: 4.6, glazedArea: 3.2, orientation: 180 },
    { ...DOUBLE_GLAZED, name: t('East', 'Est'), area: 5, glazedArea: 3.5, orientation: -90 },
    {
      name: t('Roof window', 'Fenêtre de toit'),
      area: 1.6,
      u: 1.3,
      uG: 1,
      glazedArea: 1.1,
      g: 0.5,
      orientation: 0,
      slope: 35,
    },
  ],
  junctionOption: 'A',
  junctions: [
    { name: t('Foundation', 'Fondation'), length: 37, psi: 0.05, type: 'foundation' },
    { name: t('Outer corners', 'Angles sortants'), length: 22.4, psi: -0.08, type: 'wall corner' },
    {
      name: t('Eaves and verges', 'Pieds de versant et rives'),
      length: 40.8,
      psi: 0.02,
      type: 'outer corner',
    },
    { name: t('Window and door edges', 'Pourtour des baies'), length: 78, psi: 0.07, type: 'window' },
  ],
};
