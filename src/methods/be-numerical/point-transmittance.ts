import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import type { JunctionModel } from '../be-junctions/linear-transmittance';
import { numerical } from '../be-junctions/source';
import { POINT_ON_LINE } from './readings';

/** `heatFlow` is Φ_3D. */
export type PointModel = Omit<JunctionModel, 'length'>;

export interface Line {
  psi: number;
  length: number;
}

/** Point thermal transmittance on exterior dimensions, in W/K. */
export function pointTransmittance(model: PointModel, lines: readonly Line[], step: Step): number {
  const { heatFlow, temperatureDifference, elements } = model;
  const clause = numerical('7.1', 'Eq. 8');
  const ofElements = step(
    'ΣU·A',
    'W/K',
    clause,
    sum(elements.map(({ transmittance, area }) => transmittance * area)),
  );
  const ofLines = step('ΣΨ_e·L', 'W/K', clause, sum(lines.map(({ psi, length }) => psi * length)));
  const reference = step('Φ_2D', 'W', clause, (ofElements + ofLines) * temperatureDifference);
  return step('χ_e', 'W/K', numerical('7.1', 'Eq. 7'), (heatFlow - reference) / temperatureDifference);
}

/** The same for one of a row of point junctions along a linear one. */
export function pointOnLine(model: PointModel, psi: number, perMetre: number, step: Step): number {
  step.reading(POINT_ON_LINE);
  const length = step(
    '1/n',
    'm',
    numerical('6.1.4.2', 'Eq. 3'),
    1 / perMetre,
    'the length that the model must have',
  );
  return pointTransmittance(model, [{ psi, length }], step);
}
