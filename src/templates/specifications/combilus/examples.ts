import { t } from '../../../core/text';
import type { CombilusData } from '.';

// Invented buildings. Their primary energy factors are the Walloon ones.

const LAGGED = { thickness: 0.03, conductivity: 0.035 };

const FLATS: CombilusData = {
  name: t('Twelve flats with substations', 'Douze appartements avec dispositifs de distribution'),
  loop: {
    kind: 'dwelling',
    count: 12,
    storage: false,
    control: 'at each substation',
    continuity: 'without fittings',
    rated: true,
  },
  heating: {
    need: [2100, 1600, 1050, 250, 0, 0, 0, 0, 0, 200, 1250, 2050],
    hT: 42,
    supply: 50,
    return: 40,
    variable: true,
    dwelling: { volume: 280, roomControl: true, metered: true },
  },
  water: {
    taps: [
      { name: t('Shower', 'Douche'), need: 2630, tubing: 0.86 },
      { name: t('Kitchen sink', 'Évier de cuisine'), need: 660, tubing: 0.61 },
    ],
  },
  parts: {
    pipes: [
      { name: t('Cellar', 'Cave'), place: 'unheated space', length: 30, diameter: 0.0424, ...LAGGED },
      { name: t('Risers', 'Colonnes'), place: 'common area', length: 60, diameter: 0.0337, ...LAGGED },
      {
        name: t('Branches', 'Dérivations'),
        place: 'in a unit',
        length: 48,
        diameter: 0.0213,
        thickness: 0.02,
        conductivity: 0.035,
      },
    ],
    devices: [
      {
        name: t('Substations', 'Dispositifs'),
        kind: 'substation',
        count: 12,
        place: 'in a unit',
        area: 0.3,
        thickness: 0.02,
        conductivity: 0.04,
      },
    ],
  },
  generation: { heating: 0.88, water: 0.8, factor: 1, tankLoss: 110 },
};

const OFFICES: CombilusData = {
  name: t('Offices below flats, loop stopped in summer', 'Bureaux sous des logements, boucle arrêtée en été'),
  loop: { kind: 'non-residential', storage: true, winterOnly: true, control: 'central', rated: false },
  heating: {
    need: [9000, 7200, 5100, 1500, 0, 0, 0, 0, 0, 1300, 5600, 8800],
    hT: 160,
    supply: 70,
    return: 60,
    nonResidential: { hV: 140, area: 400, indoor: 21, efficiency: 0.88 },
  },
  water: { taps: [{ name: t('Kitchenette', 'Kitchenette'), need: 2000, tubing: 0.7 }] },
  others: {
    heating: [14_000, 10_800, 7000, 1700, 0, 0, 0, 0, 0, 1400, 8400, 13_700],
    time: [1.2, 0.95, 0.7, 0.25, 0, 0, 0, 0, 0, 0.25, 0.85, 1.2],
    water: 27_000,
    uncalculated: 5000,
  },
  parts: {
    pipes: [
      { name: t('Offices', 'Bureaux'), place: 'in a PEN unit', length: 40, diameter: 0.0424, ...LAGGED },
      {
        name: t('Flats', 'Logements'),
        place: 'in a unit',
        serves: 'other units',
        length: 50,
        diameter: 0.0269,
        ...LAGGED,
      },
    ],
    devices: [{ name: t('Buffer', 'Tampon'), kind: 'tank', place: 'unheated space', standingLoss: 90 }],
  },
  generation: {
    heating: 3,
    water: 1.4,
    factor: 2.5,
    shares: [0.7, 0.75, 0.9, 1, 1, 1, 1, 1, 1, 1, 0.9, 0.7],
    waterShare: 0.8,
    others: [{ name: t('Gas boiler', 'Chaudière à gaz'), heating: 0.85, water: 0.5, factor: 1 }],
    heaters: { efficiency: 0.7, factor: 2.5 },
  },
  reference: { intensive: true, area: 1000 },
};

export const EXAMPLES = {
  flats: { title: FLATS.name, data: FLATS },
  offices: { title: OFFICES.name, data: OFFICES },
};
