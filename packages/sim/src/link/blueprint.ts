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
 * Asks for the error patterns of a single code's frames. With `cell` the frames are not decoded: the channel's hard
 * decisions are cut into pieces of that many bits, each of which counts as a block.
 */
export interface Sampling {
  kind: "sample";
  cell?: number;
}

/** The blocks of a sample that had errors. Block i has them at `positions[starts[i]]` up to `starts[i + 1]`. */
export interface Library {
  /** All the blocks of the sample. */
  blocks: number;
  starts: Int32Array;
  positions: Int32Array;
}

/** Asks for the error rates of the outer code, when its words travel in blocks like those of a library. */
export interface Replaying {
  kind: "replay";
  library: Library;
  layout: Layout;
  /** The slots of a block. */
  blockBits: number;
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
