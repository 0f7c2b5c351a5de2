import { InputError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { pen } from './source';

// The dwelling method takes these efficiencies from annex A of the non-residential method.

type Pair = readonly [number, number];

/** PEN tables 34 to 37. `small` and `large` are ε_elec and ε_th; the others are a and b of a·P^b. */
const ENGINES = {
  'natural gas engine': {
    power: [0.3323, 1.123],
    small: [0.251, 0.573],
    electric: [0.228, 0.061],
    thermal: [0.623, -0.053],
    large: [0.384, 0.396],
  },
  'biogas engine': {
    power: [0.3305, 1.147],
    small: [0.248, 0.542],
    electric: [0.222, 0.069],
    thermal: [0.601, -0.065],
    large: [0.4, 0.345],
  },
  'oil engine': {
    power: [0.3947, 1.131],
    small: [0.279, 0.536],
    electric: [0.253, 0.063],
    thermal: [0.587, -0.057],
    large: [0.433, 0.361],
  },
  'vegetable oil engine': {
    power: [0.3306, 1.152],
    small: [0.268, 0.573],
    electric: [0.24, 0.07],
    thermal: [0.637, -0.066],
    large: [0.436, 0.363],
  },
} as const;

export type Technology = keyof typeof ENGINES | 'other';

export interface Cogenerator {
  technology: Technology;
  /** kW. */
  thermalPower: number;
  electricPower?: number;
}

const powerLaw = ([a, b]: Pair, x: number) => a * x ** b;

/** ε_cogen,elec or ε_cogen,th, on the gross calorific value. */
export function conversionEfficiency(output: 'electricity' | 'heat', unit: Cogenerator, step: Step): number {
  const { technology, thermalPower, electricPower } = unit;
  const electric = output === 'electricity';
  const symbol = electric ? 'ε_cogen,elec' : 'ε_cogen,th';
  if (technology === 'other') {
    const clause = pen('A.2.2', electric ? 'Eq. 161' : 'Eq. 162');
    if (electricPower === undefined)
      throw new InputError('p_elec is missing; only an engine has a default.', clause);
    return step(
      symbol,
      '',
      clause,
      (0.77 * (electric ? electricPower : thermalPower)) / (electricPower + thermalPower),
    );
  }
  const engine = ENGINES[technology];
  const power =
    electricPower ??
    step.byDefault('P_cogen,elec', 'kW', pen('A.2.1', 'Eq. 158'), powerLaw(engine.power, thermalPower));
  const column = electric ? 0 : 1;
  if (power < 5) return step.table(symbol, '', pen('A.2.1', 'Table 35'), engine.small[column], technology);
  if (power > 5000) return step.table(symbol, '', pen('A.2.1', 'Table 37'), engine.large[column], technology);
  return step(
    symbol,
    '',
    pen('A.2.1', electric ? 'Eq. 159' : 'Eq. 160'),
    powerLaw(electric ? engine.electric : engine.thermal, power),
  );
}
