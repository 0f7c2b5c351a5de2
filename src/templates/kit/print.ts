import { sum } from '../../core/numbers';
import type { Layout } from '../../workbook/model';

/** In characters. Wider sheets print in landscape. */
const PORTRAIT_WIDTH = 150;

// In points: A4 within its margins, with a little to spare.
const PORTRAIT = { width: 537, height: 748 };
const LANDSCAPE = { width: 784, height: 504 };
const POINTS_PER_CHARACTER = 5.5;
const PLAIN_ROW = 15;

/** Starts a new page at the last of `starts` that keeps a part whole. A landscape sheet is never forced onto one page. */
export function printSetup(
  { columnWidths, rowHeights, frozen }: Pick<Layout, 'columnWidths' | 'rowHeights' | 'frozen'>,
  starts: readonly number[],
  end: number,
  onePage: boolean,
): Layout['print'] {
  const landscape = sum(columnWidths) > PORTRAIT_WIDTH;
  if (onePage && !landscape) return { landscape, onePage, breaks: [] };
  const page = landscape ? LANDSCAPE : PORTRAIT;
  const heightOf = (from: number, to: number) =>
    sum(Array.from({ length: to - from }, (_, index) => rowHeights[from + index] ?? PLAIN_ROW));
  const scale = Math.min(1, page.width / (sum(columnWidths) * POINTS_PER_CHARACTER));
  const room = page.height / scale - heightOf(0, frozen.rows);

  const parts = [...new Set(starts)];
  const breaks: number[] = [];
  let pageTop = frozen.rows;
  parts.forEach((start, index) => {
    const next = parts[index + 1] ?? end;
    // An empty row before the next part may fall off the page.
    const bottom = next < end && !rowHeights[next - 1] ? next - 1 : next;
    if (index > 0 && heightOf(pageTop, bottom) > room) breaks.push((pageTop = start));
  });
  return { landscape, onePage: false, breaks };
}
