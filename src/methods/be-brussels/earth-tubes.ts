import { citedAs } from '../../core/cited-as';
import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import { needed } from '../../core/needed';
import { SECONDS_PER_HOUR } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength } from '../be-per/climate';
import { soilRunningShare, soilTemperature } from '../be-per/precooling';
import { nusselt, tubeTransfer } from '../be-per/soil-tubes';
import { INDOOR_SUMMER, summerOutdoor } from '../be-per/summer';
import { AIR_CAPACITY } from '../be-per/ventilation';
import { type AirSupply, freshAirTemperature } from '../be-pen/shared-tables';
import {
  FRICTION_JUMP,
  RUNNING_FACTOR,
  SINGLE_TUBE,
  SLOW_AIR,
  TURBULENT_ROOT,
  WALLOON_CLAUSES,
} from './readings';
import { tubes } from './source';

const HEAT = tubes('2.1');
const FAN = tubes('2.2');

/** Of air: 1/ν in s/m², λ in W/(m·K), and Pr. */
const [FLUIDITY, CONDUCTIVITY, PRANDTL] = [64_935, 0.026, 0.714];

/** The flow in m³/h through all the tubes, and the inner diameter and length of one, in m. */
export type TubeFlow = Record<'flow' | 'diameter' | 'length' | 'count', number>;

export type Tubes = TubeFlow & { wall: number; conductivity: number; spacing?: number };

const airSpeed = ({ flow, diameter, count }: TubeFlow) =>
  flow / (SECONDS_PER_HOUR * count * (Math.PI / 4) * diameter ** 2);

const reynolds = (given: TubeFlow, step: Step) =>
  step('Re', '', HEAT, FLUIDITY * airSpeed(given) * given.diameter);

/** How near the air comes to the soil's temperature while the tubes run. */
export function tubeEffectiveness(given: Tubes, step: Step): number {
  const { flow, diameter, length, count } = given;
  const re = reynolds(given, step);
  if (re <= 1000) {
    step.reading(SLOW_AIR);
    throw new InputError(
      `flow is too slow for this diameter and count: Re is ${Math.round(re)} and must exceed 1000.`,
      HEAT,
    );
  }
  step.reading(TURBULENT_ROOT);
  if (count === 1) step.reading(SINGLE_TUBE);
  const spacing = count === 1 ? undefined : needed(given.spacing, 'spacing', 'for tubes in parallel');
  const shared = citedAs(HEAT, step);
  const inner = step(
    'α_i',
    'W/(m²·K)',
    HEAT,
    (CONDUCTIVITY * nusselt(re, PRANDTL, diameter / length, shared)) / diameter,
  );
  const transfer = tubeTransfer(inner, { ...given, spacing }, shared);
  const area = step('A_wt', 'm²', HEAT, Math.PI * diameter * length * count);
  return step('e_precool/w', '', HEAT, -Math.expm1((-transfer * area) / (AIR_CAPACITY * flow)));
}

function soilAt(month: Month, depth: number, step: Step) {
  step.reading(WALLOON_CLAUSES);
  const soil = soilTemperature(month, { depth, vertical: false }, step);
  return { soil, running: soilRunningShare(month, soil, citedAs(HEAT, step)) };
}

export const runningShare = (month: Month, depth: number, step: Step): number =>
  soilAt(month, depth, step).running;

export interface Precooling {
  effectiveness: number;
  depth: number;
  /** For a non-residential unit (§3.1): its indoor temperature in °C, and how its air is supplied. */
  unit?: { indoor: number; supply: AirSupply };
}

/** r_precool: above 1 where the tubes cool. */
export function precoolingFactor(
  month: Month,
  { effectiveness, depth, unit }: Precooling,
  step: Step,
): number {
  const clause = unit ? tubes('3.1') : HEAT;
  const { soil, running } = soilAt(month, depth, step);
  const indoor = unit?.indoor ?? INDOOR_SUMMER;
  const supply = unit ? freshAirTemperature(month, unit.supply, step) : summerOutdoor(month, step);
  if (indoor <= supply) throw new InputError(`theta_i must be above the fresh air's ${supply} °C.`, clause);
  const monthly = step('e_precool', '', clause, running * effectiveness);
  return step('r_precool', '', clause, 1 - (monthly * (soil - supply)) / (indoor - supply));
}

/** The fan's electricity for the tubes in one month, in kWh. The time fraction scales the flow, not the speed (§3.2). */
export function fanEnergy(
  month: Month,
  given: TubeFlow & { depth: number; timeFraction: number },
  step: Step,
): number {
  const { flow, diameter, length, depth, timeFraction } = given;
  const re = reynolds(given, step);
  step.reading(FRICTION_JUMP);
  step.reading(RUNNING_FACTOR);
  const friction = step('f', '', FAN, re < 2300 ? 64 / re : (1.58 * Math.log(re) - 3.28) ** -2);
  const time = monthLength(month, step) * runningShare(month, depth, step) * timeFraction;
  const drag = friction * (length / diameter) * step('v', 'm/s', FAN, airSpeed(given)) ** 2;
  return step(
    'W_soil/air',
    'kWh',
    timeFraction < 1 ? tubes('3.2') : FAN,
    0.167 * time * (flow / SECONDS_PER_HOUR) * drag,
  );
}
