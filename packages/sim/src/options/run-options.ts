// The one table of a run's options. Their types, checks, flags, fields in experiment files and forms on the page follow.

import type { RunSettings } from "../generated/option-types.js";
import { type Field, whole } from "./takes.js";

/** An option of a run. */
export interface RunOption extends Field<keyof RunSettings> {
  /** Its name in the library, if that differs. */
  libraryName?: string;
  group: "budget" | "target" | "limits";
  /** The one command that has it, if both do not. */
  only?: "compare" | "frontier";
  /** Its name in a form, and in a message. */
  label: string;
  noun: string;
}

/** The options of a run, in the order in which help and forms show them. */
export const RUN_OPTIONS: readonly RunOption[] = [
  {
    name: "maxLatency",
    group: "budget",
    only: "frontier",
    takes: "latency",
    placeholder: "BLOCKS|TIME",
    label: "Latency, blocks or time",
    noun: "latency",
    help: "the most blocks that a word may span, or with a bit rate a time such as 80ns",
    doc: 'In blocks, or with `bitRate` a time such as `"80ns"` or `"0.5us"`.',
  },
  {
    name: "maxBuffer",
    group: "budget",
    only: "frontier",
    takes: whole(0),
    placeholder: "BITS",
    label: "Buffer, bits",
    noun: "buffer",
    help: "the most bits that the deinterleaver may hold",
    doc: "In bits.",
  },
  {
    name: "targetBer",
    group: "target",
    takes: "rate",
    placeholder: "X",
    label: "bit error rate",
    noun: "target BER",
    help: "the bit error rate of the verdict",
    usually: "1e-5",
    doc: "The bit error rate of the verdicts. The default is 1e-5.",
  },
  {
    name: "targetFer",
    group: "target",
    takes: "rate",
    placeholder: "X",
    label: "frame error rate",
    noun: "target FER",
    help: "a frame error rate in its place",
    doc: "A frame error rate, in place of `targetBer`.",
  },
  {
    name: "precision",
    group: "target",
    takes: { least: 0.001, most: 10, isWhole: false, unit: "dB" },
    placeholder: "DB",
    label: "Precision, dB",
    noun: "precision",
    help: "search until the verdict is within this, either side",
    usually: "0.05",
    doc: "How narrow a search makes a verdict's interval, in dB either side or that ratio in p. The default is 0.05.",
  },
  {
    name: "predict",
    group: "target",
    takes: "flag",
    label: "Predict far below what can be counted",
    noun: "choice to predict",
    help: "also compute error rates, far below what can be counted",
    doc: "Also computes the error rates, which reaches rates that cannot be counted. A frontier then counts nothing.",
  },
  {
    name: "method",
    group: "target",
    takes: ["exact", "patterns", "splitting"],
    placeholder: "NAME",
    label: "Method of prediction",
    noun: "method",
    help: "predict by exact, patterns or splitting",
    usually: "the first that fits",
    doc: "The method of prediction, which also turns `predict` on. By default a link takes the first that fits it.",
  },
  {
    name: "bitRate",
    group: "target",
    takes: "bitRate",
    placeholder: "RATE",
    label: "Bit rate, b/s",
    noun: "bit rate",
    help: "channel bits a second, such as 106.25G, to give latencies as times",
    doc: "Channel bits a second. With it, curves have `latencySeconds`.",
  },
  {
    name: "minErrors",
    group: "limits",
    only: "compare",
    takes: whole(1),
    placeholder: "N",
    label: "Failed periods",
    noun: "number of errors",
    help: "stop a point after N failed periods",
    usually: "100 in a sweep",
    doc: "A point stops after this many failed periods. The default is 100.",
  },
  {
    name: "maxFrames",
    group: "limits",
    takes: whole(1),
    placeholder: "N",
    label: "Most words",
    noun: "number of frames",
    help: "stop a point after N words",
    usually: "1e9 channel bits, or 1e10 in a search",
    doc: "A point stops after this many words, rounded up to whole batches. Without it a point stops after 1e9 channel bits, and if it had no errors by then, the curve's points on a better channel are skipped. A point that a search adds may have 1e10, and the whole search of a link five times a point's cap.",
  },
  {
    name: "maxBlocks",
    group: "limits",
    takes: whole(1),
    placeholder: "N",
    label: "Most blocks",
    noun: "number of blocks",
    help: "stop a prediction after N blocks",
    usually: "4e9 channel bits",
    doc: "A prediction simulates at most this many blocks. The default is 4e9 channel bits' worth.",
  },
  {
    name: "maxTime",
    libraryName: "maxSeconds",
    group: "limits",
    takes: "duration",
    placeholder: "DURATION",
    label: "Most time",
    noun: "time limit",
    help: "stop the whole run after, say, 90s or 2h",
    doc: "The whole run stops after this many seconds, having shared them among its points. Counts then depend on speed.",
  },
  {
    name: "seed",
    group: "limits",
    takes: whole(0, Number.MAX_SAFE_INTEGER),
    placeholder: "N",
    label: "Seed",
    noun: "seed",
    help: "chooses the random numbers",
    usually: "1",
    doc: "The default is 1.",
  },
];
