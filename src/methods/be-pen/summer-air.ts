import { inMonth, type Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { freshAirTemperature } from './shared-tables';
import { outdoorTemperature } from '../be-per/climate';
import { SEPTEMBER_AIR } from './readings';
import { annexX, type Edition, pen } from './source';
import { hasSupplyFan, type System } from './ventilation';

const OUTDOOR = [3.9, 4.8, 6.1, 9.8, 13.8, 17.1, 17.8, 18.1, 16.3, 11.9, 6.7, 3.5];

/** Table 45, columns 3 to 6. */
const FRESH_AIR = {
  day: {
    natural: [4.2, 5.3, 7, 11.2, 15.4, 18.8, 19.3, 19.7, 17.5, 12.8, 7.2, 3.8],
    mechanical: [16, 16, 16, 16, 16, 18.8, 19.3, 19.7, 17.4, 16, 16, 16],
  },
  night: {
    natural: [3.4, 4, 4.7, 7.8, 11.2, 14.4, 15.4, 15.6, 14.6, 10.6, 6, 3.1],
    mechanical: [16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16],
  },
};

const FREE_RUNNING = [25, 25, 25, 25, 25.2, 26.1, 26.6, 26.6, 25.8, 25, 25, 25];

export const summerOutdoor = (month: Month, edition: Edition, step: Step): number =>
  edition === 'annex X'
    ? step('θ_e+Δθ', '°C', annexX('5.3'), outdoorTemperature(month, step) + 2)
    : step.table('θ_e,cool', '°C', pen('5.1', 'Table 1'), inMonth(OUTDOOR, month));

/** Indoors, in lodging, offices and schools without active cooling. */
export const freeRunningTemperature = (month: Month, step: Step): number =>
  step.table('θ_i,cool', '°C', pen('5.4', 'Table 46'), inMonth(FREE_RUNNING, month), 'no active cooling');

export interface Intake {
  system: System;
  period: 'permanent' | 'day' | 'night';
  edition: Edition;
}

/** The temperature at which fresh air counts as coming in, in °C. */
export function freshAir(month: Month, { system, period, edition }: Intake, step: Step): number {
  const supply = hasSupplyFan(system) ? 'mechanical' : 'natural';
  if (edition === 'annex X') {
    const outdoor = summerOutdoor(month, edition, step);
    const value = supply === 'mechanical' ? Math.max(16, outdoor) : outdoor;
    return step.table('θ_e,V,cool', '°C', annexX('5.1', 'Table 1'), value, `${supply} supply`);
  }
  if (period === 'permanent') return freshAirTemperature(month, supply, step);
  if (month === 9 && period === 'day' && supply === 'mechanical') step.reading(SEPTEMBER_AIR);
  return step.table(
    `θ_e,V,${period}`,
    '°C',
    pen('5.4', 'Table 45'),
    inMonth(FRESH_AIR[period][supply], month),
    `${supply} supply`,
  );
}
