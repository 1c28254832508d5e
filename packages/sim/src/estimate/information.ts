// Mutual information between bits and their LLRs, in bits.

import type { Random } from "@polarweave/core";
import { bisect } from "@polarweave/core/internal";
import { binaryEntropy } from "../link/hard-llr.js";

/** The information that each decoder is given, in bits. */
export const PRIORS = [...Array.from({ length: 20 }, (_, i) => i / 20), 0.98, 1];
/** A decoder that keeps its messages gets this many steps to settle. */
export const SETTLING_STEPS = 12;

const BINS = 160;
/** Bins are even in asinh(LLR), which is 5 at an LLR of 74. */
const REACH = 5;

export const LLR_HISTOGRAM_LENGTH = 2 * BINS;

export function countLlr(histogram: number[], bit: number, llr: number): void {
  const bin = Math.floor(((Math.asinh(llr) / REACH + 1) * BINS) / 2);
  histogram[2 * Math.max(0, Math.min(BINS - 1, bin)) + bit]++;
}

/** It is measured by histogram, so the LLRs need not be true ones. */
export function informationIn(histogram: readonly number[]): number {
  let [all, ones, doubt] = [0, 0, 0];
  for (let bin = 0; bin < BINS; bin++) {
    const count = histogram[2 * bin] + histogram[2 * bin + 1];
    [all, ones] = [all + count, ones + histogram[2 * bin + 1]];
    if (count > 0) doubt += count * binaryEntropy(histogram[2 * bin] / count);
  }
  return Math.max(0, 1 - doubt / all / binaryEntropy(ones / all) || 0);
}

/** Of true Gaussian LLRs with this deviation, whose mean is half their variance (ten Brink's J). */
function informationOf(deviation: number): number {
  const step = 0.02;
  let doubt = 0;
  for (let z = -8; z < 8; z += step)
    doubt += Math.exp((-z * z) / 2) * Math.log2(1 + Math.exp(-deviation * (deviation / 2 + z)));
  return 1 - (doubt * step) / Math.sqrt(2 * Math.PI);
}

/** The deviation of true Gaussian LLRs that carry this much. */
export const deviationFor = (information: number): number =>
  bisect(0, 16, 30, (deviation) => informationOf(deviation) < information)[0];

/** A true Gaussian LLR of a bit. */
export const gaussianLlr = (bit: number, deviation: number, random: Random): number =>
  deviation * ((0.5 - bit) * deviation + random.normal());
