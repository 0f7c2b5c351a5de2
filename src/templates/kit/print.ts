import { sum } from '../../core/numbers';
import type { Layout } from '../../workbook/model';

/** In characters. Wider sheets print in landscape. */
const PORTRAIT_WIDTH = 150;

// In points: A4 within its margins, with a little to spare.
const PORTRAIT = { width: 537, height: 735 };
const LANDSCAPE = { width: 784, height: 490 };
const POINTS_PER_CHARACTER = 5.5;
const PLAIN_ROW = 15;

/** Starts a new page at the last of `starts` that keeps a part whole. A landscape sheet is never forced onto one page. */
export function printSetup(
  { columnWidths, rowHeights, frozen }: Pick<Layout, 'columnWidths' | 'rowHeights' | 'frozen'>,
  starts: readonly number[],
  onePage: boolean,
): Layout['print'] {
  const landscape = sum(columnWidths) > PORTRAIT_WIDTH;
  if (onePage && !landscape) return { landscape, onePage, breaks: [] };
  const page = landscape ? LANDSCAPE : PORTRAIT;
  const heightOf = (from: number, to: number) =>
    sum(Array.from({ length: to - from }, (_, index) => rowHeights[from + index] ?? PLAIN_ROW));
  const scale = Math.min(1, page.width / (sum(columnWidths) * POINTS_PER_CHARACTER));
  const room = page.height / scale - heightOf(0, frozen.rows);
  const end = Math.max(...Object.keys(rowHeights).map(Number)) + 1;
  const parts = [...new Set(starts)];
  const breaks: number[] = [];
  let pageTop = frozen.rows;
  parts.forEach((start, index) => {
    if (index > 0 && heightOf(pageTop, parts[index + 1] ?? end) > room) breaks.push((pageTop = start));
  });
  return { landscape, onePage: false, breaks };
}
