// From the replays of each number of wrong symbols, and the chance of each number, to an error rate with its interval.

import { type WeightedSum, weightedHigh, weightedLow } from "../../estimate/weighted.js";
import type { Distribution } from "./distribution.js";
import type { Stratum } from "./strata.js";

export interface Estimate {
  rate: number;
  interval: [number, number];
  /** The interval that endless replays would leave, which only a larger sample of blocks can narrow. */
  sampleInterval: [number, number];
}

/** How a measure scores a word. */
export interface Scale {
  /** From its wrong message bits. */
  loss(errors: number): number;
  /** The loss of a word that is beyond repair. */
  ruin: number;
}

/** Replays that share their worst block are not independent, so the variance is that of the sums for each block. */
function total(strata: readonly Stratum[], chances: Float64Array, { loss }: Scale): WeightedSum {
  const residuals = new Map<number, number>();
  let sum = 0;
  for (const { wrong, errors, culprits } of strata) {
    const mean = errors.reduce((all, bits) => all + loss(bits), 0) / errors.length;
    const weight = chances[wrong] / Math.sqrt(errors.length * (errors.length - 1));
    sum += chances[wrong] * mean;
    for (let i = 0; mean > 0 && i < errors.length; i++)
      residuals.set(culprits[i], (residuals.get(culprits[i]) ?? 0) + weight * (loss(errors[i]) - mean));
  }
  // The squares of such small numbers would underflow.
  const squares = [...residuals.values()].reduce((all, residual) => all + (residual / sum) ** 2, 0);
  return { sum, deviation: sum > 0 ? sum * Math.sqrt(squares) : 0 };
}

/** The most that one replay can stand for. */
const heaviest = (strata: readonly Stratum[], chances: Float64Array): number =>
  strata.reduce((most, { wrong, errors }) => Math.max(most, chances[wrong] / errors.length), 0);

/** A failure that was not seen is allowed this many times the mean loss of those that were. */
const UNSEEN_LOSS = 2;

/** `dropped` bounds the chances that the distribution has left out. */
export function weigh(
  strata: readonly Stratum[],
  distribution: Distribution,
  corrects: number,
  scale: Scale,
  dropped: number,
): Estimate {
  const [low, { sum: rate }, high] = [distribution.low, distribution.seen, distribution.high].map((chances) =>
    total(strata, chances, scale),
  );
  const failures = total(strata, distribution.seen, { loss: (errors) => Number(errors > 0), ruin: 1 }).sum;
  const typical = failures > 0 ? rate / failures : scale.ruin;
  // Any number of errors that had no replays is taken to ruin the word.
  const replayed = new Set(strata.map(({ wrong }) => wrong));
  const unseen =
    scale.ruin *
    distribution.high.reduce(
      (sum, chance, wrong) => (wrong > corrects && !replayed.has(wrong) ? sum + chance : sum),
      0,
    );
  const failing = strata.filter(({ errors }) => errors.some(Boolean));
  const least = weightedLow(low, typical * heaviest(failing, distribution.low));
  const most = weightedHigh(
    high,
    Math.min(Math.max(scale.ruin, typical), UNSEEN_LOSS * typical) * heaviest(strata, distribution.high),
  );
  const around = (from: number, to: number): [number, number] => [
    Math.min(1, rate, from),
    Math.min(1, Math.max(rate, to + unseen + dropped)),
  ];
  return { rate: Math.min(1, rate), interval: around(least, most), sampleInterval: around(low.sum, high.sum) };
}
