// The least that any code of a given length and rate needs with BPSK on AWGN, by the normal approximation of
// Polyanskiy, Poor and Verdú, "Channel coding rate in the finite blocklength regime" (2010).

import { bisect } from "@polarweave/core/internal";

const [STEPS, STEP] = [1200, 0.01];

/** The mean of `f` over a standard Gaussian, counting only values from `from` on. */
function gaussianMean(f: (z: number) => number, from = (-STEPS * STEP) / 2): number {
  let sum = 0;
  for (let i = 0, z = from + STEP / 2; i < STEPS; i++, z += STEP) sum += f(z) * Math.exp((-z * z) / 2);
  return (sum * STEP) / Math.sqrt(2 * Math.PI);
}

/** Where a rising function passes 0. */
function root(f: (x: number) => number, from: number, to: number): number {
  const [low] = bisect(from, to, 30, (x) => f(x) < 0);
  return low;
}

/** In dB, for blocks of `length` bits that may fail with probability `failure`. */
export function leastEbn0(length: number, rate: number, failure: number): number {
  const deviations = root((x) => failure - gaussianMean(() => 1, x), -6, 38);
  const surplus = (ebn0: number): number => {
    const meanLlr = 4 * rate * 10 ** (ebn0 / 10);
    const information = (z: number): number => 1 - Math.log2(1 + Math.exp(-meanLlr - Math.sqrt(2 * meanLlr) * z));
    const capacity = gaussianMean(information);
    const dispersion = gaussianMean((z) => (information(z) - capacity) ** 2);
    return length * (capacity - rate) - Math.sqrt(length * dispersion) * deviations + Math.log2(length) / 2;
  };
  return root(surplus, -2, 15);
}
