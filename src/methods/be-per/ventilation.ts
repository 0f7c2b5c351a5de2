import type { Step } from '../../core/trace';
import { per } from './source';
import type { Volumes } from './volumes';

/** Heat capacity of air, in Wh/(m³·K) (§7.8.3). */
export const AIR_CAPACITY = 0.34;

/** For the heating balance (§7.8.4, §7.8.6). */
export const DEFAULT_V50 = 12;
export const DEFAULT_MULTIPLIER = 1.5;
export const DEFAULT_REDUCTION = 1;

/** Heat transfer by in- and exfiltration, in W/K, from the loss area and the leakage at 50 Pa in m³/(h·m²). */
export function infiltrationLoss(lossArea: number, measuredV50: number | undefined, step: Step): number {
  const v50 = measuredV50 ?? step.byDefault('v_50', 'm³/(h·m²)', per('7.8.4'), DEFAULT_V50);
  const flow = step('V_in/exfilt', 'm³/h', per('7.8.4', 'Eq. 35'), 0.04 * v50 * lossArea);
  return step('H_V,in/exfilt', 'W/K', per('7.8.3', 'Eq. 32'), AIR_CAPACITY * flow);
}

export interface HygienicVentilation {
  volumes: Volumes;
  multiplier?: number;
  reduction?: number;
}

/** Hygienic ventilation flow of an energy sector, in m³/h. */
export function hygienicFlow({ volumes, multiplier, reduction }: HygienicVentilation, step: Step): number {
  const clause = per('7.8.6', 'Eq. 42');
  const m = multiplier ?? step.byDefault('m', '', per('7.8.6'), DEFAULT_MULTIPLIER);
  const fReduc = reduction ?? step.byDefault('f_reduc', '', per('7.8.6'), DEFAULT_REDUCTION);
  const airChanges = step('n', '1/h', clause, 0.2 + 0.5 * Math.exp(-volumes.unit / 500));
  return step('V_hyg', 'm³/h', clause, airChanges * fReduc * m * volumes.sector);
}
