import { InputError } from "@polarweave/core";
import { suggest } from "@polarweave/core/internal";
import { PAPER_INNER } from "./link-fields.js";
import type { Experiment } from "./schema.js";

/** Feedback works near Es/N0 = -6.7 dB, where a code designed for a worse channel does better. */
const TUNED_INNER = "polar:n=256,k=64,design=-5,systematic=true";
const TUNED = { interleaver: "block:depth=40", rounds: 8 };

const PRESETS: Record<string, Experiment> = {
  paper: {
    title: "Tanner (155,64) outside polar (256,64)",
    links: [
      { label: "No interleaver, SC", interleaver: "none", esn0: "-5.5:0.5:-1.5" },
      { label: "BI, SC", interleaver: "bi", esn0: "-5.5:0.25:-4" },
      { label: "CBI, SC", interleaver: "cbi", esn0: "-5.5:0.5:-2.5" },
      { label: "No interleaver, BP", interleaver: "none", inner: `${PAPER_INNER},decoder=bp`, esn0: "-5.5:0.5:-2.5" },
    ],
  },
  beyond: {
    title: "The same code sizes, within CBI's latency",
    maxFrames: 1e6,
    links: [
      { label: "CBI, SC", interleaver: "cbi", ebn0: "5:0.5:8" },
      { label: "Block 37, SC", interleaver: "block:depth=37", ebn0: "4.5:0.25:6" },
      { label: "Block 37, SC, feedback", interleaver: "block:depth=37", rounds: 8, ebn0: "4.2,4.4,4.6,4.8,4.95" },
      { label: "Block 40, systematic SC, feedback", ...TUNED, inner: TUNED_INNER, ebn0: "3.2:0.2:4" },
      {
        label: "Block 40, systematic list 8, feedback",
        ...TUNED,
        inner: `${TUNED_INNER},decoder=scl`,
        ebn0: "2.75:0.2:3.35",
      },
      {
        label: "Block 40, systematic BP, feedback",
        ...TUNED,
        inner: `${TUNED_INNER},decoder=bp,iterations=20`,
        ebn0: "2.55:0.2:3.15",
      },
    ],
  },
};

/** A built-in experiment. */
export function presetNamed(name: string): Experiment {
  if (Object.hasOwn(PRESETS, name)) return structuredClone(PRESETS[name]);
  throw new InputError(`There is no preset "${name}". ${suggest(name, Object.keys(PRESETS))}`);
}
