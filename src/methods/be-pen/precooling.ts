import { inMonth, type Month } from '../../core/months';
import type { Step } from '../../core/trace';
import {
  type SoilExchanger,
  soilRunningShare,
  soilTemperature,
  WATER_CAPACITY,
  WET_BULB,
} from '../be-per/precooling';
import { AIR_CAPACITY } from '../be-per/ventilation';
import { ZONE_TEMPERATURE } from './readings';
import { type Edition, pen } from './source';
import { freshAir } from './summer-air';
import { isNeverCooled, parameter, type Use } from './uses';
import type { System } from './ventilation';

export interface PrecooledZone {
  system: System;
  /** In °C. */
  indoor: number;
  edition: Edition;
}

/** The indoor temperature of a zone for pre-cooling; undefined if none of its parts is ever cooled. */
export function zoneTemperature(uses: readonly Use[], edition: Edition, step: Step): number | undefined {
  step.reading(ZONE_TEMPERATURE);
  const setPoints = uses
    .filter((use) => !isNeverCooled(use))
    .map((use) => parameter(use, 'theta_cool', step, edition));
  return setPoints.length > 0 ? step('θ_i,cool,zone', '°C', pen('B.1'), Math.min(...setPoints)) : undefined;
}

function multiplier(
  month: Month,
  zone: PrecooledZone,
  effectiveness: number,
  reference: (fresh: number) => number,
  step: Step,
): number {
  const fresh = freshAir(month, { ...zone, period: 'permanent' }, step);
  return step(
    'r_precool',
    '',
    pen('B.1', 'Eq. 402'),
    1 - (effectiveness * (reference(fresh) - fresh)) / (zone.indoor - fresh),
  );
}

export function soilPrecooling(
  month: Month,
  zone: PrecooledZone,
  exchanger: SoilExchanger,
  step: Step,
): number {
  const { effectiveness, waterFlow, airFlow } = exchanger;
  const soil = soilTemperature(month, exchanger, step);
  const running = step('e_precool', '', pen('B.2.1', 'Eq. 173'), 0.7 * soilRunningShare(month, soil, step));
  // Eq. 346 multiplied through by e_wt − 1, so that it holds at e_wt = 1.
  const weight = ((1 - effectiveness) * AIR_CAPACITY * airFlow) / (WATER_CAPACITY * waterFlow);
  const reference = (fresh: number) =>
    step(
      'θ_precool,ref',
      '°C',
      pen('B.2.2', 'Eq. 346'),
      (effectiveness * soil + weight * fresh) / (effectiveness + weight),
    );
  return multiplier(month, zone, running, reference, step);
}

/** In a month in which it runs. */
export function evaporativePrecooling(month: Month, zone: PrecooledZone, step: Step): number {
  const wetBulb = () => step.table('θ_precool,ref', '°C', pen('B.3.2', 'Table 39'), inMonth(WET_BULB, month));
  return multiplier(month, zone, step('e_precool', '', pen('B.3.1', 'Eq. 189'), 0.8), wetBulb, step);
}
