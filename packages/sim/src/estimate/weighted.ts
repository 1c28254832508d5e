/** A sum of rare events, each with a weight of its own. */
export interface WeightedSum {
  sum: number;
  deviation: number;
}

const NORMAL_QUANTILE = 1.959963984540054;

/** The 2.5% or 97.5% point of the gamma distribution with this mean and deviation, by Wilson and Hilferty (1931). */
function gammaQuantile(mean: number, deviation: number, side: -1 | 1): number {
  if (mean === 0) return 0;
  const ninth = (deviation / mean) ** 2 / 9;
  return mean * Math.max(0, 1 - ninth + side * NORMAL_QUANTILE * Math.sqrt(ninth)) ** 3;
}

/** The lower end of its 95% interval. `weight` is that of the heaviest event seen, which need not have happened. */
export const weightedLow = ({ sum, deviation }: WeightedSum, weight: number): number =>
  gammaQuantile(sum, Math.hypot(deviation, weight), -1);

/** The upper end, which allows for one more event of the heaviest `weight` possible (Fay and Feuer, 1997). */
export const weightedHigh = ({ sum, deviation }: WeightedSum, weight: number): number =>
  gammaQuantile(sum + weight, Math.hypot(deviation, weight), 1);
