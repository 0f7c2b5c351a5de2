import { t } from '../../core/text';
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

const DOUBLE_GLAZED = { u: 1.4, uG: 1, g: 0.6, slope: 90 };

/** An invented house of 10 m by 8.5 m: two storeys, 5.6 m to the eaves, under a 35° roof that faces south and north. */
export const HOUSE_PROJECT = {
  name: t('Detached house', 'Maison quatre façades'),
  volume: 602.5,
  floorArea: 200,
  permitDate: '2021-03-01',
};

export const HOUSE_ENVELOPE: EnvelopeData<SunlitWindow> = {
  constructions: [
    {
      name: WALL,
      heatFlow: 'horizontal',
      boundary: 'outside',
      correction: 0.01,
      layers: [
        { name: t('Gypsum plaster', 'Enduit de plâtre'), thickness: 0.01, conductivity: 0.52 },
        { name: t('Clay blocks', 'Blocs de terre cuite'), thickness: 0.14, conductivity: 0.32 },
        { name: t('PIR insulation', 'Isolant PIR'), thickness: 0.12, conductivity: 0.023 },
        { name: t('Air cavity', 'Lame d’air'), thickness: 0.03, resistance: 0.18 },
        { name: t('Facing brick', 'Brique de parement'), thickness: 0.09, conductivity: 1.1 },
      ],
    },
    {
      name: ROOF,
      heatFlow: 'up',
      boundary: 'inside',
      layers: [
        { name: t('Plasterboard', 'Plaque de plâtre'), thickness: 0.0125, resistance: 0.05 },
        { name: t('Service cavity', 'Vide technique'), thickness: 0.025, resistance: 0.16 },
        {
          name: t('Mineral wool and rafters', 'Laine minérale et chevrons'),
          thickness: 0.23,
          conductivity: 0.046,
        },
        {
          name: t('Wood-fibre underlay', 'Sous-toiture en fibre de bois'),
          thickness: 0.022,
          conductivity: 0.05,
        },
      ],
    },
    {
      name: FLOOR,
      heatFlow: 'down',
      boundary: 'ground',
      layers: [
        { name: t('Tiles', 'Carrelage'), thickness: 0.01, conductivity: 1.2 },
        { name: t('Screed', 'Chape'), thickness: 0.07, conductivity: 0.84 },
        { name: t('PUR boards', 'Panneaux PUR'), thickness: 0.1, conductivity: 0.024 },
        { name: t('Reinforced concrete', 'Béton armé'), thickness: 0.15, conductivity: 1.7 },
      ],
    },
  ],
  elements: [
    { name: t('South wall', 'Mur sud'), construction: WALL, area: 42 },
    { name: t('West gable', 'Pignon ouest'), construction: WALL, area: 55.2 },
    { name: t('North wall', 'Mur nord'), construction: WALL, area: 49.2 },
    { name: t('East gable', 'Pignon est'), construction: WALL, area: 55.2 },
    { name: t('Roof', 'Toiture'), construction: ROOF, area: 102.2 },
    { name: t('Floor', 'Plancher'), construction: FLOOR, area: 85 },
    { name: t('Front door', 'Porte d’entrée'), u: 1.6, area: 2.2 },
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
  junctions: [
    { name: t('Foundation', 'Fondation'), length: 37, psi: 0.05 },
    { name: t('Outer corners', 'Angles sortants'), length: 22.4, psi: -0.08 },
    { name: t('Eaves and verges', 'Pieds de versant et rives'), length: 40.8, psi: 0.02 },
    { name: t('Window and door edges', 'Pourtour des baies'), length: 78, psi: 0.07 },
  ],
};
