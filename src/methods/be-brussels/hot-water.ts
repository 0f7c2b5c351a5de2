import type { Step } from '../../core/trace';
import { STORAGE_TABLE } from './readings';
import { order2017 } from './source';

export const TABLE_37 = order2017('art. 2', 'Table 37');
export const TABLE_38 = order2017('art. 2', 'Table 38');

/** η_wh in per cent, where neither it nor its class is known. */
export function defaultWaterEfficiency(
  generator: 'boiler' | 'heat pump' | 'electric resistance',
  fullLoad: number | undefined,
  step: Step,
): number {
  if (generator !== 'boiler')
    return step.table('η_wh', '%', TABLE_37, generator === 'heat pump' ? 95 : 38, generator);
  return step('η_wh', '%', TABLE_37, 95 * (fullLoad ?? step.byDefault('η_full,GCV', '', TABLE_37, 0.68)));
}

/** η_gen,water·η_stor,water of cogeneration or external heat. */
export function generationWithStorage(efficiency: number, storage: boolean, step: Step): number {
  const symbol = 'η_gen,water·η_stor,water';
  if (!storage) return step(symbol, '', TABLE_38, efficiency, 'instantaneous');
  step.reading(STORAGE_TABLE);
  return step(symbol, '', TABLE_38, efficiency - 0.05, 'with storage');
}
