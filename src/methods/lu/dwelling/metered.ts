import { InputError } from '../../../core/errors';
import { sum } from '../../../core/numbers';
import type { Step } from '../../../core/trace';
import { hab } from '../source';
import { type Category, SPECIFIC } from './building';
import { REGRESSION, YEARLY_CLIMATE } from './readings';

/** The mean deviation about the expected consumption (§5.8.2). */
export const DEVIATION = 0.32;

/** §5.8.1, in kWh/(m²·a): without, then with solar collectors. */
const HOT_WATER = {
  boiler: { house: [20, 8], flats: [27, 14] },
  heatPump: { house: [6, 3], flats: [9, 5] },
} as const;

export const flatRateHotWater = (category: Category, heatPump: boolean, solar: boolean, step: Step): number =>
  step.table(
    'q_V,WW',
    SPECIFIC,
    hab('5.8.1'),
    HOT_WATER[heatPump ? 'heatPump' : 'boiler'][category][solar ? 1 : 0],
    category,
  );

export interface MeteredYear {
  /** kWh, hot water included. */
  energy: number;
  hotWater: number;
  climate: number;
}

export function meteredConsumption(years: MeteredYear[], area: number, step: Step): number {
  const clause = hab('5.8.1');
  if (years.length < 3)
    throw new InputError(`energies has ${years.length} years; at least three are needed.`, clause);
  if (years.some(({ energy, hotWater }) => hotWater > energy)) {
    throw new InputError('hot_water is more than the whole consumption of its year.', clause);
  }
  step.reading(YEARLY_CLIMATE);
  const corrected = years.map(({ energy, hotWater, climate }, index) =>
    step(`q_V,${index + 1}`, 'kWh', clause, (energy - hotWater) * climate + hotWater),
  );
  const mean = step('q_V,m', 'kWh', clause, sum(corrected) / years.length);
  return step('Q_E,V', SPECIFIC, hab('5.8.2'), mean / area);
}

export interface Household {
  /** Calculated final energy, in kWh/(m²·a). */
  need: number;
  dwellings: number;
  area: number;
  n50: number;
  /** A/V_e, in 1/m. */
  compactness: number;
  localElectric: boolean;
}

export function expectedConsumption(
  { need, dwellings, area, n50, compactness, localElectric }: Household,
  step: Step,
): number {
  if (!localElectric) step.reading(REGRESSION);
  const exponent =
    2.4218574 +
    0.47645404 * Math.log(need) +
    0.02946239 * dwellings -
    0.00034947 * area -
    0.01462978 * n50 +
    0.15538768 * compactness -
    0.04736075 * Number(localElectric);
  return step('Q*_E,B', SPECIFIC, hab(localElectric ? '5.8.3' : '5.8.2'), Math.exp(exponent));
}
