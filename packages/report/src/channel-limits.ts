// What theory says of the built-in channels that have no memory.
import { parseSpec } from "@polarweave/core/internal";
import { gaussianTail, type Information, pamInformation } from "./normal-approximation.js";

/** A channel at an Es/N0 in dB, or at a p. */
export interface ChannelLimits {
  bitsPerSymbol: number;
  uncodedBer(value: number): number;
  /** For one channel bit, with all symbols equally likely. */
  information(value: number): Information;
}

/** Each is Gray-mapped amplitude modulation with these bits, in each of these dimensions. */
const MODULATIONS = new Map([
  ["bpsk", [1, 1]],
  ["qpsk", [1, 2]],
  ["pam4", [2, 1]],
  ["16qam", [2, 2]],
  ["64qam", [3, 2]],
  ["256qam", [4, 2]],
]);

export const entropy = (p: number): number => (p > 0 && p < 1 ? -p * Math.log2(p) - (1 - p) * Math.log2(1 - p) : 0);

const gray = (level: number): number => level ^ (level >> 1);

/** `reach` is half the distance between two levels, in deviations of the noise. */
function pamBer(bits: number, reach: number): number {
  const levels = 2 ** bits;
  let sum = 0;
  // By symmetry, errors upward are half of all.
  for (let gap = 1; gap < levels; gap++) {
    const [near, far] = [gaussianTail((2 * gap - 1) * reach), gaussianTail((2 * gap + 1) * reach)];
    for (let sent = 0; sent + gap < levels; sent++) {
      const wrong = (gray(sent) ^ gray(sent + gap)).toString(2).replaceAll("0", "").length;
      sum += wrong * (sent + gap === levels - 1 ? near : near - far);
    }
  }
  return (2 * sum) / (levels * bits);
}

function gaussian([bits, dimensions]: number[]): ChannelLimits {
  const reachAt = (esn0: number): number => Math.sqrt((6 * 10 ** (esn0 / 10)) / (dimensions * (4 ** bits - 1)));
  return {
    bitsPerSymbol: bits * dimensions,
    uncodedBer: (esn0) => pamBer(bits, reachAt(esn0)),
    information: (esn0) => pamInformation(bits, reachAt(esn0)),
  };
}

const ERASURES: ChannelLimits = {
  bitsPerSymbol: 1,
  uncodedBer: (p) => p / 2,
  information: (p) => ({ capacity: 1 - p, dispersion: p * (1 - p) }),
};

const FLIPS: ChannelLimits = {
  bitsPerSymbol: 1,
  uncodedBer: (p) => Math.min(p, 1 - p),
  information: (p) => ({ capacity: 1 - entropy(p), dispersion: p * (1 - p) * Math.log2((1 - p) / p) ** 2 || 0 }),
};

/** Nothing for any other channel. */
export function limitsOf(channel: string): ChannelLimits | undefined {
  const { name, given } = parseSpec(channel);
  const modulation = MODULATIONS.get(String(given.modulation ?? "bpsk").toLowerCase());
  if (name === "awgn") return modulation && gaussian(modulation);
  return name === "bec" ? ERASURES : name === "bsc" ? FLIPS : undefined;
}
