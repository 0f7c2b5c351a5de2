import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import { roundHalfUp } from '../../../core/rounding';
import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { lahe } from '../sources';
import { SMALLEST_ZONE } from './readings';

/** ρ_w·c_w, in Wh/(L·K). */
const WATER = 1.163;
export const tankEquation = (number: string) => lahe('4.2', `Eq. ${number}`);
const backup = (number: string) => lahe('4.3', `Eq. ${number}`);

export interface Draw {
  demand: number;
  cold: number;
  /** What the distribution needs; a top zone no warmer gives nothing. */
  needed: number;
  volumes: number[];
  /** f_aux, if the tank has a back-up. */
  backupShare?: number;
  /** Of the top zone, before each iteration. */
  tops: number[];
}

const iterations = (share: number | undefined) =>
  share ? Math.floor(roundHalfUp(2 / Math.min(share, 1 - share), 9)) : 4;

/** The litres drawn in the hour, and the Wh carried over to the next. */
export function drawOff({ demand, cold, needed, volumes, backupShare, tops }: Draw, step: Step) {
  if (needed <= cold) throw new InputError('theta_max must be above theta_cold.');
  step.reading(SMALLEST_ZONE);
  const most = step('Nb_iter', '', tankEquation('1'), iterations(backupShare));
  const smallest = step('V_z,min', 'L', tankEquation('5'), Math.min(...volumes));
  let [volume, unmet] = [0, demand];
  for (let i = 1; i <= most && unmet > 0; i++) {
    const top = tops[i - 1];
    if (top === undefined) {
      throw new InputError(
        `The demand takes more than ${i - 1} draw(s); later_tops needs the top zone’s temperature before draw ${i}.`,
        tankEquation('8'),
      );
    }
    if (top <= needed) break;
    const perLitre = WATER * (top - cold);
    volume += step(`V_p(${i})`, 'L', tankEquation(i === 1 ? '5' : '8'), Math.min(unmet / perLitre, smallest));
    unmet = Math.max(0, unmet - smallest * perLitre);
  }
  return {
    volume: step('V_p', 'L', tankEquation('10'), volume),
    unmet: step('Q_report', 'Wh', tankEquation('8'), unmet),
  };
}

/** Litres; °C two hours ago, one hour ago and now; Wh. */
export type TankZone = Record<'volume' | 'theta_h2' | 'theta_h1' | 'theta_now', number> & { loss?: number };

export interface Control {
  legalHour: number;
  draw: number;
  /** From the bottom up. */
  zones: readonly TankZone[];
  exchanger: number;
  sensor: number;
  hysteresis: number;
  setPoint: number;
}

const isDaytime = (legalHour: number) => legalHour >= 10 && legalHour <= 19;

function sensorOf({ zones, exchanger, sensor }: Control): TankZone {
  if (Math.max(exchanger, sensor) > zones.length)
    throw new InputError(`exchanger and sensor must be among the ${zones.length} rows of zones.`);
  return at(zones, sensor - 1);
}

/** Whether the sensor is within the hysteresis band and has been warming. */
function isRising({ theta_h1, theta_h2 }: TankZone, { setPoint, hysteresis }: Control): boolean {
  return theta_h1 >= setPoint - hysteresis && theta_h1 < setPoint && theta_h2 < theta_h1;
}

function toSetPoint({ zones, exchanger, setPoint }: Control): number {
  const heated = zones.slice(exchanger - 1);
  return Math.max(
    0,
    sum(heated.map(({ volume, theta_now, loss = 0 }) => WATER * volume * (setPoint - theta_now) + loss)),
  );
}

export function baseEnergy(control: Control, step: Step): number {
  const { legalHour, draw, setPoint, hysteresis } = control;
  const zone = sensorOf(control);
  const on =
    step('f_p', '', tankEquation('12'), isDaytime(legalHour)) &&
    step(
      'below the set point',
      '',
      tankEquation('13'),
      zone.theta_h1 < setPoint + (zone.loss ?? 0) / (WATER * zone.volume),
    ) &&
    step(
      'called for',
      '',
      tankEquation('14'),
      draw > 0 || zone.theta_h1 < setPoint - hysteresis || isRising(zone, control),
    );
  return step('Q_req,base', 'Wh', tankEquation('15'), on ? toSetPoint(control) : 0);
}

export function backupEnergy(control: Control, step: Step): number {
  const { legalHour, draw, setPoint, hysteresis } = control;
  const zone = sensorOf(control);
  const on =
    step('f_p,ap', '', backup('1'), isDaytime(legalHour)) &&
    step(
      'called for',
      '',
      backup('2'),
      draw > 0 || zone.theta_now < setPoint - hysteresis || isRising(zone, control),
    );
  return step('Q_req,ap', 'Wh', backup('3'), on ? toSetPoint(control) : 0);
}
