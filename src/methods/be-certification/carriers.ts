import type { Step } from '../../core/trace';
import { cert } from './source';

export const TABLE_109 = cert('annex X', 'Table 109');
export const TABLE_110 = cert('annex Y', 'Table 110');

const fuel = (netToGross: number, emission: number) => ({ primary: 1, netToGross, emission });
const BIOMASS = fuel(0.93, 0);
const ELECTRICITY = { primary: 2.5, netToGross: 1, emission: 0.198 };

const CARRIERS = {
  'natural gas': fuel(0.9, 0.056),
  oil: fuel(0.94, 0.073),
  LPG: fuel(0.92, 0.062),
  coal: fuel(0.96, 0.093),
  wood: BIOMASS,
  pellets: BIOMASS,
  'other biomass': BIOMASS,
  electricity: ELECTRICITY,
};

export type Carrier = keyof typeof CARRIERS;

const reader =
  (column: keyof typeof ELECTRICITY, symbol: string, unit: string) =>
  (carrier: Carrier, step: Step): number =>
    step.table(symbol, unit, TABLE_109, CARRIERS[carrier][column], carrier);

export const primaryFactor = reader('primary', 'f_p', '');
export const netToGrossRatio = reader('netToGross', 'f_l/h', '');
export const emissionFactor = reader('emission', 'f_CO2', 'kg/MJ');

/** MJ, and the unit in which the fuel is bought. */
const CALORIFIC_VALUES = {
  'natural gas H': [39, 'm³'],
  'natural gas L': [33.5, 'm³'],
  LPG: [46, 'kg'],
  oil: [36, 'L'],
  coal: [30.9, 'kg'],
  pellets: [17.5, 'kg'],
  'wood chips': [10.7, 'kg'],
  'dry logs': [15, 'kg'],
  'damp logs': [9, 'kg'],
  electricity: [3.6, 'kWh'],
} as const;

export type Fuel = keyof typeof CALORIFIC_VALUES;

export function netCalorificValue(bought: Fuel, step: Step): number {
  const [value, per] = CALORIFIC_VALUES[bought];
  return step.table('C_pci', `MJ/${per}`, TABLE_110, value, bought);
}
