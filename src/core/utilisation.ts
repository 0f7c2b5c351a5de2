/**
 * Utilisation factor of EN ISO 13790, (1 − γ^a) / (1 − γ^(a+1)), which every monthly method here shares.
 * Written with expm1, since the printed form cancels next to γ = 1 and overflows for a large γ.
 */
export function utilisation(ratio: number, exponent: number): number {
  if (ratio === 1) return exponent / (exponent + 1);
  const logarithm = -Math.abs(Math.log(ratio));
  const belowOne = Math.expm1(exponent * logarithm) / Math.expm1((exponent + 1) * logarithm);
  return ratio < 1 ? belowOne : belowOne / ratio;
}
