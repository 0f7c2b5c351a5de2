import { at } from '../../src/core/tables';

/** One line of the benchmark's table. */
export interface Measurement {
  what: string;
  value: number;
  /** "ms", "s", "MB", or "×" for a ratio. */
  unit: string;
  atMost?: number;
  atLeast?: number;
}

/** The median time of some runs, in ms, after one run to warm up. */
export async function medianTime(work: () => unknown, runs = 9): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    await work();
    if (run > 0) times.push(performance.now() - start);
  }
  return at(
    times.sort((a, b) => a - b),
    Math.floor(runs / 2),
  );
}
