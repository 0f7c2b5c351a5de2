import type { Citation } from '../../../core/citation';
import { sum } from '../../../core/numbers';
import { at, interpolate } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { thU } from '../sources';
import { surfaceResistances } from './centre-of-glass';
import { BLOCK_BORDER } from './readings';
import { AIR_LAYER, BORDER_WIDTHS, GLASS_BLOCKS, JOINT_WIDTHS } from './tables/components';
import type { Position } from './tables/printed';

/** A U with its area, or a Ψ with its length. */
export type Loss = readonly [coefficient: number, extent: number];

export interface Assembly {
  surfaces: readonly Loss[];
  edges: readonly Loss[];
  /** What the losses are spread over; by default the surfaces themselves. */
  area?: number;
}

const U = 'W/(m²·K)';
const total = (losses: readonly Loss[]) => sum(losses.map(([coefficient, extent]) => coefficient * extent));

/** The form shared by windows, curtain wall modules and rooflights. */
export function meanTransmittance(
  { surfaces, edges, area }: Assembly,
  symbol: string,
  clause: Citation,
  step: Step,
): number {
  const through = step('ΣU·A', 'W/K', clause, total(surfaces));
  const along = step('ΣΨ·l', 'W/K', clause, total(edges));
  const over = step('A', 'm²', clause, area ?? sum(surfaces.map(([, extent]) => extent)));
  return step(symbol, U, clause, (through + along) / over);
}

function airLayer(width: number, step: Step): number {
  const resistance = interpolate(AIR_LAYER.widths, width, (index) => at(AIR_LAYER.resistances, index));
  return step.table('R_s', 'm²·K/W', thU('2.2.1.2', 'Table I'), resistance, `${width} mm`);
}

export function doubleWindow(first: number, second: number, gap: number, step: Step): number {
  const resistance = 1 / first + 1 / second - surfaceResistances('vertical', step) + airLayer(gap, step);
  return step('U_w', U, thU('2.2.1.2', 'Eq. 4'), 1 / resistance);
}

/** `layers` is Σd/λ of the solid layers. */
export function opaquePanel(layers: number, gap: number, position: Position, step: Step): number {
  const clause = thU('2.3.1.2', 'Eq. 16');
  const solid = step('Σd/λ', 'm²·K/W', clause, layers);
  return step('U_p', U, clause, 1 / (surfaceResistances(position, step) + solid + airLayer(gap, step)));
}

export const pipeThroughUnheated = (diffuser: Loss, b: number, difference: number, step: Step): number =>
  step('D', 'W', thU('2.2.7.1'), total([diffuser]) * b * difference);

export function pipeThroughHeated(
  warmSide: readonly Loss[],
  dome: Loss,
  difference: number,
  step: Step,
): number {
  const clause = thU('2.2.7.2');
  const b = step('b′', '', clause, total([dome]) / total([dome, ...warmSide]));
  return step('D', 'W', clause, total(warmSide) * b * difference);
}

export interface BlockWall {
  block: keyof typeof GLASS_BLOCKS;
  position: Position;
  area: number;
  /** Widths in mm, lengths in m. */
  joint: { width: number; length: number };
  border: { width: number; length: number };
}

export function glassBlockWall({ block, position, area, joint, border }: BlockWall, step: Step): number {
  step.reading(BLOCK_BORDER);
  const row = GLASS_BLOCKS[block];
  const table = (number: string) => thU('2.2.8.3.2', `Table ${number}`);
  const centre = step.table('U_g', U, table('III'), row[position], `${block}, ${position}`);
  const joints = step.table(
    'Ψ_1',
    'W/(m·K)',
    table('IV'),
    interpolate(JOINT_WIDTHS, joint.width, (index) => at(row.joints, index)),
  );
  const edge = step.table(
    'Ψ_2',
    'W/(m·K)',
    table('V'),
    at(
      row.borders,
      BORDER_WIDTHS.findIndex((widest) => border.width <= widest),
    ),
  );
  const added = step('ΔU', U, thU('2.2.8.2'), (joints * joint.length + edge * border.length) / area);
  return step('U_w', U, thU('2.2.8.2'), centre + added);
}
