// From the replicas of each ladder to one error rate and its interval.
import { NORMAL_QUANTILE, studentFactor } from "../../estimate/intervals.js";
import type { LadderName } from "./ladders.js";
import type { Rung } from "./rungs.js";

export interface Estimate {
  rate: number;
  low: number;
  high: number;
}

/** A replica below this share of the mean has missed what the others found, and how far below says nothing more. */
const MISSED = 0.05;

const meanOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
}

/**
 * The mean of replicas is unbiased, but each is a product of many ratios and so about log-normal: a few are mostly too low, and too
 * alike. So the interval is Cox's for the mean of a log-normal, with at least the variance that their ancestry shows.
 */
export function estimateOf(rungs: readonly Rung[], field: "words" | "bits"): Estimate {
  const [values, { length }] = [rungs.map((rung) => rung[field]), rungs];
  const rate = meanOf(values);
  if (rate === 0) return { rate, low: 0, high: 0 };
  const logs = values.map((value) => Math.log(Math.max(value, MISSED * rate)));
  const variance = Math.max(varianceOf(logs), meanOf(rungs.map((rung) => rung.variance)));
  const cox = Math.exp(meanOf(logs) + variance / 2);
  const ofLogs = variance / length + variance ** 2 / (2 * (length - 1));
  const ofMean = varianceOf(values.map((value) => value / rate)) / length;
  const factor = Math.exp(NORMAL_QUANTILE * Math.sqrt(studentFactor(length - 1) * Math.max(ofLogs, ofMean)));
  // However uneven they are, Markov's inequality bounds how far an unbiased mean can be too high.
  return { rate, low: Math.max(rate / 40, Math.min(rate, cox) / factor), high: Math.max(rate, cox) * factor };
}

export interface Combined extends Estimate {
  /** The one that gave the rate. */
  ladder: LadderName;
  /** It found clearly more than the first. */
  disagrees: boolean;
}

/** A ladder errs by missing failures. So the first stands unless another finds more than its interval allows, or is surer of as much. */
export function combine(estimates: readonly (Estimate & { ladder: LadderName })[]): Combined {
  const [first, ...guards] = estimates;
  const [best] = guards
    .filter(({ rate, low }) => rate > first.high || low > first.rate)
    .sort((a, b) => b.rate - a.rate);
  if (!best) return { ...first, disagrees: false };
  const disagrees = best.low > first.high || best.rate > 3 * first.rate;
  // Ladders that disagree have found different failures, which add.
  return { ...best, low: Math.max(best.low, first.low), high: best.high + (disagrees ? first.rate : 0), disagrees };
}

/** No rate is below a floor that is known. An estimate that is far below it has missed something, and so has a wider interval. */
export function aboveFloor({ rate, low, high }: Estimate, floor: number): Estimate {
  // Where nothing was found, a floor far below the upper end is no estimate.
  if (rate === 0 && floor < MISSED * high) return { rate, low, high };
  if (rate >= floor) return { rate, low: Math.max(low, floor), high };
  return { rate: floor, low: floor, high: high > floor ? (floor * high) / (rate || floor) : 3 * floor };
}
