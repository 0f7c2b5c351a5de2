import type { Month } from '../../core/months';
import { clamp } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength, outdoorTemperature } from './climate';
import { ambientTemperature, type Location } from './pipes';
import { SOLAR_POLYNOMIAL, SOLAR_TANK_STEP } from './readings';
import { per } from './source';
import { standingLoss } from './water-heaters';

const TABLE_39 = per('10.4.3.1', 'Table 39');

const COLLECTORS = {
  'flat plate': { optical: 0.7, a1: 4, a2: 0.03, incidence: 0.83 },
  'CPC tubes': { optical: 0.6, a1: 3, a2: 0.02, incidence: 0.83 },
  'heat-pipe tubes': { optical: 0.7, a1: 1.25, a2: 0.01, incidence: 0.89 },
};

export type Collector = keyof typeof COLLECTORS;

const SYMBOLS = {
  optical: ['η_0', ''],
  a1: ['a_1', 'W/(m²·K)'],
  a2: ['a_2', 'W/(m²·K²)'],
  incidence: ['IAM', ''],
} as const;

export type CollectorProperty = keyof typeof SYMBOLS;

export function collectorDefault(collector: Collector, property: CollectorProperty, step: Step): number {
  const [symbol, unit] = SYMBOLS[property];
  return step.table(symbol, unit, TABLE_39, COLLECTORS[collector][property], collector);
}

/** Up to this aperture, in m², a system counts for hot water only. */
export const SMALL_SYSTEM = 6;

/** In Ms a year (§11.1.3). */
export const SOLAR_PUMP_TIME = 7.2;

const LOOP_EFFICIENCY = 0.9;
const COLD_WATER = 10;

/** Beyond this X the polynomial rises with the losses. */
const TURNING_POINT = 17.5;

export interface SolarStore {
  litres: number;
  /** The back-up heats part of the same tank. */
  bivalent: boolean;
}

const solarPart = ({ bivalent }: SolarStore, step: Step) =>
  step('f_stor,sys', '', per('10.4.3.1'), bivalent ? 0.6 : 1);

/** A·H_as,loop·f_as,stor, in W/K: all that X takes from the installation. */
export function collectorLoss(
  field: { area: number; a1: number; a2: number },
  store: SolarStore,
  step: Step,
): number {
  const { area, a1, a2 } = field;
  const loop = step(
    'H_as,loop',
    'W/(m²·K)',
    per('10.4.3.1', 'Eq. 374'),
    a1 + 40 * a2 + (5 + 0.5 * area) / area,
  );
  const size = (75 * area) / (solarPart(store, step) * store.litres);
  const correction = step('f_as,stor', '', per('10.4.3.1', 'Eq. 375'), size ** 0.25);
  return step('A·H·f', 'W/K', per('10.4.3.1', 'Eq. 373'), area * loop * correction);
}

/** H_as,stor·f_stor,sys, in W/K. A measured value counts up to 2000 litres. */
export function solarStoreLoss(store: SolarStore, measured: number | undefined, step: Step): number {
  const { litres } = store;
  if (litres > 2000) step.reading(SOLAR_TANK_STEP);
  const whole =
    litres > 2000
      ? step('H_as,stor', 'W/K', per('10.4.3.3', 'Eq. 380'), (16.66 + 8.33 * litres ** 0.4) / 45)
      : (measured ??
        step.byDefault('H_as,stor', 'W/K', per('10.4.3.3', 'Eq. 379'), standingLoss(litres) / 45));
  return step('H·f', 'W/K', per('10.4.3.3', 'Eq. 377'), whole * solarPart(store, step));
}

export interface SolarMonth {
  month: Month;
  /** The demands that the system serves, in MJ. */
  water: number;
  heating: number;
  /** Σ A·I·IAM·η_0, in MJ. */
  collected: number;
  /** Aperture, m². */
  area: number;
  /** From `collectorLoss`. */
  collectorLoss: number;
}

/** The share of the demand covered before the losses of the store. */
function coverage(
  system: SolarMonth,
  demand: number,
  gap: number,
  use: 'water' | 'heat',
  step: Step,
): number {
  const [xAt, yAt, at] =
    use === 'water'
      ? [per('10.4.3.1', 'Eq. 373'), per('10.4.3.2', 'Eq. 376'), per('10.4.3', 'Eq. 372')]
      : [per('10.4.4.1', 'Eq. 382'), per('10.4.4.2', 'Eq. 383'), per('10.4.4', 'Eq. 381')];
  const lost = system.collectorLoss * gap * monthLength(system.month, step);
  const x = step(`X_as,${use}`, '', xAt, (LOOP_EFFICIENCY * lost) / demand);
  const y = step(`Y_as,${use}`, '', yAt, (LOOP_EFFICIENCY * system.collected) / demand);
  if (x > TURNING_POINT) step.reading(SOLAR_POLYNOMIAL);
  return step(
    'Q_as/Q_demand',
    '',
    at,
    Math.max(0, 1.111 * y - 0.07 * x - 0.265 * y ** 2 + 0.002 * x ** 2 + 0.023 * y ** 3),
  );
}

/** f_as,water. `storeLoss` comes from `solarStoreLoss`. */
export function solarWaterShare(
  system: SolarMonth,
  storeLoss: number,
  location: Location,
  step: Step,
): number {
  const { month, water, heating, area } = system;
  if (water === 0) return step('f_as,water', '', per('10.4.1', 'Eq. 367'), 0, 'no demand');
  const demand = water + (area > SMALL_SYSTEM ? heating : 0);
  const gap = 58.8 + 3.86 * COLD_WATER - 2.32 * outdoorTemperature(month, step);
  const covered = coverage(system, demand, gap, 'water', step);
  const share = step('f_as,woL,water', '', per('10.4.3.3', 'Eq. 378'), Math.min(1, covered));
  const excess = COLD_WATER + (60 - COLD_WATER) * share - ambientTemperature(month, location, step);
  const standing = (storeLoss * excess * share * monthLength(month, step) * water) / demand;
  const lost = step('Q_as,loss,stor', 'MJ', per('10.4.3.3', 'Eq. 377'), Math.max(0, standing));
  const useful = step('Q_as,out,water', 'MJ', per('10.4.3', 'Eq. 371'), covered * water - lost);
  return step('f_as,water', '', per('10.4.1', 'Eq. 365'), clamp(useful / water, 0, 1));
}

/** f_as,heat. */
export function solarHeatingShare(system: SolarMonth, step: Step): number {
  const { month, water, heating, area } = system;
  const clause = per('10.4.1', 'Eq. 364');
  if (area <= SMALL_SYSTEM) return step('f_as,heat', '', clause, 0, 'aperture up to 6 m²');
  if (heating === 0) return step('f_as,heat', '', per('10.4.1', 'Eq. 366'), 0, 'no demand');
  const gap = 88.75 - outdoorTemperature(month, step);
  return step('f_as,heat', '', clause, Math.min(1, coverage(system, water + heating, gap, 'heat', step)));
}

/** Default power of the collector pumps, in W. */
export const solarPumpPower = (area: number, step: Step): number =>
  step('P_pumps,as', 'W', per('11.1.3', 'Eq. 385'), 25 + 2 * area);
