// Arikan's recursion for the erasure channel, on which it is exact: Z becomes 2Z - Z^2 and Z^2.
import { polarise } from "./polarise.js";

/** ln(1 + e^x) */
const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** For each bit channel, ln((1 - Z) / Z). Unlike Z itself, it neither underflows nor rounds to 1. */
export function erasureLogOdds(n: number, erasure: number): Float64Array {
  const better = (odds: number): number => odds + Math.LN2 + softplus(odds - Math.LN2);
  return polarise(
    n,
    Math.log((1 - erasure) / erasure),
    (odds) => -better(-odds),
    better,
    (odds) => odds,
  );
}

/** An erased bit is guessed, and so wrong half of the time. */
export const erasureErrorRate = (logOdds: number): number => 0.5 / (1 + Math.exp(logOdds));
