// Arikan's recursion for the erasure channel, on which it is exact: Z becomes 2Z - Z^2 and Z^2.
import type { Length } from "../length.js";
import { polarise } from "./polarise.js";

/** ln(1 + e^x) */
const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** For each bit channel, ln((1 - Z) / Z). Unlike Z itself, it neither underflows nor rounds to 1. */
export function erasureLogOdds(length: Length, erasure: number): Float64Array {
  // The odds of Z1 Z2 are o1 + o2 + o1 o2.
  const better = (a: number, b: number): number => {
    const either = Math.max(a, b) + softplus(-Math.abs(a - b));
    return either + softplus(a + b - either);
  };
  return polarise<number>(length, {
    of: (copies) => Math.log1p(-(erasure ** copies)) - copies * Math.log(erasure),
    worse: (a, b) => -better(-a, -b),
    better,
    score: (odds) => odds,
  });
}

/** An erased bit is guessed, and so wrong half of the time. */
export const erasureErrorRate = (logOdds: number): number => 0.5 / (1 + Math.exp(logOdds));
