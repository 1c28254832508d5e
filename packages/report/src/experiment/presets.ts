import { InputError } from "@polarweave/core";
import { suggest } from "@polarweave/core/internal";
import { PAPER_INNER } from "./link-fields.js";
import type { Experiment } from "./schema.js";

/** Feedback works near Es/N0 = -6.7 dB, where a code designed for a worse channel does better. */
const TUNED_INNER = "polar:n=256,k=64,design=-5,systematic=true";
const TUNED = { interleaver: "block:depth=40", rounds: 8 };

/** CCSDS 131.0-B, with the words of a period in one terminated block. */
const ccsds = (depth: number, ebn0: string, rounds = 1): NonNullable<Experiment["links"]>[number] => ({
  label: `Depth ${depth}${rounds > 1 ? `, ${rounds} rounds` : ""}`,
  outer: "rs:standard=ccsds",
  interleaver: `block:depth=${depth}`,
  inner: `conv:k=${2040 * depth},invert=01`,
  rounds,
  ebn0,
});

/** Block interleavers of several depths, straight onto the channel. */
const depths = (outer: string, bits: number, all: number[]): NonNullable<Experiment["links"]> =>
  all.map((depth) => ({
    label: `Depth ${depth}`,
    outer,
    interleaver: `block:depth=${depth}`,
    inner: `uncoded:n=${bits}`,
  }));

const DVB = { outer: "rs:standard=dvb", inner: "conv:k=1632" };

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
  ccsds: {
    title: "CCSDS: Reed-Solomon (255,223) outside the (171,133) code",
    maxFrames: 4e5,
    links: [
      ccsds(1, "1.9:0.2:2.9"),
      ccsds(2, "1.9:0.15:2.65"),
      ccsds(5, "1.9:0.1:2.4"),
      ccsds(8, "1.85:0.1:2.35"),
      ccsds(5, "1.7:0.1:2.2", 4),
    ],
  },
  "dvb-s": {
    title: "DVB-S: Reed-Solomon (204,188) outside the (171,133) code",
    maxFrames: 4e5,
    links: [
      { label: "No interleaver", ...DVB, interleaver: "none", ebn0: "2.2:0.25:3.45" },
      { label: "Block 12", ...DVB, interleaver: "block:depth=12", ebn0: "2.1:0.1:2.6" },
      { label: "Forney 12", ...DVB, interleaver: "forney", ebn0: "2.1:0.1:2.6" },
      {
        label: "Forney 12, punctured to 3/4",
        ...DVB,
        inner: "conv:k=1632,rate=3/4",
        interleaver: "forney",
        ebn0: "3.1:0.1:3.7",
      },
    ],
  },
  bursts: {
    title: "Reed-Solomon (255,239) in bursts of 16 bits",
    channel: "burst:length=16",
    p: "1e-4,1.5e-4,2.2e-4,3.3e-4,5e-4,7.5e-4,1.1e-3,1.6e-3,2.3e-3,3.2e-3,4.5e-3,6.5e-3",
    links: depths("rs:n=255,k=239", 2040, [1, 2, 4, 16, 64]),
  },
  fading: {
    title: "The Tanner code in Rayleigh fades of 64 bits",
    channel: "fading:coherence=64",
    ebn0: "3:1:9,10:2:14,17:4:33",
    links: depths("tanner", 155, [1, 4, 16, 64, 256]),
  },
};

/** A built-in experiment. */
export function presetNamed(name: string): Experiment {
  if (Object.hasOwn(PRESETS, name)) return structuredClone(PRESETS[name]);
  throw new InputError(`There is no preset "${name}". ${suggest(name, Object.keys(PRESETS))}`);
}
