/** A sum of rare events, each with a weight of its own. */
export interface WeightedSum {
  sum: number;
  variance: number;
}

const NORMAL_QUANTILE = 1.959963984540054;

/** The 2.5% or 97.5% point of the gamma distribution with this mean and variance, by Wilson and Hilferty (1931). */
function gammaQuantile(mean: number, variance: number, side: -1 | 1): number {
  if (mean === 0) return 0;
  const ninth = variance / mean / mean / 9;
  return mean * Math.max(0, 1 - ninth + side * NORMAL_QUANTILE * Math.sqrt(ninth)) ** 3;
}

/** The lower end of its 95% interval. `weight` is that of the heaviest event seen, which need not have happened. */
export const weightedLow = ({ sum, variance }: WeightedSum, weight: number): number =>
  gammaQuantile(sum, variance + weight ** 2, -1);

/** The upper end, which allows for one more event of the heaviest `weight` possible (Fay and Feuer, 1997). */
export const weightedHigh = ({ sum, variance }: WeightedSum, weight: number): number =>
  gammaQuantile(sum + weight, variance + weight ** 2, 1);
