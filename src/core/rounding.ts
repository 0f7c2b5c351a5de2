/** Removes binary noise, so that 1.005 counts as an exact half and 64.00000000000001 as 64. */
const denoised = (value: number): number => Number(value.toPrecision(12));

/** To the nearest, an exact half going away from zero, as Excel's ROUND does. */
export function roundHalfUp(value: number, decimals = 0): number {
  const scale = 10 ** decimals;
  return (Math.sign(value) * Math.round(denoised(Math.abs(value) * scale))) / scale + 0;
}

/** To the next whole number above. Adding 0 turns −0 into 0. */
export const roundUp = (value: number): number => Math.ceil(denoised(value)) + 0;
