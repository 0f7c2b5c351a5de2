import { OutsideTableError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { per } from './source';

export const TABLE_29 = per('annex F', 'Table 29');

/** f_p, f_NCV/GCV, and f_CO2 in kg for each MJ of net calorific value. */
export const CARRIER_FACTORS = {
  'natural gas': { primary: 1, netOverGross: 0.9, co2: 0.056 },
  oil: { primary: 1, netOverGross: 0.94, co2: 0.073 },
  propane: { primary: 1, netOverGross: 0.92, co2: 0.062 },
  coal: { primary: 1, netOverGross: 0.96, co2: 0.093 },
  wood: { primary: 1, netOverGross: 0.93, co2: 0 },
  pellets: { primary: 1, netOverGross: 0.91, co2: 0 },
  electricity: { primary: 2.5, netOverGross: 1, co2: 0.179 },
} as const;

export type Carrier = keyof typeof CARRIER_FACTORS | 'external heat';

export const DEFAULT_EXTERNAL_HEAT_FACTOR = 2;

/** CC, by which the European regulations divide the efficiency of an electric appliance. */
export const ECODESIGN_CONVERSION = 2.5;

export const isSolidFuel = (carrier: Carrier): boolean => ['coal', 'wood', 'pellets'].includes(carrier);

function factorsOf(carrier: Carrier) {
  if (carrier === 'external heat') {
    throw new OutsideTableError('carrier is external heat, for which the table has no entry.', TABLE_29);
  }
  return CARRIER_FACTORS[carrier];
}

export const primaryFactor = (carrier: Carrier, step: Step): number =>
  carrier === 'external heat'
    ? step.byDefault('f_p,dh', '', per('annex F'), DEFAULT_EXTERNAL_HEAT_FACTOR)
    : step.table('f_p', '', TABLE_29, factorsOf(carrier).primary, carrier);

export const netOverGross = (carrier: Carrier, step: Step): number =>
  step.table('f_NCV/GCV', '', TABLE_29, factorsOf(carrier).netOverGross, carrier);

export const emissionFactor = (carrier: Carrier, step: Step): number =>
  step.table('f_CO2', 'kg/MJ', TABLE_29, factorsOf(carrier).co2, carrier);
