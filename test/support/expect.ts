export function expectNear(actual, expected, tolerance) {
  const near = typeof actual === 'number' && Math.abs(actual - expected) <= tolerance;
  // Comparing the values themselves makes a failure show both.
  expect(near ? expected : actual).toBe(expected);
}

/** Numbers, or lists of them, each within a share of what is expected. */
export function expectClose(actual, expected, share = 1e-6) {
  if (!Array.isArray(expected)) return expectNear(actual, expected, Math.abs(expected) * share + 1e-9);
  expect(actual).toHaveLength(expected.length);
  expected.forEach((entry, index) => expectClose(actual[index], entry, share));
}

/** For fast-check: the same cases at every run. */
export const SEEDED = { seed: 2019, numRuns: 200 };
