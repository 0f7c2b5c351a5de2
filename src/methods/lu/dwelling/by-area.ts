import type { Citation } from '../../../core/citation';
import { OutsideTableError } from '../../../core/errors';
import { at, interpolate } from '../../../core/tables';

export type Location = 'inside' | 'outside';

/** Rows that start with A_n. */
type AreaTable = readonly (readonly (number | null)[])[];

/** A column of a plant table, counted from 1, interpolated in A_n (§6.3). A column that stops short refuses larger areas. */
export function byArea(table: AreaTable, column: number, area: number, clause: Citation): number {
  const rows = table.filter((row) => row[column] !== null) as number[][];
  const areas = rows.map((row) => at(row, 0));
  const largest = Math.max(...areas);
  if (rows.length < table.length && area > largest) {
    throw new OutsideTableError(
      `a_n is ${area} m²; for this system the table stops at ${largest} m².`,
      clause,
    );
  }
  return interpolate(areas, area, (index) => at(at(rows, index), column));
}
