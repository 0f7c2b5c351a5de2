/** An entry that the caller knows to exist; a miss is a fault in the program, not in the input. */
export function at<Value>(values: ArrayLike<Value>, index: number): Value {
  const value = values[index];
  if (value === undefined) throw new RangeError(`No entry ${index} among ${values.length}`);
  return value;
}

/**
 * Linear interpolation along an ascending axis, holding the end values beyond it.
 * Nest two calls for a grid. Where the text gives no value beyond its table, refuse the input first.
 */
export function interpolate(axis: readonly number[], x: number, valueAt: (index: number) => number): number {
  const upper = axis.findIndex((node) => node >= x);
  if (upper === -1) return valueAt(axis.length - 1);
  if (upper === 0 || axis[upper] === x) return valueAt(upper);
  const share = (x - at(axis, upper - 1)) / (at(axis, upper) - at(axis, upper - 1));
  return valueAt(upper - 1) * (1 - share) + valueAt(upper) * share;
}
