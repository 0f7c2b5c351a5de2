import { at } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { thE } from '../sources';
import { ALTITUDE_SIGNS, CURVE_AT_15 } from './readings';
import { type Climate, CLIMATES, DAILY_CURVE } from './tables/climate';

export type Correction = 'formula' | 'steps';

function altitudeCorrection(altitude: number, correction: Correction): number {
  if (altitude > 800) return -4.5;
  if (correction === 'steps')
    return 0 - [altitude >= 300, altitude > 450, altitude > 600].filter(Boolean).length;
  return altitude > 300 ? 0.78 - 0.0066 * altitude : 0 - 0.004 * altitude;
}

/** `hour` is the solar hour, 1 to 24, at which the step ends. */
export function outdoorTemperature(
  hour: number,
  climate: Climate,
  altitude: number,
  correction: Correction,
  step: Step,
): number {
  const clause = thE('3.1.2');
  if (altitude > 0) step.reading(ALTITUDE_SIGNS);
  if (hour === 15) step.reading(CURVE_AT_15);
  const mean = step.table('T_qm', '°C', thE('3.1.1'), CLIMATES[climate].mean, climate);
  const swing = step.table('E_q', 'K', thE('3.1.1'), CLIMATES[climate].swing, climate);
  const height = step('ΔT_z', 'K', clause, altitudeCorrection(altitude, correction), correction);
  const curve = step.table('C', '', clause, at(DAILY_CURVE, hour - 1));
  return step('T_e', '°C', clause, mean + height + swing * curve);
}
