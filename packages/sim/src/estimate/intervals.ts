import betaQuantile from "@stdlib/stats-base-dists-beta-quantile";

/** Errors that come in clusters: `units` frames or bits, spread evenly over independent periods. */
export interface Sample {
  periods: number;
  failedPeriods: number;
  units: number;
  errors: number;
  /** The sum over periods of the square of each period's errors. */
  errorsSquared: number;
  /** The errors of a cluster that the link is known to produce now and then, whether or not the sample has one. */
  burst?: number;
  /** Whether clusters come in all sizes, as they do on a channel with memory. */
  isUneven?: boolean;
}

const TAIL = 0.025;
export const NORMAL_QUANTILE = 1.959963984540054;

/** (t / z)^2 for Student's t: how much to widen a variance that few periods have estimated. */
export function studentFactor(freedom: number): number {
  if (freedom > 1000) return 1;
  const x = betaQuantile(2 * TAIL, freedom / 2, 0.5);
  return (freedom * (1 - x)) / x / NORMAL_QUANTILE ** 2;
}

/** How many times the variance of the count exceeds the binomial one. It is between 1 and the size of a period. */
function designEffect({ periods, units, errors, errorsSquared }: Sample): number {
  const size = units / periods;
  if (errors === 0 || errors === units || periods === 1) return size;
  const variance = ((errorsSquared - errors ** 2 / periods) * periods) / (periods - 1);
  const effect = Math.max(1, variance / (errors * (1 - errors / units)));
  return Math.min(size, effect * studentFactor(periods - 1));
}

/**
 * A 95% interval for an error rate, with the period as the unit.
 *
 * It is the Clopper-Pearson interval of counts divided by the design effect (Korn and Graubard, 1998), so it is exact
 * when a period is one frame. The upper end allows for one more cluster, as in Fay and Feuer (1997). A few failures
 * say little about how large clusters get, so that cluster is a whole period when there are none, and shrinks
 * geometrically toward the observed size as they accumulate, but never below `burst`.
 */
export function errorRateInterval(sample: Sample): [number, number] {
  const { periods, failedPeriods, units, errors, errorsSquared, burst = 0 } = sample;
  const effect = designEffect(sample);
  const correct = units - errors;
  // Kish's effective count: a few large clusters among many small ones say as little as those few alone.
  const evidence = sample.isUneven && errors > 0 ? errors ** 2 / errorsSquared : failedPeriods;
  const unseen = Math.max(burst, effect * (units / periods / effect) ** (1 / (evidence + 1)));
  const upperEffect = (effect * errors + unseen ** 2) / (errors + unseen);
  return [
    errors === 0 ? 0 : betaQuantile(TAIL, errors / effect, correct / effect + 1),
    correct === 0 ? 1 : betaQuantile(1 - TAIL, (errors + unseen) / upperEffect, correct / upperEffect),
  ];
}

/** The exact (Clopper-Pearson) 95% interval for `events` in independent `trials`. */
export function binomialInterval(events: number, trials: number): [number, number] {
  return errorRateInterval({
    periods: trials,
    units: trials,
    failedPeriods: events,
    errors: events,
    errorsSquared: events,
  });
}
