// Gaussian probabilities, right to about 1e-13 of their own size however small they are.

/** Below this the series loses few digits, and above it the continued fraction needs few terms. */
const SERIES_END = 2;
/** A chance below this is taken as 0, so that none is subnormal. */
export const LEAST_CHANCE = 1e-305;
/** In deviations. The tail beyond this is below the least chance. */
export const FURTHEST = 38;

/** The chance that a standard Gaussian number exceeds z (Abramowitz and Stegun, 26.2.11 and 26.2.14). */
export function gaussianTail(z: number): number {
  if (z < 0) return 1 - gaussianTail(-z);
  if (z > FURTHEST) return 0;
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let sum = z;
  if (z < SERIES_END) {
    for (let n = 3, term = z; term > 1e-17 * sum; n += 2) {
      term *= (z * z) / n;
      sum += term;
    }
    return 0.5 - density * sum;
  }
  for (let n = 12 + Math.ceil(400 / (z * z)); n > 0; n--) sum = z + n / sum;
  return density / sum;
}

/** The chance that it lies between two values, as a difference of the smaller tails. */
export const gaussianBetween = (low: number, high: number): number =>
  low > -high ? gaussianTail(low) - gaussianTail(high) : gaussianTail(-high) - gaussianTail(-low);
