import type { Area, Cell } from '../workbook/model';

export interface Patch<Value> {
  area: Area;
  value: Value;
}

/** Covers the cells that share a value with few rectangles. Cells whose value is undefined are left out. */
export function patchesOf<Value>(
  cells: readonly Cell[],
  valueOf: (cell: Cell) => Value | undefined,
): Patch<Value>[] {
  const runs: (Patch<Value> & { key: string })[] = [];
  for (const cell of [...cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    const value = valueOf(cell);
    if (value === undefined) continue;
    const { row, column, span = 1 } = cell;
    const [key, last, right] = [JSON.stringify(value), runs.at(-1), column + span - 1];
    if (last?.key === key && last.area.top === row && last.area.right === column - 1) last.area.right = right;
    else runs.push({ key, value, area: { top: row, bottom: row, left: column, right } });
  }
  const patches: Patch<Value>[] = [];
  const lowest = new Map<string, Area>();
  for (const { key, value, area } of runs) {
    const shape = `${area.left} ${area.right} ${key}`;
    const above = lowest.get(shape);
    if (above?.bottom === area.top - 1) above.bottom = area.bottom;
    else {
      lowest.set(shape, area);
      patches.push({ area, value });
    }
  }
  return patches;
}

/** Excel's column width counts digits of 7 pixels, and leaves out 5 of padding. */
export const widthInPixels = (characters: number): number => Math.round(characters * 7 + 5);

export const POINTS_PER_PIXEL = 0.75;
