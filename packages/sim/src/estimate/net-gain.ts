import { bisect } from "@polarweave/core/internal";

/** Below this the series for Q loses few digits, and above it the continued fraction is quick. */
const SERIES_END = 3;
const TERMS = 60;

/** ln Q(x), for x from 0. Q is the upper tail of the standard Gaussian. */
export function logTail(x: number): number {
  const logDensity = -(x * x + Math.log(2 * Math.PI)) / 2;
  let nested = x < SERIES_END ? 1 : x;
  if (x < SERIES_END) {
    for (let i = TERMS; i > 0; i--) nested = 1 + (nested * x * x) / (2 * i + 1);
    return Math.log(0.5 - Math.exp(logDensity) * x * nested);
  }
  for (let i = TERMS; i > 0; i--) nested = x + i / nested;
  return logDensity - Math.log(nested);
}

/** The Q factor of a bit error rate below 1/2, in dB: 20 log10 of Q⁻¹(ber). */
export const qFactorOf = (ber: number): number =>
  20 * Math.log10(bisect(0, 40, 60, (x) => logTail(x) > Math.log(ber))[1]);

/** The inverse of `qFactorOf`. */
export const berAtQFactor = (decibels: number): number => Math.exp(logTail(10 ** (decibels / 20)));

/** The net coding gain of ITU-T G.975.1, in dB. There is none unless both error rates are below 1/2. */
export function netGainOf(targetBer: number, rawBer: number, rate: number): number | undefined {
  if (!(Math.max(targetBer, rawBer) < 0.5)) return undefined;
  return qFactorOf(targetBer) - qFactorOf(rawBer) + 10 * Math.log10(rate);
}
