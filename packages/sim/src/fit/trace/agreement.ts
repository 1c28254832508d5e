// Holds a chain against the part of a trace that it was not fitted to.
import { type Chain, errorRateOf, stateAfterError, steadyState } from "../chain.js";
import { countMatrix, distributionOf, repeated } from "../count-matrix.js";
import { deviationOf } from "../deviance.js";
import { applied, power, sum } from "../matrices.js";
import type { ErrorTrace } from "./gaps.js";

/** How often a quantity lay in a range, and how often the model expects it to. */
export interface FitBin {
  from: number;
  /** Included. It is null for a range with no end. */
  to: number | null;
  observed: number;
  expected: number;
  /** False if the two differ by more than chance explains, and by enough to matter. */
  agrees: boolean;
}

/** The trace is cut into so many equal stretches, to see how much its counts vary. */
const STRETCHES = 64;
/** In standard deviations. Of some 60 bins, chance takes one this far in about one trace of 250. */
const MOST_DEVIATION = 4;
/** A long trace shows differences that are real but too small to matter. */
const LEAST_RATIO = 1.1;
/** So that one event, however unexpected, does not condemn a model. */
const LEAST_EXPECTED = 0.005;
const MOST_WORD_ERRORS = 256;
const KP4_BITS = 5440;

/** Whole numbers from `first`, one by one up to `single`, and then growing by `ratio` to `last` or just past it. */
function edgesOf(first: number, single: number, ratio: number, last: number): number[] {
  const edges = [first];
  for (let edge = first; edge < last; edges.push(edge)) edge = edge < single ? edge + 1 : Math.round(edge * ratio);
  return edges;
}

/** Half the mean square of successive differences: a variance that a slow drift does not add to. */
const localVariance = (counts: Float64Array): number =>
  sum(counts.subarray(1).map((count, i) => (count - counts[i]) ** 2)) / (2 * (counts.length - 1));

class Tally {
  private readonly heldOut: Float64Array;
  private readonly stretches: Float64Array[];

  constructor(
    private readonly edges: number[],
    private readonly length: number,
    private readonly split: number,
  ) {
    this.heldOut = new Float64Array(edges.length);
    this.stretches = edges.map(() => new Float64Array(STRETCHES));
  }

  add(value: number, position: number): void {
    let bin = 0;
    while (bin + 1 < this.edges.length && value >= this.edges[bin + 1]) bin++;
    this.stretches[bin][Math.floor((position / this.length) * STRETCHES)]++;
    if (position >= this.split) this.heldOut[bin]++;
  }

  /** `tails` holds the count that is expected from each edge up. Bins at either end that are all but empty are left out. */
  against(tails: number[]): FitBin[] {
    const bins = this.edges.map((from, bin): FitBin => {
      const [observed, expected] = [this.heldOut[bin], Math.max(0, tails[bin] - (tails[bin + 1] ?? 0))];
      // Errors come in bursts, so counts vary more than Poisson's. The fitted part adds its own noise to the model.
      const counts = this.stretches[bin];
      const dispersion =
        Math.max(1, (localVariance(counts) * STRETCHES) / sum(counts) || 1) * (this.length / this.split);
      const deviation = deviationOf(observed, Math.max(expected, LEAST_EXPECTED)) / Math.sqrt(dispersion);
      const isNear = Math.max(observed, expected) < LEAST_RATIO * Math.min(observed, expected);
      const to = bin + 1 < this.edges.length ? this.edges[bin + 1] - 1 : null;
      return { from, to, observed, expected, agrees: isNear || Math.abs(deviation) < MOST_DEVIATION };
    });
    const isShown = ({ observed, expected }: FitBin): boolean => observed > 0 || expected >= 0.1;
    return bins.slice(Math.max(0, bins.findIndex(isShown)), bins.findLastIndex(isShown) + 1);
  }
}

/** The right bits between errors, from bit `split` on. */
export function gapAgreement(chain: Chain, { positions, length }: ErrorTrace, split: number): FitBin[] {
  const edges = edgesOf(0, 4, 2, length);
  const tally = new Tally(edges, length, split);
  for (let i = 1; i < positions.length; i++) tally.add(positions[i] - positions[i - 1] - 1, positions[i]);
  const [start, errors] = [stateAfterError(chain), errorRateOf(chain) * (length - split)];
  return tally.against(edges.map((edge) => errors * sum(applied(start, power(chain.right, edge)))));
}

/** KP4's word, or a shorter one where that would hold so many errors that single bursts no longer showed. */
export const wordBitsFor = ({ positions, length }: ErrorTrace): number =>
  Math.min(KP4_BITS, Math.max(32, 2 ** Math.ceil(Math.log2((2 * length) / positions.length))));

/** The wrong bits of the words that have any, from bit `split` on. */
export function wordAgreement(chain: Chain, { positions, length }: ErrorTrace, split: number, bits: number): FitBin[] {
  const edges = edgesOf(1, 8, Math.SQRT2, MOST_WORD_ERRORS).filter((edge) => edge <= MOST_WORD_ERRORS);
  const [tally, words] = [new Tally(edges, length, split), Math.floor(length / bits)];
  for (let i = 0, first = 0; first < positions.length; first = i) {
    const word = Math.floor(positions[first] / bits);
    while (i < positions.length && positions[i] < (word + 1) * bits) i++;
    if (word < words) tally.add(i - first, word * bits);
  }
  const { states, right, wrong } = chain;
  const word = repeated(
    countMatrix(states, steadyState(chain)),
    countMatrix(states, right, wrong),
    bits,
    MOST_WORD_ERRORS,
  );
  const [chances, heldOut] = [distributionOf(word, 0, MOST_WORD_ERRORS), Math.max(0, words - Math.ceil(split / bits))];
  return tally.against(edges.map((edge) => heldOut * sum(chances.subarray(edge))));
}

/**
 * The lowest and highest error rates of the eighths of a trace, if its rate drifts. A chain can follow a drift with
 * states that it enters once, which predict nothing. By von Neumann's ratio, the counts of neighbouring stretches are
 * then more alike than those of distant ones.
 */
export function driftOf({ positions, length }: ErrorTrace): [number, number] | undefined {
  const [counts, mean] = [new Float64Array(STRETCHES), positions.length / STRETCHES];
  for (let i = 0; i < positions.length; i++) counts[Math.floor((positions[i] / length) * STRETCHES)]++;
  const variance = sum(counts.map((count) => (count - mean) ** 2)) / (STRETCHES - 1);
  const deviation = (1 - localVariance(counts) / variance) * Math.sqrt(STRETCHES);
  const part = STRETCHES / 8;
  const rates = Array.from({ length: 8 }, (_, i) => (8 * sum(counts.subarray(i * part, (i + 1) * part))) / length);
  const [low, high] = [Math.min(...rates), Math.max(...rates)];
  return deviation > MOST_DEVIATION && high > LEAST_RATIO * low ? [low, high] : undefined;
}
