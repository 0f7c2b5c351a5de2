import { inBoth, t, type Text } from '../../../core/text';
import type { Entries, Example } from '../entries';

const [SOUTH, WEST, NORTH, EAST] = [
  t('South', 'Sud'),
  t('West', 'Ouest'),
  t('North', 'Nord'),
  t('East', 'Est'),
];
const SIDES = [SOUTH, WEST, NORTH, EAST];
const ROOF = t('Roof', 'Toiture');
const EAVES = t('South, under the eaves', 'Sud, sous l’auvent');

const EXPOSURES = [
  ...SIDES.map((name, index) => ({ name, orientation: 90 * index, slope: 90 })),
  { name: ROOF, orientation: 0, slope: 0 },
];

const onEachSide = (what: Text, entries: Entries) =>
  SIDES.map((exposure) => ({
    name: inBoth((language) => `${what[language]}, ${exposure[language].toLowerCase()}`),
    exposure,
    mass: 'heavy',
    ...entries,
  }));

const envelope = (wallArea: number, roofArea: number, bridgeLength: number) => ({
  walls: [
    ...onEachSide(t('Wall', 'Mur'), { area: wallArea, u: 0.4 }),
    { name: ROOF, exposure: ROOF, area: roofArea, u: 0.22, mass: 'light' },
  ],
  bridges: onEachSide(t('Floor edge', 'Rive de plancher'), { length: bridgeLength, psi: 0.5 }),
});

const bay = (name: Text, exposure: Text, area: number, [S_b1, S_b2, S_b3]: number[], opening: Entries) => ({
  name,
  exposure,
  area,
  u: 2.3,
  S_b1,
  S_b2,
  S_b3,
  open_ratio: 0.8,
  ...opening,
});

export const HOUSE: Example = {
  inputs: {
    Project_name: t('Cross-ventilated house', 'Maison traversante'),
    Climate: 'Ec inland east',
    Altitude: 350,
    Floor_area: 100,
    U_season: 'summer',
    Occupancy: 'dwelling',
    Usual_flow: 105,
    Other_flow: 180,
    Cross_ventilation: true,
    Inertia: 'medium',
  },
  lists: {
    exposures: [
      ...EXPOSURES,
      { name: EAVES, orientation: 0, slope: 90, overhang: 0.6, overhang_offset: 0.2, height: 2.15 },
    ],
    ...envelope(22, 100, 10),
    windows: [
      bay(t('Living room', 'Séjour'), EAVES, 7, [0.18, 0.07, 0], { noise: 'BR1', bedroom: false }),
      bay(t('Bedroom 1', 'Chambre 1'), WEST, 3, [0.1, 0.05, 0], { noise: 'BR2', bedroom: true }),
      bay(t('Bedroom 2', 'Chambre 2'), NORTH, 2, [0.35, 0.08, 0.02], { noise: 'BR1', bedroom: true }),
      bay(t('Kitchen', 'Cuisine'), EAST, 4, [0.25, 0.1, 0.05], { noise: 'BR1', bedroom: false }),
    ],
  },
};

export const OFFICE: Example = {
  inputs: {
    Project_name: t('Office floor', 'Plateau de bureaux'),
    Climate: 'Eb inland',
    Altitude: 0,
    Floor_area: 200,
    U_season: 'summer',
    Occupancy: 'medium',
    Internal_gains: 22,
    Usual_flow: 450,
    Other_flow: 0,
    Inertia: 'heavy',
  },
  lists: {
    exposures: EXPOSURES,
    ...envelope(32, 200, 15),
    windows: [
      bay(t('Offices', 'Bureaux'), SOUTH, 18, [0.15, 0.08, 0.02], { blind_ratio: 0.2 }),
      bay(t('Meeting rooms', 'Salles de réunion'), WEST, 12, [0.15, 0.08, 0.02], { blind_ratio: 1 }),
    ],
  },
};
