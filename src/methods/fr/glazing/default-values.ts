import type { Citation } from '../../../core/citation';
import { OutsideTableError } from '../../../core/errors';
import { at, interpolate } from '../../../core/tables';
import type { Step } from '../../../core/trace';
import { thU } from '../sources';
import { BETWEEN_ENTRIES, COPIED_COLUMN, ROOFLIGHT_RATIO, SINGLE_PANE } from './readings';
import { METAL_UPSTANDS, POLYESTER_UPSTANDS, UPSTAND_HEIGHTS } from './tables/components';
import { DOUBLE_GLAZING } from './tables/double-glazing';
import { SINGLE_GLAZING, UNCOATED } from './tables/glass';
import type { FrameMaterial, Position, PrintedFill, WindowKind } from './tables/printed';
import { ROOFLIGHT_SHEETS, ROOFLIGHT_UPSTANDS, ROOFLIGHTS } from './tables/rooflights';
import { TRIPLE_GLAZING } from './tables/triple-glazing';
import { WINDOW_GLAZINGS, WINDOWS } from './tables/windows';

const U = 'W/(m²·K)';

/** Reads along one axis of a table, and refuses a value beyond it under the argument's name. */
export const readerOf =
  (clause: Citation, step: Step) =>
  (
    name: string,
    x: number,
    axis: readonly number[],
    values: readonly number[] | ((index: number) => number),
  ): number => {
    const [first, last] = [at(axis, 0), at(axis, axis.length - 1)];
    if (x < first || x > last) {
      const covered = first === last ? `only ${first}` : `${first} to ${last}`;
      throw new OutsideTableError(`${name} is ${x}; the table covers ${covered}.`, clause);
    }
    if (!axis.includes(x)) step.reading(BETWEEN_ENTRIES);
    return interpolate(axis, x, typeof values === 'function' ? values : (index) => at(values, index));
  };

export function defaultSinglePane(emissivity: number, position: Position, step: Step): number {
  if (emissivity === UNCOATED) {
    step.reading(SINGLE_PANE);
    return step.table('U_g', U, thU('3.1.1.1'), SINGLE_GLAZING.clear[position], position);
  }
  const clause = thU('3.1.1.2', 'Table XV');
  const value = readerOf(clause, step)(
    'emissivity',
    emissivity,
    SINGLE_GLAZING.emissivities,
    SINGLE_GLAZING[position],
  );
  return step.table('U_g', U, clause, value, position);
}

export interface CommonGlazing {
  triple: boolean;
  gap: number;
  emissivity: number;
  fill: PrintedFill;
  position: Position;
}

export function defaultGlazing(
  { triple, gap, emissivity, fill, position }: CommonGlazing,
  step: Step,
): number {
  const { gaps, emissivities, tables } = triple ? TRIPLE_GLAZING : DOUBLE_GLAZING;
  const { number, rows } = at(
    tables,
    tables.findIndex((table) => table.fill === fill && table.position === position),
  );
  const clause = thU('3.1', `Table ${number}`);
  const read = readerOf(clause, step);
  const value = read('gap', gap, gaps, (index) => {
    const row = at(rows, index);
    return emissivity === UNCOATED ? at(row, 0) : read('emissivity', emissivity, emissivities, row.slice(1));
  });
  return step.table('U_g', U, clause, value, `${fill}, ${position}`);
}

export function defaultWindow(
  material: FrameMaterial,
  kind: WindowKind,
  uG: number,
  uF: number,
  step: Step,
): number {
  const table = WINDOWS.find((each) => each.material === material && each.kinds.includes(kind));
  if (!table)
    throw new OutsideTableError(`No table has the kind "${kind}" in the material "${material}".`, thU('3.3'));
  const clause = thU('3.3', `Table ${table.number}`);
  if (table.number === 'XLVI' && uF < 2) step.reading(COPIED_COLUMN);
  const read = readerOf(clause, step);
  const value = read('u_f', uF, table.frames, (index) =>
    read('u_g', uG, WINDOW_GLAZINGS, at(table.columns, index)),
  );
  return step.table('U_w', U, clause, value, `${material}, ${kind}`);
}

type MetalUpstand = keyof typeof METAL_UPSTANDS;
type Upstand = MetalUpstand | keyof typeof POLYESTER_UPSTANDS;
const isMetal = (upstand: Upstand): upstand is MetalUpstand => upstand in METAL_UPSTANDS;

export function defaultUpstand(
  upstand: Upstand,
  height: number,
  frame: keyof (typeof METAL_UPSTANDS)[MetalUpstand],
  step: Step,
): number {
  const clause = thU('3.8.1', isMetal(upstand) ? 'Table LI' : 'Table LII');
  if (!isMetal(upstand) && frame === 'high frame') {
    throw new OutsideTableError('frame is 50 mm or higher; a polyester upstand has no value for it.', clause);
  }
  const values = isMetal(upstand) ? METAL_UPSTANDS[upstand][frame] : POLYESTER_UPSTANDS[upstand];
  return step.table(
    'Ψ_1',
    'W/(m·K)',
    clause,
    readerOf(clause, step)('height', height, UPSTAND_HEIGHTS, values),
    upstand,
  );
}

export function defaultRooflight(
  size: keyof typeof ROOFLIGHTS,
  psi: number,
  uT: number,
  ratio: number,
  step: Step,
): number {
  const { number, rows } = ROOFLIGHTS[size];
  const clause = thU('3.8.2', `Table ${number}`);
  const read = readerOf(clause, step);
  const value = read('psi_1', psi, ROOFLIGHT_UPSTANDS, (index) =>
    read('u_t', uT, ROOFLIGHT_SHEETS, at(rows, index)),
  );
  const flat = step.table('U_w', U, clause, value, size);
  if (ratio === 1) return flat;
  step.reading(ROOFLIGHT_RATIO);
  return step('U_w', U, thU('3.8.2'), flat * ratio, 'times A_t/A_p');
}
