import { sum } from '../../core/numbers';
import type { Layout } from '../../workbook/model';

/** In characters. Wider sheets print in landscape. */
const PORTRAIT_WIDTH = 150;

// In points: A4 within its margins, with a little to spare.
const PORTRAIT = { width: 537, height: 748 };
const LANDSCAPE = { width: 784, height: 504 };
const POINTS_PER_CHARACTER = 5.5;
const PLAIN_ROW = 15;

/** The shares of the page's width that a sheet may take to save a page, and the scale below which it is hard to read. */
const NARROWINGS = [0.96, 0.92, 0.88, 0.84, 0.8];
const SMALLEST_SCALE = 0.62;

type Rows = Pick<Layout, 'rowHeights' | 'frozen'>;

/** Starts a new page at the last of `starts` that keeps a part whole. `height` is a page's, in the sheet's points. */
function pageBreaks({ rowHeights, frozen }: Rows, starts: readonly number[], end: number, height: number) {
  const heightOf = (from: number, to: number) =>
    sum(Array.from({ length: to - from }, (_, index) => rowHeights[from + index] ?? PLAIN_ROW));
  const room = height - heightOf(0, frozen.rows);
  const breaks: number[] = [];
  let pageTop = frozen.rows;
  starts.forEach((start, index) => {
    const next = starts[index + 1] ?? end;
    // An empty row before the next part may fall off the page.
    const bottom = next < end && !rowHeights[next - 1] ? next - 1 : next;
    if (index > 0 && heightOf(pageTop, bottom) > room) breaks.push((pageTop = start));
  });
  return breaks;
}

/**
 * Only a summary is forced onto one page, since lists grow. Any other sheet is fitted to the page's width,
 * between wider margins where that saves a page.
 */
export function printSetup(
  layout: Rows & Pick<Layout, 'columnWidths'>,
  starts: readonly number[],
  end: number,
  onePage: boolean,
): Layout['print'] {
  const characters = sum(layout.columnWidths);
  const landscape = characters > PORTRAIT_WIDTH;
  if (onePage && !landscape) return { landscape, onePage, inset: 0, breaks: [] };
  const page = landscape ? LANDSCAPE : PORTRAIT;
  const scaleAt = (share: number) => Math.min(1, (page.width * share) / (characters * POINTS_PER_CHARACTER));
  const setups = [1, ...NARROWINGS.filter((share) => scaleAt(share) >= SMALLEST_SCALE)].map((share) => ({
    landscape,
    onePage: false,
    inset: Math.round((page.width * (1 - share)) / 2),
    breaks: pageBreaks(layout, [...new Set(starts)], end, page.height / scaleAt(share)),
  }));
  return setups.reduce((best, setup) => (setup.breaks.length < best.breaks.length ? setup : best));
}
