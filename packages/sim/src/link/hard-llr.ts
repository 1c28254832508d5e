import type { CodeShape } from "@polarweave/core";
import { bisect } from "@polarweave/core/internal";

/** Weaker LLRs leave a sum-product decoder of any rate too timid, and stronger ones cannot be overturned. */
export const WEAKEST_HARD_LLR = 3;
const STRONGEST_HARD_LLR = 8;

export const binaryEntropy = (p: number): number =>
  p <= 0 || p >= 1 ? 0 : -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);

/** The crossover probability of the binary symmetric channel that has this capacity. */
const crossoverOf = (capacity: number): number => bisect(0, 0.5, 60, (p) => 1 - binaryEntropy(p) > capacity)[1];

/**
 * The magnitude of the LLRs that stand for hard decisions. The receiver cannot know how often they are wrong, but the
 * outer code works only where that is somewhat less often than its rate allows. So this is one more than the LLR of
 * the binary symmetric channel whose capacity is that rate. SC's own decision LLRs would be far worse: after one wrong
 * bit they are large and wrong.
 */
export function hardLlrFor(outer: CodeShape): number {
  const p = crossoverOf(outer.k / outer.n);
  const magnitude = Math.min(STRONGEST_HARD_LLR, Math.max(WEAKEST_HARD_LLR, 1 + Math.log((1 - p) / p)));
  // It is part of a link's id, so it must not depend on the last digit of a logarithm.
  return Number(magnitude.toFixed(4));
}
