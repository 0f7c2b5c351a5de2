import { InputError } from '../../core/errors';
import { SECONDS_PER_HOUR } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { SOIL_CONDUCTIVITY } from './pipes';
import { WATER_CAPACITY } from './precooling';
import { FRICTION_FACTOR, REYNOLDS_NUMBER, SLOW_FLOW } from './readings';
import { per } from './source';

const eq = (number: string) => per('B.3.2.2', `Eq. ${number}`);

/** 1/ν in s/m², λ in W/(m·K), and Pr. */
const FLUIDS = {
  water: { fluidity: 996_200, conductivity: 0.58, prandtl: 7 },
  glycol: { fluidity: 624_200, conductivity: 0.43, prandtl: 12.5 },
};

export interface TubeFlow {
  /** Through all the tubes together, m³/h. */
  flow: number;
  /** Inner diameter and length of one tube, m. */
  diameter: number;
  length: number;
  count: number;
  fluid: keyof typeof FLUIDS;
}

export interface Tubes extends TubeFlow {
  /** Thickness and conductivity of the tube's wall. */
  wall: number;
  conductivity: number;
  /** Between parallel tubes, m. */
  spacing?: number;
}

const speedIn = ({ flow, diameter, count }: TubeFlow) =>
  (4 * flow) / (SECONDS_PER_HOUR * Math.PI * count * diameter ** 2);

function reynolds(tubes: TubeFlow, step: Step): number {
  step.reading(REYNOLDS_NUMBER);
  return step('Re', '', eq('180, 181'), FLUIDS[tubes.fluid].fluidity * speedIn(tubes) * tubes.diameter);
}

const turbulentFriction = (re: number) => (1.58 * Math.log(re) - 3.28) ** -2;

/** Nu in a tube, laminar and turbulent together. `slenderness` is D/L. */
export function nusselt(re: number, prandtl: number, slenderness: number, step: Step): number {
  const laminar = step(
    'Nu_lam',
    '',
    eq('177'),
    Math.cbrt(3.66 ** 3 + 1.61 ** 3 * re * prandtl * slenderness),
  );
  if (re <= 1000) {
    step.reading(SLOW_FLOW);
    return laminar;
  }
  const friction = step('f_turb', '', eq('179'), turbulentFriction(re));
  const damping = 2 * (1 + 12.7 * Math.sqrt(friction / 2) * (prandtl ** (2 / 3) - 1));
  const turbulent = step('Nu_turb', '', eq('178'), (friction * (re - 1000) * prandtl) / damping);
  return step('Nu', '', eq('176'), (laminar ** 5 + turbulent ** 5) ** (1 / 5));
}

/** α_wt, in W/(m²·K), from the convection coefficient inside the tube. */
export function tubeTransfer(
  inner: number,
  tube: Pick<Tubes, 'diameter' | 'wall' | 'conductivity' | 'spacing'>,
  step: Step,
): number {
  const { diameter, wall, conductivity, spacing = Infinity } = tube;
  const soil = step('t_soil', 'm', eq('182'), Math.min(0.25, (spacing - diameter) / 2));
  if (soil < wall)
    throw new InputError('spacing is less than the diameter with its wall, or the wall is too thick.');
  const shell = (from: number, to: number, lambda: number) => (Math.log(to / from) * diameter) / (2 * lambda);
  const outer = diameter + 2 * wall;
  const resistance =
    1 / inner + shell(diameter, outer, conductivity) + shell(outer, diameter + 2 * soil, SOIL_CONDUCTIVITY);
  return step('α_wt', 'W/(m²·K)', eq('173'), 1 / resistance);
}

/** e_wt of a ground-water exchanger. */
export function tubeEffectiveness(tubes: Tubes, step: Step): number {
  const { flow, diameter, length, count, fluid, spacing } = tubes;
  if (count > 1 && spacing === undefined)
    throw new InputError('spacing is missing, though tubes run in parallel.');
  const { conductivity, prandtl } = FLUIDS[fluid];
  const nu = nusselt(reynolds(tubes, step), prandtl, diameter / length, step);
  const inner = step('α_i', 'W/(m²·K)', eq('174, 175'), (conductivity * nu) / diameter);
  const area = step('A_wt', 'm²', eq('183'), Math.PI * diameter * length * count);
  return step(
    'e_wt',
    '',
    eq('172'),
    -Math.expm1((-tubeTransfer(inner, tubes, step) * area) / (WATER_CAPACITY * flow)),
  );
}

/** The power that drives the water through the tubes, in W: the first term of Eq. 125. */
export function pumpingPower(tubes: TubeFlow, step: Step): number {
  const re = reynolds(tubes, step);
  step.reading(FRICTION_FACTOR);
  const friction = step('f', '', per('11.3.1', 'Eq. 126'), re < 2300 ? 64 / re : turbulentFriction(re));
  const pressure = friction * (tubes.length / tubes.diameter) * 500 * speedIn(tubes) ** 2;
  return step('Φ_water', 'W', per('11.3.1', 'Eq. 125'), (tubes.flow / SECONDS_PER_HOUR) * pressure);
}
