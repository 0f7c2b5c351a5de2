import type { Step } from '../../core/trace';
import { drt } from './source';

/** Table G.1. */
export const TIMBER_FRACTIONS = { purlins: 0.11, rafters: 0.2, trusses: 0.12, joists: 0.11, studs: 0.15 };
export const NOGGINGS = 0.01;
export const JOINT_FRACTIONS = { inner: 0.16, outer: 0.28 };

/** In mm. */
export const THIN_JOINT = 3;

export function timberFraction(width: number, spacing: number, noggings: boolean, step: Step): number {
  return step('f', '', drt('G.4', 'Eq. 90'), width / spacing + (noggings ? NOGGINGS : 0));
}

/** The share of a wall's face that is mortar, from sizes in mm. */
export function jointFraction(length: number, height: number, joint: number, step: Step): number {
  if (joint <= THIN_JOINT) return step('f_joint', '', drt('G.3.1'), 0, 'joints up to 3 mm are ignored');
  return step(
    'f_joint',
    '',
    drt('G.3.1', 'Eq. 89'),
    1 - (length * height) / ((length + joint) * (height + joint)),
  );
}

export function defaultJointFraction(
  block: number,
  mortar: number,
  leaf: keyof typeof JOINT_FRACTIONS,
  step: Step,
): number {
  return step.byDefault(
    'f_joint',
    '',
    drt('G.3.1'),
    mortar < block ? 0 : JOINT_FRACTIONS[leaf],
    `${leaf} leaf`,
  );
}

export const masonryConductivity = (block: number, mortar: number, fraction: number, step: Step): number =>
  step('λ_U', 'W/(m·K)', drt('G.3.1', 'Eq. 88'), block * (1 - fraction) + mortar * fraction);
