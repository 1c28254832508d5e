import type { Layout } from "@polarweave/core";
import type { PluginStamp } from "../plugins/plugin-set.js";
import type { Settings } from "./fields.js";

export interface Part {
  name: string;
  /** The options as the user gave them. */
  given: Record<string, unknown>;
  prepared?: unknown;
}

/**
 * Asks for the error patterns of the frames that go into the channel. With `cell` the frames are not decoded: the
 * channel's hard decisions are cut into pieces of that many bits, each of which counts as a block.
 */
export interface Sampling {
  kind: "sample";
  cell?: number;
  /** The positions of a frame, in the order in which they fill the cells. */
  order?: Int32Array;
  /** The class of each block of a period. Without them all are of class 0, and a last cell that is short is ignored. */
  classes?: Int32Array;
}

/** The blocks of a sample that had errors. Block i has them at `positions[starts[i]]` up to `starts[i + 1]`. */
export interface Library {
  /** All the blocks of the sample, by class. */
  blocks: number[];
  classes: Int32Array;
  starts: Int32Array;
  positions: Int32Array;
}

/** What makes errors that depend on the data harder to predict for an outer code. */
export interface Dependence {
  /** The share of its bits that are constant, or repeat another. */
  repeatedShare: number;
  /** Its decoder guesses at ties, as the inner one does. */
  hasTies: boolean;
}

/** Asks for the error rates of the outer code, when its words travel in blocks like those of a library. */
export interface Replaying {
  kind: "replay";
  library: Library;
  layout: Layout;
  /** The slots of a block. */
  blockBits: number;
  /** The class of each block. Those of a class have their padding in the same places. */
  classes?: Int32Array;
  dependence?: Dependence;
  /** The magnitude of the LLRs that the decoder gets. */
  hardLlr: number;
  /** About how many words to decode. */
  replays: number;
}

/** All that a worker needs to simulate a link, as data. Whatever is costly to derive, or came from a file, is in it. */
export interface Blueprint {
  /** The outer code, or the only one. */
  outer: Part;
  concatenation?: { inner: Part; layout: Layout; settings: Settings };
  channel: Part;
  periodsPerBatch: number;
  plugins: PluginStamp[];
  /** A step of a prediction, in place of counting errors. */
  study?: Sampling | Replaying;
}
