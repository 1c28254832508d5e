// The union estimate: the error rates of a maximum-likelihood receiver, if it mistook only the known light words.
import type { Floor, Place } from "../generated/result-types.js";
import { berAtQFactor } from "./net-gain.js";

/** The sum over i from 0 to `last` of terms that start at exp(`logFirst`), and each of which is `ratio(i)` times the one before. */
function series(logFirst: number, last: number, ratio: (i: number) => number): number {
  let [logTerm, sum] = [logFirst, Math.exp(logFirst)];
  for (let i = 1; i <= last; i++) {
    logTerm += Math.log(ratio(i));
    sum += Math.exp(logTerm);
  }
  return sum;
}

/** More than half of the bits flip, or half of them do and a coin decides. That is a majority of the odd number at or below. */
function ofFlips(weight: number, p: number): number {
  if (p === 0) return 0;
  const odd = weight - 1 + (weight % 2);
  return series(odd * Math.log(p), (odd - 1) / 2, (i) => ((odd - i + 1) / i) * ((1 - p) / p));
}

/** The chance of preferring a word of this weight to the one that was sent, from Es/N0 for a bit as a ratio, or from p. */
const PAIRWISE: Record<Floor["pairwise"], (weight: number, value: number) => number> = {
  gaussian: (weight, snr) => berAtQFactor(10 * Math.log10(2 * weight * snr)),
  // Maximal-ratio combining of `weight` branches.
  rayleigh(weight, snr) {
    const wrong = 0.5 / (1 + snr + Math.sqrt(snr * (1 + snr)));
    return series(weight * Math.log(wrong), weight - 1, (i) => ((weight - 1 + i) / i) * (1 - wrong));
  },
  flips: (weight, p) => ofFlips(weight, Math.min(p, 1 - p)),
  erasures: (weight, p) => p ** weight / 2,
};

/** The error rates that the light words of a link make at a place. They are an estimate, and count only on a good channel. */
export function floorAt(floor: Floor, { esn0 = 0, p }: Place): { fer: number; ber: number } {
  const value = p ?? 10 ** (esn0 / 10) / floor.bitsPerSymbol;
  let [fer, ber] = [0, 0];
  for (const { weight, count, messageWeight, frames = count } of floor.spectrum) {
    const chance = weight === 0 ? 0.5 : PAIRWISE[floor.pairwise](weight, value);
    fer += (chance * frames) / floor.frames;
    ber += (chance * messageWeight) / floor.bits;
  }
  return { fer: Math.min(1, fer), ber: Math.min(0.5, ber) };
}
