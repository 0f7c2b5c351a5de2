export const EXIT = { ok: 0, faults: 1, wrongCall: 2 } as const;

/** Where a command writes, so that tests can run it in their own process. */
export interface Terminal {
  /** A line of the result. */
  print(line: string): void;
  /** A line for the person, on standard error. */
  warn(line: string): void;
  /** The highest code given stands. */
  exitWith(code: (typeof EXIT)[keyof typeof EXIT]): void;
}
