import { InputError } from "@polarweave/core";
import { suggest } from "@polarweave/core/internal";
import { PAPER_INNER } from "./link-fields.js";
import type { Experiment } from "./schema.js";

type Link = NonNullable<Experiment["links"]>[number];

/** Feedback works near Es/N0 = -6.7 dB, where a code designed for a worse channel does better. */
const TUNED_INNER = "polar:n=256,k=64,design=-5,systematic=true";
const TUNED = { interleaver: "block:depth=40", rounds: 8 };
const TURBO = { interleaver: "block:depth=40", receiver: "turbo" } as const;
/** What `design --find information-set` makes of TUNED_INNER, for the last link of `beyond`. SC cannot use it. */
const DESIGNED_SET = "125..127/158/159/175/183/187/192/195/197..199/201..207/209..220/223/225..255";

/** CCSDS 131.0-B, with the words of a period in one terminated block. */
const ccsds = (depth: number, ebn0: string, rounds = 1): Link => ({
  label: `Depth ${depth}${rounds > 1 ? `, ${rounds} rounds` : ""}`,
  outer: "rs:standard=ccsds",
  interleaver: `block:depth=${depth}`,
  inner: `conv:k=${2040 * depth},invert=01`,
  rounds,
  ebn0,
});

/** A block interleaver straight onto the channel. */
const uncodedInside = (outer: string, bits: number, depth: number, sweep: Pick<Link, "ebn0" | "p">): Link => ({
  label: `Depth ${depth}`,
  outer,
  interleaver: `block:depth=${depth}`,
  inner: `uncoded:n=${bits}`,
  ...sweep,
});
const inBursts = (depth: number, p: string): Link => uncodedInside("rs:n=255,k=239", 2040, depth, { p });
const inFades = (depth: number, ebn0: string): Link => uncodedInside("tanner", 155, depth, { ebn0 });

/** A block of the inner code holds 12 symbols, which this many words share. */
const ethernet = (depth: number): Link => ({
  label: `Depth ${depth}`,
  outer: "rs:standard=kp4",
  interleaver: `block:depth=${depth}`,
  inner: "bch:n=127,k=120,extended=true,decoder=chase",
  handover: "hard",
});

/** The blocks of the inner code take turns on the wire, a PAM4 symbol at a time. */
const behindDfe = (blocks: number): Link => ({
  ...ethernet(12),
  label: blocks > 1 ? `${blocks} blocks interleaved` : "No channel interleaver",
  ...(blocks > 1 && { channelInterleaver: `block:depth=${blocks}` }),
});

const serdes = (depth: number, isPrecoded: boolean): Link => ({
  ...uncodedInside("rs:standard=kp4", 5440, depth, {}),
  ...(isPrecoded && { label: `Depth ${depth}, precoded`, channel: "dfe:tap=1,precode=true" }),
});

const DVB = { outer: "rs:standard=dvb", inner: "conv:k=1632" };

/** 3GPP TS 36.212, at one of its lengths. */
const LTE_CODE = "conv:k=1024,feedback=13,poly=15";
const lte = (label: string, interleaver: string, ebn0: string): Link => ({
  label,
  join: "parallel",
  outer: LTE_CODE,
  inner: LTE_CODE,
  interleaver,
  steps: "maxlog",
  ebn0,
});

/** CCSDS 131.0-B. The standard leaves out the second encoder's four systematic tail bits, which are sent here. */
const ccsdsTurbo = (rate: string, first: string, second: string, ebn0: string): Link => ({
  label: `Rate ${rate}`,
  join: "parallel",
  outer: `conv:k=1784,feedback=23,${first}`,
  inner: `conv:k=1784,feedback=23,${second}`,
  interleaver: "ccsds",
  ebn0,
});

const product = (label: string, code: string, ebn0: string, receiver: Link["receiver"] = "turbo"): Link => ({
  label,
  join: "product",
  outer: `bch:${code},extended=true`,
  inner: `bch:${code},extended=true`,
  receiver,
  ebn0,
});

const PRESETS: Record<string, Experiment> = {
  quick: {
    title: "Tanner (155,64) outside polar (256,64)",
    precision: 0.15,
    links: [
      { label: "No interleaver", interleaver: "none" },
      { label: "CBI", interleaver: "cbi" },
      { label: "BI", interleaver: "bi" },
      { label: "Block 37", interleaver: "block:depth=37" },
    ],
  },
  paper: {
    title: "Tanner (155,64) outside polar (256,64)",
    precision: 0.25,
    links: [
      { label: "No interleaver, SC", interleaver: "none", esn0: "-5.5:0.5:-1.5" },
      { label: "BI, SC", interleaver: "bi", esn0: "-5.5:0.25:-4" },
      { label: "CBI, SC", interleaver: "cbi", esn0: "-5.5:0.5:-2.5" },
      { label: "No interleaver, BP", interleaver: "none", inner: `${PAPER_INNER},decoder=bp`, esn0: "-5.5:0.5:-2.5" },
    ],
  },
  beyond: {
    title: "The same code sizes, within CBI's latency",
    // To bound the loss of a whole period, the last point of each curve needs 100,000 of them.
    maxFrames: 4e6,
    minErrors: 30,
    links: [
      { label: "CBI, SC", interleaver: "cbi", ebn0: "5:0.5:8" },
      { label: "Block 37, SC", interleaver: "block:depth=37", ebn0: "4.5:0.25:6" },
      { label: "Block 37, SC, feedback", interleaver: "block:depth=37", rounds: 8, ebn0: "4.2,4.4,4.6,4.8,4.95" },
      { label: "Block 40, systematic SC, feedback", ...TUNED, inner: TUNED_INNER, ebn0: "3.2:0.2:4.2" },
      {
        label: "Block 40, systematic list 8, feedback",
        ...TUNED,
        inner: `${TUNED_INNER},decoder=scl`,
        ebn0: "2.75,2.95,3.15,3.35,3.8",
      },
      {
        label: "Block 40, systematic BP, feedback",
        ...TUNED,
        inner: `${TUNED_INNER},decoder=bp,iterations=20`,
        ebn0: "2.55,2.75,2.9,3.3",
      },
      { label: "Block 40, systematic, turbo", ...TURBO, inner: TUNED_INNER, ebn0: "2,2.1,2.2,2.3,2.43,2.6" },
      {
        label: "Block 41, turbo, designed information set",
        ...TURBO,
        interleaver: "block:depth=41",
        inner: `polar:n=256,k=64,systematic=true,informationSet=${DESIGNED_SET}`,
        rounds: 100,
        damping: 0.95,
        ebn0: "0.5,0.65,0.8,0.95,1.2,1.5,2",
      },
    ],
  },
  ccsds: {
    title: "CCSDS: Reed-Solomon (255,223) outside the (171,133) code",
    maxFrames: 2e5,
    links: [
      ccsds(1, "1.9:0.2:2.9"),
      ccsds(2, "1.8:0.15:2.55"),
      ccsds(5, "1.85:0.1:2.35"),
      ccsds(8, "1.85:0.1:2.35"),
      ccsds(5, "1.7:0.1:2.2", 4),
    ],
  },
  "dvb-s": {
    title: "DVB-S: Reed-Solomon (204,188) outside the (171,133) code",
    maxFrames: 2e5,
    links: [
      { label: "No interleaver", ...DVB, interleaver: "none", ebn0: "2.15:0.25:3.15" },
      { label: "Block 12", ...DVB, interleaver: "block:depth=12", ebn0: "2.1:0.1:2.5" },
      { label: "Forney 12", ...DVB, interleaver: "forney", ebn0: "2.1:0.1:2.5" },
      {
        label: "Forney 12, punctured to 3/4",
        ...DVB,
        inner: "conv:k=1632,rate=3/4",
        interleaver: "forney",
        ebn0: "3.15:0.1:3.55",
      },
    ],
  },
  lte: {
    title: "LTE's turbo code at 1024 bits, with four interleavers",
    targetFer: 1e-3,
    maxFrames: 1e5,
    links: [
      lte("LTE's QPP", "qpp:f1=31,f2=64", "0.4:0.2:1.4"),
      lte("S-random", "s-random:spread=22", "0.4:0.2:1.4"),
      lte("Random", "random", "0.4:0.3:2.2"),
      lte("Matrix of 32 columns", "matrix:columns=32", "0.4:0.4:2.8"),
    ],
  },
  "ccsds-turbo": {
    title: "CCSDS turbo codes at 1784 bits",
    targetFer: 1e-2,
    maxFrames: 1e4,
    links: [
      ccsdsTurbo("1/2", "poly=33,keep=1110", "poly=33,keep=1011", "0.8:0.15:1.4"),
      ccsdsTurbo("1/3", "poly=33", "poly=33", "0.1:0.15:0.7"),
      ccsdsTurbo("1/4", "poly=25/37", "poly=33", "-0.15:0.15:0.45"),
      ccsdsTurbo("1/6", "poly=33/25/37", "poly=33/37", "-0.5:0.15:0.1"),
    ],
  },
  product: {
    title: "Products of extended BCH codes",
    maxFrames: 2e4,
    links: [
      product("(32,26), Chase-Pyndiah", "n=31,k=26", "1.6:0.3:3.1"),
      product("(64,57), Chase-Pyndiah", "n=63,k=57", "2.45:0.15:3.2"),
      product("(64,51), Chase-Pyndiah", "n=63,k=51", "1.8:0.15:2.4"),
      product("(64,51), hard decisions", "n=63,k=51", "3.6:0.3:4.8", "feedback"),
    ],
  },
  ethernet: {
    title: "KP4 outside Hamming (128,120), in the style of IEEE 802.3dj",
    channel: "awgn:modulation=pam4",
    targetBer: 1e-15,
    predict: true,
    links: [3, 4, 6, 12].map(ethernet),
  },
  "ethernet-dfe": {
    title: "KP4 outside Hamming (128,120) behind a DFE, in the style of IEEE 802.3dj",
    channel: "dfe:tap=0.5",
    targetBer: 1e-15,
    predict: true,
    precision: 0.15,
    links: [1, 2, 4].map(behindDfe),
  },
  serdes: {
    title: "KP4 on PAM4 behind a DFE with a tap of 1",
    channel: "dfe:tap=1",
    targetFer: 1e-15,
    predict: true,
    links: [false, true].flatMap((isPrecoded) => [1, 2, 4].map((depth) => serdes(depth, isPrecoded))),
  },
  bursts: {
    title: "Reed-Solomon (255,239) in bursts of 16 bits",
    channel: "burst:length=16",
    links: [
      inBursts(1, "3e-5,6e-5,1.5e-4,4e-4,1e-3,2.5e-3,6e-3"),
      inBursts(2, "4e-4,7e-4,1.2e-3,2e-3,3.5e-3,6e-3"),
      inBursts(4, "1.6e-3,2.2e-3,3e-3,4.2e-3,6e-3"),
      inBursts(16, "2.6e-3,3.2e-3,4e-3,5e-3,6e-3"),
      inBursts(64, "2.6e-3,3.2e-3,4e-3,5e-3,6e-3"),
    ],
  },
  fading: {
    title: "The Tanner code in Rayleigh fades of 64 bits",
    channel: "fading:coherence=64",
    maxFrames: 2e6,
    links: [
      inFades(1, "4:6:34"),
      inFades(4, "4:1.75:12.75"),
      inFades(16, "4:1:9"),
      inFades(64, "3.8:1:7.8"),
      inFades(256, "3.8:1:7.8"),
    ],
  },
};

/** The names of the built-in experiments. */
export const PRESET_NAMES: readonly string[] = Object.keys(PRESETS);

/** A built-in experiment. */
export function presetNamed(name: string): Experiment {
  if (Object.hasOwn(PRESETS, name)) return structuredClone(PRESETS[name]);
  throw new InputError(`There is no preset "${name}". ${suggest(name, PRESET_NAMES)}`);
}
