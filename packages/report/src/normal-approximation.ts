// The least that any code of a given length and rate needs, by the normal approximation of Polyanskiy, Poor and Verdú,
// "Channel coding rate in the finite blocklength regime" (2010).

import { bisect } from "@polarweave/core/internal";

/** The mean and the variance of the information density, in bits, for one channel bit. */
export interface Information {
  capacity: number;
  dispersion: number;
}

const [SPAN, FINE_STEP, COARSE_STEP] = [12, 0.01, 0.2];

/** Calls `visit` at Gaussian values from `from` on, each with its probability. */
function overGaussian(from: number, step: number, visit: (z: number, weight: number) => void): void {
  for (let z = from + step / 2; z < from + SPAN; z += step)
    visit(z, (Math.exp((-z * z) / 2) * step) / Math.sqrt(2 * Math.PI));
}

export function gaussianTail(from: number): number {
  if (from < 0) return 1 - gaussianTail(-from);
  if (!(from < 40)) return 0;
  let sum = 0;
  overGaussian(from, FINE_STEP, (_, weight) => {
    sum += weight;
  });
  return sum;
}

/** For amplitude modulation with Gaussian noise. `reach` is half the distance between two levels, in its deviations. */
export function pamInformation(bits: number, reach: number): Information {
  const levels = 2 ** bits;
  let [mean, square] = [0, 0];
  for (let sent = 0; sent < levels; sent++) {
    overGaussian(-SPAN / 2, COARSE_STEP, (z, weight) => {
      let odds = 0;
      for (let other = 0; other < levels; other++)
        odds += Math.exp((z * z - (z + 2 * reach * (sent - other)) ** 2) / 2);
      mean += (weight * Math.log2(odds)) / levels;
      square += (weight * Math.log2(odds) ** 2) / levels;
    });
  }
  return { capacity: 1 - mean / bits, dispersion: Math.max(0, square - mean ** 2) / bits };
}

/** The least share of blocks of `length` channel bits that fail. */
export function leastFailure(length: number, rate: number, { capacity, dispersion }: Information): number {
  const surplus = length * (capacity - rate) + Math.log2(length) / 2;
  return dispersion > 0 ? gaussianTail(surplus / Math.sqrt(length * dispersion)) : Number(surplus < 0);
}

/** In dB, with BPSK on AWGN, for blocks of `length` bits that may fail with probability `failure`. */
export function leastEbn0(length: number, rate: number, failure: number): number {
  const informationAt = (ebn0: number): Information => pamInformation(1, Math.sqrt(2 * rate * 10 ** (ebn0 / 10)));
  return bisect(-2, 15, 30, (ebn0) => leastFailure(length, rate, informationAt(ebn0)) > failure)[0];
}
