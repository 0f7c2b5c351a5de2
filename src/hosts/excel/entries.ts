import { sum } from '../../core/numbers';
import type { PlacedCell } from '../../workbook/lookup';
import { type Cell, isCellError, type Scalar } from '../../workbook/model';
import { CALL_BYTES, inRuns, rangeOf, type Work } from './requests';

const BLOCK_BYTES = 200_000;
const GAP_BYTES = 'null,'.length;

/** Excel reads an entry as if it were typed; the apostrophe keeps "=1+1", "1/2" and "true" as text. */
function typed({ formula, value = '' }: Cell): Scalar {
  if (formula) return formula;
  if (isCellError(value)) return value.error;
  return typeof value === 'string' && value !== '' ? `'${value}` : value;
}

const bytesOf = (cell: Cell) => new TextEncoder().encode(JSON.stringify(typed(cell))).length + 1;

function block(sheet: string, cells: Cell[]): Work {
  const area = { top: Infinity, left: Infinity, bottom: 0, right: 0 };
  for (const { row, column } of cells) {
    [area.top, area.bottom] = [Math.min(area.top, row), Math.max(area.bottom, row)];
    [area.left, area.right] = [Math.min(area.left, column), Math.max(area.right, column)];
  }
  const [height, width] = [area.bottom - area.top + 1, area.right - area.left + 1];
  // Null leaves a cell as it is.
  const entries = Array.from({ length: height }, () => Array<Scalar | null>(width).fill(null));
  for (const cell of cells) (entries[cell.row - area.top] ?? [])[cell.column - area.left] = typed(cell);
  return {
    sheet,
    bytes: CALL_BYTES + height * width * GAP_BYTES + sum(cells.map(bytesOf)),
    queue: (worksheet) => (rangeOf(worksheet, area).formulas = entries),
  };
}

/** Formulas and values, in blocks of neighbouring rows. */
export function entryWork(cells: readonly PlacedCell[]): Work[] {
  return [...new Set(cells.map(({ sheet }) => sheet))].flatMap((sheet) => {
    const sorted = cells.filter((cell) => cell.sheet === sheet).sort((a, b) => a.row - b.row);
    const weighed = sorted.map((cell, index) => {
      const skippedRows = Math.max(0, cell.row - (sorted[index - 1] ?? cell).row - 1);
      return { cell, bytes: bytesOf(cell) + skippedRows * CALL_BYTES };
    });
    return inRuns(weighed, ({ bytes }) => bytes, BLOCK_BYTES).map((run) =>
      block(
        sheet,
        run.map(({ cell }) => cell),
      ),
    );
  });
}
