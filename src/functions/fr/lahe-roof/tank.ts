import { t } from '../../../core/text';
import { backupEnergy, baseEnergy, type Draw, drawOff } from '../../../methods/fr/lahe-roof/tank';
import { lahe } from '../../../methods/fr/sources';
import { number, optional } from '../../arguments';
import { declare, type Values } from '../../declare';
import { entryOf, listOf, rowsOf } from '../../ranges';
import { blockOf } from '../blocks';
import { BACKUP_ZONE, BASE_ZONE, HOURLY_ENERGY, WATER } from './fields';

const DRAW = {
  demand: number(
    t(
      'Energy asked of the tank in the hour, with any carried over',
      'Énergie demandée au ballon pendant l’heure, report compris',
    ),
    HOURLY_ENERGY,
  ),
  theta_top: number(
    t(
      'Temperature of the top zone at the start of the hour',
      'Température de la zone haute en début d’heure',
    ),
    WATER,
  ),
  theta_cold: number(t('Cold water temperature', 'Température de l’eau froide'), WATER),
  theta_max: number(
    t('Highest temperature of the distribution', 'Température maximale de la distribution'),
    WATER,
  ),
  volumes: listOf(
    number(t('Volume of each zone of the tank', 'Volume de chaque zone du ballon'), BACKUP_ZONE.volume),
  ),
  f_aux: optional(
    number(
      t(
        'Share of the tank that a back-up heats; leave it out without one',
        'Fraction du ballon chauffée par l’appoint ; à omettre sans appoint',
      ),
      { unit: '', min: 0.01, max: 0.99 },
    ),
  ),
  later_tops: optional(
    listOf(
      number(
        t(
          'Temperature of the top zone before the second and later draws, from the tank model',
          'Température de la zone haute avant les puisages suivants, selon le modèle de ballon',
        ),
        WATER,
      ),
    ),
  ),
};

const drawOf = ({
  demand,
  theta_top,
  theta_cold,
  theta_max,
  volumes,
  f_aux,
  later_tops = [],
}: Values<typeof DRAW>): Draw => ({
  demand,
  cold: theta_cold,
  needed: theta_max,
  volumes: rowsOf({ volumes }).map((row) => entryOf(row, 'volumes')),
  backupShare: f_aux,
  tops: [theta_top, ...later_tops.filter((top) => top !== undefined)],
});

export const FR_LAHE_DRAW = declare({
  id: 'FR_LAHE_DRAW',
  help: t('Volume drawn from the tank in one hour', 'Volume puisé dans le ballon pendant une heure'),
  clause: lahe('4.2', 'Eq. 10'),
  args: DRAW,
  unit: 'L',
  example: { args: [2326, 52, 12, 48, [60, 60, 60, 60]], value: 50 },
  compute: (draw, step) => drawOff(drawOf(draw), step).volume,
});

export const FR_LAHE_UNMET = declare({
  id: 'FR_LAHE_UNMET',
  help: t(
    'Energy that the tank cannot give and carries over to the next hour',
    'Énergie non assurée par le ballon, reportée à l’heure suivante',
  ),
  clause: lahe('4.2', 'Eq. 5-9'),
  args: DRAW,
  unit: 'Wh',
  example: { args: [2326, 45, 12, 48, [60, 60, 60, 60]], value: 2326 },
  compute: (draw, step) => drawOff(drawOf(draw), step).unmet,
});

export const FR_LAHE_SHORTFALL = declare({
  id: 'FR_LAHE_SHORTFALL',
  help: t(
    'Hours in which the tank carries energy over; more than 24 is an alert',
    'Heures où le ballon reporte de l’énergie ; au-delà de 24, c’est une alerte',
  ),
  clause: lahe('4.2', 'Eq. 11'),
  args: {
    unmet: listOf(
      number(t('Energy carried over in each hour', 'Énergie reportée à chaque heure'), HOURLY_ENERGY),
    ),
  },
  unit: 'h',
  example: { args: [[0, 120, 0, 40]], value: 2 },
  compute: ({ unmet }, step) => step('nbh_report', 'h', lahe('4.2', 'Eq. 11'), unmet.filter(Boolean).length),
});

const ZONE_NUMBER = { unit: '', min: 1, max: 4, whole: true };

const WHEN = {
  legal_hour: number(
    t(
      'Legal hour; the generator runs from 10 to 19 inclusive',
      'Heure légale ; le générateur fonctionne de 10 à 19 h incluses',
    ),
    { unit: 'h', min: 0, max: 24, whole: true },
  ),
  draw: number(t('Volume drawn in the hour', 'Volume puisé pendant l’heure'), {
    unit: 'L',
    min: 0,
    max: 1e6,
  }),
};

const THERMOSTAT = {
  exchanger: number(t('Zone that holds the heat exchanger', 'Zone qui contient l’échangeur'), ZONE_NUMBER),
  sensor: number(t('Zone that holds the sensor', 'Zone qui contient la sonde'), ZONE_NUMBER),
  hysteresis: number(t('Hysteresis; 2 if unknown', 'Hystérésis ; 2 à défaut'), {
    unit: 'K',
    min: 0,
    max: 20,
  }),
  set_point: optional(number(t('Set point', 'Température de consigne'), WATER), 55),
};

export const FR_LAHE_BASE = declare({
  id: 'FR_LAHE_BASE',
  help: t(
    'Energy that the tank asks of the heat pump in one hour',
    'Énergie requise du générateur de base pendant une heure',
  ),
  clause: lahe('4.2', 'Eq. 15'),
  args: {
    ...WHEN,
    zones: blockOf(
      t(
        'A row for each zone, bottom first: litres; °C two hours ago, one hour ago and after the draw; loss in Wh',
        'Une ligne par zone, de bas en haut : litres ; °C il y a deux heures, il y a une heure et après puisage ; pertes en Wh',
      ),
      BASE_ZONE,
    ),
    ...THERMOSTAT,
  },
  unit: 'Wh',
  example: {
    args: [
      12,
      50,
      [
        [100, 50, 50, 35, 10],
        [100, 55, 55, 55, 15],
      ],
      1,
      1,
      2,
    ],
    value: 2351,
  },
  compute: ({ legal_hour, set_point, ...control }, step) =>
    baseEnergy({ ...control, legalHour: legal_hour, setPoint: set_point }, step),
});

export const FR_LAHE_BACKUP = declare({
  id: 'FR_LAHE_BACKUP',
  help: t(
    'Energy that the tank asks of a daytime back-up in one hour',
    'Énergie requise d’un appoint de jour pendant une heure',
  ),
  clause: lahe('4.3', 'Eq. 3'),
  args: {
    ...WHEN,
    zones: blockOf(
      t(
        'A row for each zone, bottom first: litres; °C two hours ago, one hour ago and after the heat pump has run',
        'Une ligne par zone, de bas en haut : litres ; °C il y a deux heures, il y a une heure et après le générateur de base',
      ),
      BACKUP_ZONE,
    ),
    ...THERMOSTAT,
  },
  unit: 'Wh',
  example: {
    args: [
      12,
      50,
      [
        [100, 50, 50, 40],
        [100, 55, 55, 50],
      ],
      2,
      2,
      2,
    ],
    value: 581.5,
  },
  compute: ({ legal_hour, set_point, ...control }, step) =>
    backupEnergy({ ...control, legalHour: legal_hour, setPoint: set_point }, step),
});
