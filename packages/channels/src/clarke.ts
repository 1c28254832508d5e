// A Gaussian process with Clarke's autocorrelation, as an autoregression (Baddour and Beaulieu, "Autoregressive Modeling for
// Fading Channel Simulation"). It is drawn at nodes, and interpolated between them.
//
// The first nodes of a period use the predictors of lower orders, so the process starts in its steady state.

/** In cycles of the greatest shift. Six nodes this close interpolate to 0.1%. */
const WIDEST_SPACING = 1 / 8;
/** The autocorrelation is J0 over this many cycles. Beyond them it goes on with the most entropy, and dies out sooner. */
const CYCLES = 16;
/** The power of a white part. Without one, a band-limited process has no stable predictor. */
const WHITE = 1e-6;

export interface ClarkeModel {
  /** The symbols from one node to the next. */
  spacing: number;
  order: number;
  /** For each order from 0: its weights, from the oldest node on, and then the deviation of its error. */
  predictors: Float32Array;
}

/** The mean of cos(x cos θ), for which the midpoint rule is exact to rounding once it has more nodes than x. */
function besselJ0(x: number): number {
  const count = 16 + Math.ceil(x);
  let sum = 0;
  for (let i = 0.5; i < count; i++) sum += Math.cos(x * Math.cos((Math.PI * i) / count));
  return sum / count;
}

/** `doppler` is the greatest shift times the symbol time. The predictors follow from Levinson's recursion. */
export function clarkeModel(doppler: number): ClarkeModel {
  const spacing = Math.max(1, Math.floor(WIDEST_SPACING / doppler));
  const order = Math.ceil(CYCLES / (spacing * doppler));
  const correlations = Array.from(
    { length: order + 1 },
    (_, lag) => besselJ0(2 * Math.PI * doppler * spacing * lag) / (1 + WHITE),
  );
  const predictors = [1];
  let [weights, variance] = [[] as number[], 1];
  for (let k = 1; k <= order; k++) {
    const predicted = weights.reduce((sum, weight, i) => sum + weight * correlations[i + 1], 0);
    const reflection = (correlations[k] - predicted) / variance;
    weights = [reflection, ...weights.map((weight, i, all) => weight - reflection * all[k - 2 - i])];
    variance *= 1 - reflection ** 2;
    predictors.push(...weights, Math.sqrt(variance));
  }
  return { spacing, order, predictors: Float32Array.from(predictors) };
}
