// Links whose error rates near 1e-12 are known.
import { expect } from "vitest";
import { compare } from "../dist/index.js";
import { gaussianTail } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

export const split = (link, options) =>
  compare({ plugins: PLUGINS, links: [link], channel: "awgn", method: "splitting", maxFrames: 1, ...options });

export const predictionOf = async (link, options) => (await split(link, options)).curves[0].predictions[0];

/** Twice the room of a 95% interval, so that any seed passes. */
export function expectTruth({ fer, ferInterval: [low, high] }, truth) {
  expect(truth).toBeGreaterThan(low ** 2 / fer);
  expect(truth).toBeLessThan(high ** 2 / fer);
  expect(Math.max(fer / low, high / fer)).toBeLessThan(3);
}

const tail = (weight, esn0) => gaussianTail(Math.sqrt(2 * weight * 10 ** (esn0 / 10)));

/** Of BPSK in Rayleigh fading, from `branches` independent fades that are combined. */
function diversity(branches, esn0) {
  const snr = 10 ** (esn0 / 10);
  const p = 1 / (2 * (1 + snr) * (1 + Math.sqrt(snr / (1 + snr))));
  let [sum, choices] = [0, 1];
  for (let i = 0; i < branches; choices *= (branches + i) / ++i) sum += choices * (1 - p) ** i;
  return p ** branches * sum;
}

export const TRUTHS = {
  uncoded: [{ code: "uncoded:n=4", esn0: 14.2 }, 4 * tail(1, 14.2)],
  repetition: [{ code: "polar:n=8,k=1", esn0: 4.9 }, tail(8, 4.9)],
  // Viterbi's decoder is that of maximum likelihood. This code has two words of weight 5 and one of 6, which hardly overlap here.
  "maximum likelihood": [{ code: "conv:k=2,poly=7/5", esn0: 7 }, 2 * tail(5, 7) + tail(6, 7)],
  "repetition in fading": [{ code: "polar:n=4,k=1", channel: "fading", esn0: 28 }, diversity(4, 28)],
  "the same in two fades": [
    { code: "polar:n=4,k=1", channel: "fading:coherence=2", esn0: 53 },
    diversity(2, 53 + 10 * Math.log10(2)),
  ],
  // Three quarters of its bits have a neighbour across their threshold.
  "16-QAM": [{ code: "uncoded:n=4", channel: "awgn:modulation=16qam", esn0: 24 }, 3 * tail(0.1, 24)],
};
