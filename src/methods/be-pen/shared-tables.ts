import { inMonth, type Month } from '../../core/months';
import type { Step } from '../../core/trace';
import { pen } from '../be-per/source';

// The two tables that the Brussels specifications also use.

/** The greatest bare diameter in m, and R_l,ref in m·K/W. */
const REFERENCE_RESISTANCES = [
  [0.0172, 5.21],
  [0.0213, 4.81],
  [0.0269, 4.42],
  [0.0337, 4.05],
  [0.0424, 3.69],
  [0.0483, 3.48],
  [0.0603, 3.15],
  [0.0761, 2.84],
  [0.0889, 2.62],
  [0.1143, 2.31],
  [0.1397, 2.08],
  [0.1683, 1.87],
  [0.2191, 1.61],
  [0.273, 1.4],
  [0.3239, 1.26],
  [0.3556, 1.18],
] as const;

export function referenceResistance(diameter: number, step: Step): number {
  const [, resistance = 1.08] = REFERENCE_RESISTANCES.find(([greatest]) => diameter <= greatest) ?? [];
  return step.table('R_l,ref', 'm·K/W', pen('annex C', 'Table 42'), resistance, `${diameter} m`);
}

/** In °C: columns 1 and 2, by whether a fan supplies the air. */
const FRESH_AIR = {
  natural: [3.9, 4.8, 6.1, 9.8, 13.8, 17.1, 17.8, 18.1, 16.3, 11.9, 6.7, 3.5],
  mechanical: [16, 16, 16, 16, 16, 17.1, 17.8, 18.1, 16.3, 16, 16, 16],
};

export type AirSupply = keyof typeof FRESH_AIR;

export const freshAirTemperature = (month: Month, supply: AirSupply, step: Step): number =>
  step.table('θ_e,V,cool', '°C', pen('5', 'Table 45'), inMonth(FRESH_AIR[supply], month), `${supply} supply`);
