// The Gaussian approximation (Trifonov, "Efficient Design and Decoding of Polar Codes"): each LLR is taken to be
// Gaussian with a variance of twice its mean, so only the means are followed.
import type { Length } from "../length.js";
import { polarise } from "./polarise.js";

// phi(m) = 1 - E[tanh(LLR / 2)] in three pieces. The upper two are from Chung, Richardson and Urbanke, and the lowest
// makes phi(0) = 1. They change over where they meet, so phi is continuous.
const [LOW, HIGH] = [0.867861, 14.394];

function logPhi(mean: number): number {
  if (mean < LOW) return mean * (0.0564 * mean - 0.485);
  if (mean < HIGH) return 0.0218 - 0.4527 * mean ** 0.86;
  return 0.5 * Math.log(Math.PI / mean) - mean / 4 + Math.log1p(-10 / (7 * mean));
}

const [AT_LOW, AT_HIGH] = [logPhi(LOW), logPhi(HIGH)];

function inverseLogPhi(value: number): number {
  if (value > AT_LOW) return (-2 * value) / (0.485 + Math.sqrt(0.485 ** 2 + 4 * 0.0564 * value));
  if (value > AT_HIGH) return ((0.0218 - value) / 0.4527) ** (1 / 0.86);
  let mean = -4 * value;
  for (let step = 0; step < 4; step++) mean += (logPhi(mean) - value) / (0.25 + 0.5 / mean); // Newton's method.
  return mean;
}

/** 1 - phi is the product of the two, in whichever form keeps its precision. */
function throughCheck(a: number, b: number): number {
  const [weaker, stronger] = [logPhi(Math.min(a, b)), logPhi(Math.max(a, b))];
  if (weaker > -1) return inverseLogPhi(Math.log1p(-Math.expm1(weaker) * Math.expm1(stronger)));
  return inverseLogPhi(weaker + Math.log(1 + Math.exp(stronger - weaker) - Math.exp(stronger)));
}

/** The mean LLR of each bit channel, at Es/N0 in dB. */
export function meanLlrs(length: Length, esn0: number): Float64Array {
  return polarise<number>(length, {
    of: (copies) => copies * 4 * 10 ** (esn0 / 10),
    worse: throughCheck,
    better: (a, b) => a + b,
    score: (mean) => mean,
  });
}

/** Q(sqrt(mean / 2)), by the approximation of Borjesson and Sundberg, which is within 0.3%. */
export function gaussianErrorRate(mean: number): number {
  const x = Math.sqrt(mean / 2);
  return Math.exp(-mean / 4) / (Math.sqrt(2 * Math.PI) * (0.661 * x + 0.339 * Math.sqrt(x * x + 5.51)));
}
