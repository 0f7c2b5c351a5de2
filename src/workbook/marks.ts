/** A status cell starts with one of these, so that formulas and readers find it in any language. */
export const MARK = {
  complete: '✓',
  missing: '⚠',
  wrong: '✗',
  byDefault: '○',
  enteredInstead: '✎',
  /** Follows another mark, or none: the value comes from another method's rule. */
  linked: '⇄',
} as const;

/** Starts a list's last row, in both languages. */
export const TOTAL = 'Total';
