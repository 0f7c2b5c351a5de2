import { OutsideTableError } from '../../core/errors';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import { FRAME_BETWEEN_ROWS, UNBROKEN_FRAME } from './readings';
import { drt } from './source';
import { R_SE, R_SI } from './surface-resistance';
import { METAL_FRAMES, PLASTIC_FRAMES, WOODEN_FRAMES } from './tables/frames';

const UNIT = 'W/(m²·K)';
const WOODS = { 'wood type 1': 1, 'wood type 2': 2, 'wood type 3': 3 };
const UNBROKEN = 9;

export type Frame =
  keyof typeof WOODS | keyof typeof PLASTIC_FRAMES | 'metal with break' | 'metal without break';

function metalRow(distance: number, step: Step) {
  const row = METAL_FRAMES.findLast(([from]) => distance >= from);
  if (!row)
    throw new OutsideTableError(
      `size is ${distance} mm; the table starts at 8 mm.`,
      drt('D.2.2', 'Table D.2'),
    );
  if (row[0] !== distance) step.reading(FRAME_BETWEEN_ROWS);
  return row;
}

function woodenFrame(type: number, size: number | undefined, step: Step): number {
  const clause = drt('D.1', 'Table D.1');
  const thickness = size ?? step.byDefault('d_f', 'mm', clause, 50);
  const row = WOODEN_FRAMES.findLast(([from]) => thickness >= from);
  if (!row) throw new OutsideTableError(`size is ${thickness} mm; the table starts at 50 mm.`, clause);
  return step.table('U_f', UNIT, clause, at(row, type), `type ${type}, ${row[0]} mm`);
}

/** Default U_f of an upright frame. `size`, in mm, is the thickness of wood or the distance across a thermal break. */
export function defaultFrame(frame: Frame, size: number | undefined, step: Step): number {
  if (frame in WOODS) return woodenFrame(WOODS[frame as keyof typeof WOODS], size, step);
  if (frame === 'metal without break') {
    step.reading(UNBROKEN_FRAME);
    return step.table('U_f', UNIT, drt('D.2.3'), UNBROKEN);
  }
  if (frame === 'metal with break') {
    const clause = drt('D.2.2', 'Table D.2');
    const [distance, , transmittance] = metalRow(size ?? step.byDefault('d', 'mm', clause, 10), step);
    return step.table('U_f', UNIT, clause, transmittance, `${distance} mm`);
  }
  return step.table(
    'U_f',
    UNIT,
    drt('D.3', 'Table D.3'),
    PLASTIC_FRAMES[frame as keyof typeof PLASTIC_FRAMES],
    frame,
  );
}

export const roofFrame = (upright: number, step: Step): number =>
  step('U_f,r', UNIT, drt('9.2.2', 'Eq. 25'), 1 / (1 / upright - (R_SI.horizontal - R_SI.up)));

/** U_f of a metal frame from its ratios of projected to developed area. Without a distance it has no break. */
export function metalFrame(
  inside: number,
  outside: number,
  distance: number | undefined,
  step: Step,
): number {
  if (distance && inside < 0.5) {
    throw new OutsideTableError(
      `ratio_inside is ${inside}; under 0.5, a numerical calculation is needed.`,
      drt('D.2.2', 'Table D.2'),
    );
  }
  const flat = distance && step.table('U_f0', UNIT, drt('D.2.2', 'Table D.2'), metalRow(distance, step)[1]);
  const own = flat
    ? step('R_f', 'm²·K/W', drt('D.2.1', 'Eq. 54'), 1 / flat - R_SI.horizontal - R_SE)
    : step('R_f', 'm²·K/W', drt('D.2.3'), 0);
  return step('U_f', UNIT, drt('D.2.1', 'Eq. 55'), 1 / (R_SI.horizontal * inside + own + R_SE * outside));
}
