import { InputError } from '../../../core/errors';
import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import { inletTemperatures, type Roof } from '../../../methods/fr/lahe-roof/air-layer';
import { SCOPE, TILE_COLOURS } from '../../../methods/fr/lahe-roof/tables';
import { lahe } from '../../../methods/fr/sources';
import { choice, number, optional } from '../../arguments';
import { declare, type Values } from '../../declare';
import { degrees, POSITIVE_FRACTION, TRANSMITTANCE } from '../../measures';
import { blockOf } from '../blocks';
import { celsius } from '../shared-arguments';
import { WEATHER } from './fields';

const HOURS_IN_A_LEAP_YEAR = 8784;

export const FR_LAHE_ELIGIBLE = declare({
  id: 'FR_LAHE_ELIGIBLE',
  help: t(
    '1 if the figures of the roof and heat pump are within the approval, else 0; the kind of house, duct and clock are not checked',
    '1 si les valeurs de la toiture et de la pompe à chaleur entrent dans l’agrément, sinon 0 ; le type de maison, la gaine et l’horloge ne sont pas vérifiés',
  ),
  clause: lahe('2'),
  args: {
    area: number(t('Area of the roof slope', 'Surface du pan de toiture'), {
      unit: 'm²',
      above: 0,
      max: 1000,
    }),
    theta_min: number(
      t(
        'Lowest air temperature that the heat pump accepts',
        'Température d’air minimale admise par la pompe à chaleur',
      ),
      celsius(-50, 30),
    ),
    theta_max: number(
      t('Highest air temperature that it accepts', 'Température d’air maximale admise'),
      celsius(10, 100),
    ),
    cop: number(t('Nominal COP to EN 16147', 'COP nominal selon la NF EN 16147'), {
      unit: '',
      above: 0,
      max: 10,
    }),
    power: number(t('Electric power', 'Puissance électrique'), { unit: 'W', min: 20, max: 1e5 }),
    flow: number(t('Air flow drawn', 'Débit d’air aspiré'), { unit: 'm³/h', above: 0, max: 1e5 }),
    pressure: number(t('Admissible pressure drop', 'Perte de charge admissible'), {
      unit: 'Pa',
      above: 0,
      max: 2000,
    }),
    tank: number(t('Volume of the tank', 'Volume du ballon'), { unit: 'L', min: 5, max: 1e5 }),
  },
  unit: '',
  example: { args: [30, -7, 45, 3.1, 700, 400, 50, 270], value: 1 },
  compute: ({ area, theta_min, theta_max, cop, power, flow, pressure, tank }, step) => {
    const conditions = {
      [`area ≥ ${SCOPE.roofArea} m²`]: area >= SCOPE.roofArea,
      [`air from ${SCOPE.coldest} to ${SCOPE.warmest} °C`]:
        theta_min <= SCOPE.coldest && theta_max >= SCOPE.warmest,
      [`COP > ${SCOPE.cop}`]: cop > SCOPE.cop,
      [`power ≤ ${SCOPE.power} W`]: power <= SCOPE.power,
      [`flow ≤ ${SCOPE.flow} m³/h`]: flow <= SCOPE.flow,
      [`pressure ≥ ${SCOPE.pressure} Pa`]: pressure >= SCOPE.pressure,
      [`tank ≥ ${SCOPE.tank} L`]: tank >= SCOPE.tank,
    };
    return Number(
      Object.entries(conditions)
        .map(([condition, met]) => step(condition, '', lahe('2'), met))
        .every(Boolean),
    );
  },
});

export const FR_LAHE_ABSORPTANCE = declare({
  id: 'FR_LAHE_ABSORPTANCE',
  help: t('Default solar absorptance of the tiles', 'Coefficient d’absorption solaire par défaut des tuiles'),
  clause: lahe('4.1', 'Eq. 13'),
  args: {
    colour: choice(t('Colour of the tiles', 'Teinte des tuiles'), {
      light: { fr: 'claire', nl: 'licht', also: ['clair'] },
      medium: { fr: 'moyenne', nl: 'gemiddeld', also: ['moyen'] },
      dark: { fr: 'sombre', nl: 'donker' },
      black: { fr: 'noire', nl: 'zwart', also: ['noir'] },
    }),
  },
  unit: '',
  example: { args: ['dark'], value: 0.8 },
  compute: ({ colour }, step) =>
    step.table('α_tuile', '', lahe('4.1', 'Eq. 13'), TILE_COLOURS[colour], colour),
});

const ROOF = {
  weather: blockOf(
    t(
      'A row for each hour, up to a year: outdoor temperature (°C), sun on the roof (W/m²), corrected wind speed (m/s)',
      'Une ligne par heure, jusqu’à un an : température extérieure (°C), soleil sur la toiture (W/m²), vitesse corrigée du vent (m/s)',
    ),
    WEATHER,
  ),
  area: number(
    t(
      'Area of the roof slope; the approval of §2 starts at 10 m²',
      'Surface du pan de toiture ; l’agrément du §2 commence à 10 m²',
    ),
    {
      unit: 'm²',
      min: SCOPE.roofArea,
      max: 1000,
      slip: 'The approval (§2) is for the roof of a house, from 10 m².',
    },
  ),
  slope: number(t('Slope of the roof', 'Inclinaison de la toiture'), degrees(1, 90)),
  absorptance: number(
    t('Solar absorptance of the tiles', 'Coefficient d’absorption solaire des tuiles'),
    POSITIVE_FRACTION,
  ),
  u_roof: optional(
    number(
      t(
        'U of the roof over an unused attic; leave it out for a converted one',
        'U de la toiture sur combles perdus ; à omettre pour des combles aménagés',
      ),
      { ...TRANSMITTANCE, above: 0.01 },
    ),
  ),
  decay: optional(
    choice(
      t(
        'Reading of Eq. 34 and 37: from the start of the simulation, as printed, or from the previous hour',
        'Lecture des Eq. 34 et 37 : depuis le début de la simulation, comme imprimé, ou depuis l’heure précédente',
      ),
      {
        literal: { fr: 'littérale', nl: 'letterlijk' },
        'hour to hour': { fr: 'd’heure en heure', nl: 'van uur tot uur' },
      },
    ),
    'literal',
  ),
  first_hour: optional(
    number(
      t(
        'Hours since the start of the simulation at the first row, h',
        'Heures écoulées depuis le début de la simulation à la première ligne, h',
      ),
      { unit: 'h', min: 0, max: HOURS_IN_A_LEAP_YEAR, whole: true },
    ),
    0,
  ),
};

function roofOf({ weather, u_roof, first_hour, ...roof }: Values<typeof ROOF>): Roof {
  if (weather.length > HOURS_IN_A_LEAP_YEAR)
    throw new InputError(`weather has ${weather.length} rows; it takes a year at most.`);
  return { ...roof, transmittance: u_roof, firstHour: first_hour };
}

const NIGHT = [
  [5, 0, 2],
  [5, 0, 3],
];

export const FR_LAHE_AIR = declare({
  id: 'FR_LAHE_AIR',
  help: t(
    'Temperature of the air drawn from under the tiles, as a column with a row for each hour',
    'Température de l’air aspiré sous les tuiles, en une colonne d’une ligne par heure',
  ),
  clause: lahe('4.1', 'Eq. 31-39'),
  args: ROOF,
  unit: '°C',
  example: { args: [NIGHT, 30, 35, 0.8], value: [[5], [5]] },
  compute: (roof, step) =>
    inletTemperatures(roofOf(roof), roof.weather, step).map((temperature) => [temperature]),
});

export const FR_LAHE_AIR_HOUR = declare({
  id: 'FR_LAHE_AIR_HOUR',
  help: t(
    'Temperature of the air drawn from under the tiles in one hour of the weather',
    'Température de l’air aspiré sous les tuiles pendant une heure de la météo',
  ),
  clause: lahe('4.1', 'Eq. 31-39'),
  args: {
    row: number(t('Row of the weather, from 1', 'Ligne de la météo, à partir de 1'), {
      unit: '',
      min: 1,
      max: HOURS_IN_A_LEAP_YEAR,
      whole: true,
    }),
    ...ROOF,
  },
  unit: '°C',
  example: { args: [2, NIGHT, 30, 35, 0.8], value: 5 },
  compute: ({ row, ...roof }, step) => {
    if (row > roof.weather.length)
      throw new InputError(`row is ${row}, but weather has ${roof.weather.length} rows.`);
    return step(
      'θ_amont',
      '°C',
      lahe('4.1', 'Eq. 39'),
      at(inletTemperatures(roofOf(roof), roof.weather.slice(0, row), step), row - 1),
    );
  },
});
