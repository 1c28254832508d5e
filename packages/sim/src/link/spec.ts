import type { Spec } from "@polarweave/core";

/** Numbers, or text: `start:step:stop` with the stop included, a comma list, or one number. */
export type Range = number | string | readonly number[];

/** The points of a curve. Give one of the three. */
export interface Sweep {
  /** Es/N0 in dB. */
  esn0?: Range;
  /** Eb/N0 in dB, where padding and CRC bits cost energy. */
  ebn0?: Range;
  /** The probability of a channel such as `bec` or `bsc`. */
  p?: Range;
}

/** A single `code`, or `outer`, `interleaver` and `inner`. A sweep or a channel given here overrides the run's. */
export interface LinkSpec extends Sweep {
  label?: string;
  code?: Spec;
  outer?: Spec;
  interleaver?: Spec;
  inner?: Spec;
  /** What the inner decoder gives the outer one. The default is `"soft"` where it has soft output. */
  handover?: "hard" | "soft";
  /** Passes of the receiver in all. From the second, words that passed their checks are known bits. The default is 1. */
  rounds?: number;
  channel?: Spec;
  /** The folder against which this link's `file` options are resolved. The default is the working directory. */
  directory?: string;
}
