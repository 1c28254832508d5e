// How far a chain's histogram is from the counted one.
import { chainOf, type Logits, steadyState } from "../chain.js";
import { deviationOf } from "../deviance.js";
import { dot, sum } from "../matrices.js";
import { histogramsOf, type WordPatterns } from "./word-pattern.js";

/** What a model must match, and how closely. */
export interface Demands {
  patterns: WordPatterns;
  /** The count of each bin from 0 to `corrects` + 1, or null where it is unknown. */
  counts: readonly (number | null)[];
  /** A relative error that each bin is allowed beside that of counting, as one standard deviation. */
  tolerance: number;
  /** The greatest share of the words that start in any one state that may be uncorrectable. */
  outageLimit: number;
}

/** A chain, held against the counts. */
export interface Trial {
  logits: Logits;
  histogram: Float64Array;
  /** The count that each bin is expected to have. */
  expected: Float64Array;
  /** In standard deviations: one for each known bin, and one for the limit on outages. */
  residuals: number[];
  /** The sum of their squares. */
  misfit: number;
}

/** From this count on, the logarithm of a count is as good as Gaussian. */
const LARGE_COUNT = 200;
/** The residual of a state whose words are correctable e times less often than the limit allows. */
const PAST_THE_LIMIT = 30;

export function trialOf(logits: Logits, { patterns, counts, tolerance, outageLimit }: Demands): Trial {
  const chain = chainOf(logits);
  const [shares, ofStates] = [steadyState(chain), histogramsOf(chain, patterns)];
  const histogram = ofStates[0].map((_, k) =>
    ofStates.reduce((total, bins, state) => total + shares[state] * bins[k], 0),
  );
  // The words of unknown bins were not counted, so their number is unknown too.
  const words = sum(counts.map((count) => count ?? 0)) / sum(histogram.filter((_, k) => counts[k] !== null));
  const expected = histogram.map((share) => Math.max(1e-300, share * words));
  // Words that are interleaved meet the same bursts. At worst their counts rise and fall as one.
  const dispersion = patterns.spacing / patterns.symbolBits;
  const residuals = counts.flatMap((count, k) => {
    if (count === null) return [];
    const spread = Math.sqrt(dispersion + count * tolerance ** 2);
    if (count >= LARGE_COUNT) return (Math.log(count / expected[k]) * Math.sqrt(count)) / spread;
    // Far from a fit this grows as a logarithm too, so that an empty bin does not outweigh all the others.
    return 20 * Math.asinh(deviationOf(count, expected[k]) / spread / 20);
  });
  const correctable = Math.min(...ofStates.map((bins) => sum(bins.subarray(0, -1))));
  residuals.push(
    correctable < 1 - outageLimit ? PAST_THE_LIMIT * Math.log((1 - outageLimit) / (correctable + 1e-300)) : 0,
  );
  const misfit = dot(residuals, residuals);
  return { logits, histogram, expected, residuals, misfit: Number.isNaN(misfit) ? Infinity : misfit };
}

export const uncorrectableOf = ({ histogram }: Trial): number => histogram[histogram.length - 1];
