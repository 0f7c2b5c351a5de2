import { OutsideTableError } from '../../core/errors';
import type { Step } from '../../core/trace';
import { drt } from './source';
import type { HeatFlow } from './surface-resistance';

/** Table 2: the thickness in m from which a row holds, and its resistances in m²·K/W. */
export const AIR_LAYERS: readonly ({ from: number } & Record<HeatFlow, number>)[] = [
  { from: 0, up: 0, horizontal: 0, down: 0 },
  { from: 0.005, up: 0.11, horizontal: 0.11, down: 0.11 },
  { from: 0.007, up: 0.13, horizontal: 0.13, down: 0.13 },
  { from: 0.01, up: 0.15, horizontal: 0.15, down: 0.15 },
  { from: 0.015, up: 0.16, horizontal: 0.17, down: 0.17 },
  { from: 0.025, up: 0.16, horizontal: 0.18, down: 0.19 },
  { from: 0.05, up: 0.16, horizontal: 0.18, down: 0.21 },
  { from: 0.1, up: 0.16, horizontal: 0.18, down: 0.22 },
  { from: 0.3, up: 0.16, horizontal: 0.18, down: 0.23 },
];

export const THICKEST_AIR_LAYER = 0.3;

/** The openings, in mm² a metre or a square metre, up to which a layer is unventilated and slightly ventilated. */
export const OPENINGS = { unventilated: 500, slightly: 1500 };

/** Resistance of an unventilated air layer, in m²·K/W. */
export function airResistance(thickness: number, heatFlow: HeatFlow, step: Step): number {
  const metres = Number(thickness.toPrecision(12));
  const row = AIR_LAYERS.findLast(({ from }) => metres >= from);
  if (!row || metres > THICKEST_AIR_LAYER) {
    throw new OutsideTableError(
      `thickness is ${thickness} m; over 0.3 m, air is an adjoining unheated space.`,
      drt('5.5'),
    );
  }
  return step.table('R_a', 'm²·K/W', drt('5.4.2.2', 'Table 2'), row[heatFlow], `heat flow ${heatFlow}`);
}
