import { InputError } from '../../../core/errors';
import type { Step } from '../../../core/trace';
import { thU } from '../sources';
import { CAVITY_RADIATION, FRAME_FLOW } from './readings';
import { MEAN_TEMPERATURE, STEFAN_BOLTZMANN } from './tables/glass';

const U = 'W/(m²·K)';
export const CAVITY_EMISSIVITY = 0.9;
export const UNBROKEN_METAL = 5.9;

export interface Cavity {
  /** Along and across the heat flow, in m. */
  depth: number;
  width: number;
  partlyVentilated: boolean;
  emissivities: [number, number];
  difference: number;
  /** In K. */
  temperature: number;
}

const cavityClause = (item: string) => thU('2.3.2.1.3.2.1', item);

function cavityRadiation({ depth, width, emissivities, temperature }: Cavity, step: Step): number {
  step.reading(CAVITY_RADIATION);
  const view = step('F', '', cavityClause('Eq. 26'), (1 + Math.hypot(1, depth / width) - depth / width) / 2);
  if (temperature === MEAN_TEMPERATURE && emissivities.every((each) => each === CAVITY_EMISSIVITY)) {
    return step('h_r', U, cavityClause('Eq. 27'), 2.11 * 2 * view);
  }
  const emittance = step(
    'E',
    '',
    cavityClause('Eq. 25'),
    1 / (1 / emissivities[0] + 1 / emissivities[1] - 1),
  );
  return step('h_r', U, cavityClause('Eq. 24'), 4 * STEFAN_BOLTZMANN * temperature ** 3 * emittance * view);
}

export function cavityConductivity(cavity: Cavity, step: Step): number {
  const { depth, width, difference, partlyVentilated } = cavity;
  const moving = difference === 10 ? 1.57 : 0.73 * Math.cbrt(difference);
  const convection = step.table(
    'h_a',
    U,
    cavityClause('Table XII'),
    Math.max(0.025 / depth, width < 0.005 ? 0 : moving),
  );
  const closed = step(
    'λ_eq',
    'W/(m·K)',
    cavityClause('Eq. 23'),
    depth * (convection + cavityRadiation(cavity, step)),
  );
  return partlyVentilated
    ? step('λ_eq', 'W/(m·K)', thU('2.3.2.1.3.2.3'), 2 * closed, 'partly ventilated')
    : closed;
}

export interface FrameModel {
  /** Φ/ΔT, in W/(m·K). */
  conductance: number;
  frameWidth: number;
  panelLength: number;
  /** Of the one or two insulating panels that stand in for the glazing, in m. */
  panels: number[];
}

export function frameFromFlow(
  { conductance, frameWidth, panelLength, panels }: FrameModel,
  step: Step,
): number {
  if (panels.length === 1) step.reading(FRAME_FLOW);
  const clause = thU('2.3.2.1.5', panels.length === 1 ? 'Eq. 28a' : 'Eq. 28b');
  const left = panels.reduce((rest, thickness, index) => {
    const panel = step(`U_p${index + 1}`, U, thU('2.3.2.1.5', 'Eq. 29'), 1 / (0.17 + thickness / 0.035));
    return rest - panel * panelLength;
  }, conductance);
  if (left <= 0)
    throw new InputError(
      'phi is less than the flow through the panels alone; check it and delta_theta.',
      clause,
    );
  return step('U_f', U, clause, left / frameWidth);
}

/** `inside` and `outside` are the projected width of a face over its developed width. */
export function metalFrame(inside: number, outside: number, flat: number, step: Step): number {
  const resistance = step('R_f', 'm²·K/W', thU('2.3.2.2', 'Eq. 31'), 1 / flat - 0.17);
  const total = 0.13 * inside + resistance + 0.04 * outside;
  if (total <= 0)
    throw new InputError('b_di and b_de are too large for the widths of this profile.', thU('2.3.2.2'));
  return step('U_f', U, thU('2.3.2.2', 'Eq. 30'), 1 / total);
}
