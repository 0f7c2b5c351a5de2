import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import { sum } from '../../core/numbers';
import { roundUp } from '../../core/rounding';
import type { Step } from '../../core/trace';
import { outdoorTemperature } from './climate';
import { per } from './source';

export type Location = 'inside' | 'unheated space' | 'outside';

/** h_se, in W/(m²·K). */
const SURFACE_COEFFICIENTS: Record<Location, number> = { inside: 8, 'unheated space': 10, outside: 25 };

/** In W/(m·K). */
export const SOIL_CONDUCTIVITY = 2;

/** Around a pipe or a tank, in °C. */
export function ambientTemperature(month: Month, location: Location, step: Step): number {
  const outdoor = () => outdoorTemperature(month, step);
  const value = location === 'inside' ? 18 : location === 'outside' ? outdoor() : 11 + 0.4 * outdoor();
  return step('θ_amb', '°C', per('9.3.2.2'), value, location);
}

/** In m and W/(m·K). */
export interface Lagging {
  thickness: number;
  conductivity: number;
}

const surfaceCoefficient = (location: Location, step: Step) =>
  step.table('h_se', 'W/(m²·K)', per('E.3.1'), SURFACE_COEFFICIENTS[location], location);

const outerDiameter = (diameter: number, lagging?: Lagging) => diameter + 2 * (lagging?.thickness ?? 0);

/** R′ of the insulation round a pipe, in m·K/W. */
export function laggingResistance(diameter: number, lagging: Lagging | undefined, step: Step): number {
  const value = lagging
    ? Math.log(outerDiameter(diameter, lagging) / diameter) / (2 * Math.PI * lagging.conductivity)
    : 0;
  return step('R′_l', 'm·K/W', per('E.3.3', 'Eq. 324'), value);
}

/** R_E of the soil over a pipe of this outer diameter, its axis at this depth. */
export function soilResistance(outer: number, depth: number, step: Step): number {
  const clause = per('E.3.3', 'Eq. 235');
  if (2 * depth <= outer)
    throw new InputError(`depth is ${depth} m, so the pipe is not under the ground.`, clause);
  return step('R_E', 'm·K/W', clause, Math.acosh((2 * depth) / outer) / (2 * Math.PI * SOIL_CONDUCTIVITY));
}

export interface Pipe {
  /** Outer diameter of the bare pipe, m. */
  diameter: number;
  location: Location;
  lagging?: Lagging;
  /** Of its axis, if it is buried. */
  depth?: number;
}

/** Linear thermal resistance of a round pipe or duct, in m·K/W; also that of a fitting (Eq. 290). */
export function pipeResistance({ diameter, location, lagging, depth }: Pipe, step: Step): number {
  const outer = outerDiameter(diameter, lagging);
  const insulation = laggingResistance(diameter, lagging, step);
  if (depth !== undefined) {
    return step('R_l', 'm·K/W', per('E.3.3', 'Eq. 233'), insulation + soilResistance(outer, depth, step));
  }
  const surface = 1 / (surfaceCoefficient(location, step) * Math.PI * outer);
  return step('R_l', 'm·K/W', per('E.3.1', 'Eq. 322'), insulation + surface);
}

/** The same for a rectangular duct, from its outer dimensions with the insulation. */
export function ductResistance(
  duct: { height: number; width: number; location: Location; lagging?: Lagging },
  step: Step,
): number {
  const { height, width, location, lagging } = duct;
  const clause = per('E.3.2', 'Eq. 323');
  if (lagging && 2 * lagging.thickness >= Math.min(height, width)) {
    throw new InputError('thickness fills the duct; height and width include the insulation.', clause);
  }
  const insulation = lagging
    ? lagging.thickness / (2 * lagging.conductivity * (height + width - 2 * lagging.thickness))
    : 0;
  return step(
    'R_l',
    'm·K/W',
    clause,
    insulation + 1 / (2 * surfaceCoefficient(location, step) * (height + width)),
  );
}

/** f_insul for the three cases of §9.3.2.2. */
export const BRIDGING_FACTORS = { 'with fittings': 1.1, 'without fittings': 1.3, interrupted: 2 } as const;
export type Continuity = keyof typeof BRIDGING_FACTORS;

export const bridgingFactor = (continuity: Continuity | undefined, step: Step): number =>
  continuity
    ? step.table('f_insul', '', per('9.3.2.2'), BRIDGING_FACTORS[continuity], continuity)
    : step.byDefault('f_insul', '', per('9.3.2.2'), BRIDGING_FACTORS.interrupted);

/** The bends or branches of a network of this length that may lack continuous insulation. */
export const toleratedGaps = (length: number, step: Step): number =>
  step('n_exc', '', per('9.3.2.2', 'Eq. 293'), roundUp(length / 100));

export interface Segment {
  length: number;
  resistance: number;
  location: Location;
}

export interface Network {
  segments: readonly Segment[];
  continuity?: Continuity;
}

/** The heat that a network loses while its fluid is at this temperature, in W. */
export function networkLoss(
  month: Month,
  temperature: number,
  { segments, continuity }: Network,
  step: Step,
): number {
  const losses = segments.map(
    ({ length, resistance, location }) =>
      (length * (temperature - ambientTemperature(month, location, step))) / resistance,
  );
  return bridgingFactor(continuity, step) * sum(losses);
}

/** The loss of a heating network while it runs, in W. Only its segments outside the protected volume count. */
export function distributionLoss(month: Month, temperature: number, network: Network, step: Step): number {
  const segments = network.segments.filter(({ location }) => location !== 'inside');
  return step(
    'Φ_distr',
    'W',
    per('E.2', 'Eq. 321'),
    networkLoss(month, temperature, { ...network, segments }, step),
  );
}
