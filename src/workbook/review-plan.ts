import type { PlacedCell } from './lookup';
import type { Sheet } from './model';

/** Names the heading of the sheet that a review copy gains, and so marks the copy. */
export const REVIEW_COPY_NAME = 'EPB_review_copy';

/** How a file becomes its review copy. The audit plans it and the host of files carries it out. */
export interface ReviewPlan {
  /** Cells that had custom calls: their value, any native formula that is left, and what the calls were. */
  replaced: (PlacedCell & { note?: string })[];
  /** Native formulas whose stored result was out of date. */
  refreshed: PlacedCell[];
  /** Defined names that hold a custom call. */
  droppedNames: string[];
  /** The list of the calls. Its cells have the looks `title`, `header` or `label`. */
  list: Sheet & { columnWidths: number[] };
}
