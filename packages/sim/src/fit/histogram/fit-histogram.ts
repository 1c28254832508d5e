import { InputError } from "@polarweave/core";
import { chainOf, type MarkovModel, modelOf } from "../chain.js";
import { fitFamilies, rangeOf, refitFamilies, withHiddenStates, withoutFloor } from "./families.js";
import { type Demands, type Trial, uncorrectableOf } from "./misfit.js";
import type { WordPatterns } from "./word-pattern.js";

/** The counters of a switch. */
export interface WordCounts {
  /** The words that arrived with 0, 1, 2 ... wrong symbols. Later bins are unknown, and not 0. */
  counts: readonly number[];
  /** The words with more than the code corrects, if they were counted. */
  uncorrectable?: number;
}

/** A model of a histogram, and the uncorrectable rate that follows. */
export interface HistogramFit {
  /** The chain with the fewest states that fits, or else the nearest. */
  model: MarkovModel;
  /** The most states that were tried: 3, or 4 if no smaller chain fits closely. */
  mostStates: number;
  /** False if no chain of up to `mostStates` fits. The rate and its intervals are then null. */
  isGood: boolean;
  /** The model's share of words with more wrong symbols than the code corrects. */
  uncorrectable: number | null;
  /** The range of that share over all the chains of up to `mostStates` that fit. */
  interval: [number, number] | null;
  /** The range over those with no more states than the model. */
  simplestInterval: [number, number] | null;
  /** The relative error that a bin was allowed beside that of counting, as one standard deviation. */
  tolerance: number;
  /** The intervals leave out chains with a state in which more than this share of the words is uncorrectable. */
  outageLimit: number;
  /** For 0, 1, 2 ... wrong symbols, and last for more than the code corrects. An unknown count is null. */
  bins: { observed: number | null; expected: number }[];
}

const LEAST_BINS = 3;
/** No real link is a small chain to the last digit of its counters. Each is tried if no model meets the one before. */
const TOLERANCES = [1e-4, 0.003, 0.03];
/**
 * An outage loses every word and leaves no mark on the other bins, so without a count of uncorrectable words it could
 * give any rate at all. The second limit is for bins that themselves show very long bursts.
 */
const OUTAGE_LIMITS = [0.5, 0.99];
/** The 99% point of chi-squared with one degree of freedom. */
const INTERVAL_MISFIT = 6.63;
/** What one more state must take off the misfit. */
const STATE_MISFIT = 8;

/** The count of each bin up to `corrects`, and of all the later ones together. */
function binsOf({ counts, uncorrectable }: WordCounts, { corrects, symbols }: WordPatterns): (number | null)[] {
  for (const [k, count] of [...counts, uncorrectable ?? 0].entries()) {
    if (Number.isInteger(count) && count >= 0 && count < 2 ** 65) continue;
    const name = k < counts.length ? `Bin ${k}` : "The count of uncorrectable words";
    throw new InputError(`${name} is ${count}, but must be a whole number of words, from 0 to 2^64.`);
  }
  if (counts.length < Math.min(LEAST_BINS, corrects + 1))
    throw new InputError(
      `A fit needs bins 0 to ${Math.min(LEAST_BINS - 1, corrects)} at least, and the histogram has ${counts.length}.`,
    );
  if (counts.length > symbols + 1)
    throw new InputError(`The histogram has ${counts.length} bins, but a word has only ${symbols} symbols.`);
  if (counts.every((count, k) => k === 0 || count === 0))
    throw new InputError("No word of the histogram has a wrong symbol, so there is nothing to fit.");
  const later = counts.length > corrects + 1 ? counts.slice(corrects + 1).reduce((a, b) => a + b) : undefined;
  if (later && uncorrectable !== undefined && later !== uncorrectable) {
    throw new InputError(
      `The code corrects ${corrects} symbols, and the later bins hold ${later} words, but ${uncorrectable} are said to be uncorrectable.`,
    );
  }
  return [...Array.from({ length: corrects + 1 }, (_, k) => counts[k] ?? null), uncorrectable ?? later ?? null];
}

/** About the 99.9% point of chi-squared, by Wilson and Hilferty. Empty bins and the total give no degrees of freedom. */
function mostMisfit(counts: Demands["counts"]): number {
  const freedom = Math.max(1, counts.filter(Boolean).length - 1);
  return freedom * (1 - 2 / (9 * freedom) + 3.09 * Math.sqrt(2 / (9 * freedom))) ** 3;
}

function described(trial: Trial, mostStates: number, { counts, tolerance, outageLimit }: Demands): HistogramFit {
  return {
    model: modelOf(chainOf(trial.logits)),
    mostStates,
    isGood: false,
    uncorrectable: null,
    interval: null,
    simplestInterval: null,
    tolerance,
    outageLimit,
    bins: counts.map((observed, k) => ({ observed, expected: trial.expected[k] })),
  };
}

function outcomeOf(families: Trial[][], demands: Demands): HistogramFit {
  const bests = families.map(([best]) => best);
  const [least, most] = [Math.min(...bests.map(({ misfit }) => misfit)), mostMisfit(demands.counts)];
  if (least > most) return described(bests.find(({ misfit }) => misfit === least) as Trial, bests.length, demands);
  const chosen = bests.findIndex(({ misfit }) => misfit <= Math.min(most, least + STATE_MISFIT));
  const [trial, limit] = [withoutFloor(bests[chosen], demands), bests[chosen].misfit + INTERVAL_MISFIT];
  const simplest = rangeOf([trial, ...families[chosen]], limit, demands);
  const hidden = bests.slice(chosen, -1).flatMap((best) => withHiddenStates(best, demands));
  const larger = rangeOf([...hidden, ...families.slice(chosen + 1).flat()], limit, demands);
  return {
    ...described(trial, bests.length, demands),
    isGood: true,
    uncorrectable: uncorrectableOf(trial),
    interval: [Math.min(simplest[0], larger[0]), Math.max(simplest[1], larger[1])],
    simplestInterval: simplest,
  };
}

export function fitWordCounts(histogram: WordCounts, patterns: WordPatterns): HistogramFit {
  const counts = binsOf(histogram, patterns);
  const limits = counts.at(-1) === null ? OUTAGE_LIMITS : [1];
  const [first, ...others] = TOLERANCES.flatMap((tolerance) =>
    limits.map((outageLimit): Demands => ({ patterns, counts, tolerance, outageLimit })),
  );
  const families = fitFamilies(first, mostMisfit(counts));
  let fit = outcomeOf(families, first);
  for (const looser of others) if (!fit.isGood) fit = outcomeOf(refitFamilies(families, looser), looser);
  return fit;
}
