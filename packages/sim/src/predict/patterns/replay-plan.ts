import type { Layout } from "@polarweave/core";

/** The blocks of a sample that had errors. Block i has them at `positions[starts[i]]` up to `starts[i + 1]`. */
export interface FailedBlocks {
  /** All the blocks of the sample, by class. */
  blocks: number[];
  classes: Int32Array;
  starts: Int32Array;
  positions: Int32Array;
}

/** Asks for the error rates of the outer code, when its words travel in blocks like those of a sample. */
export interface ReplayPlan {
  sample: FailedBlocks;
  layout: Layout;
  /** The slots of a block. */
  blockBits: number;
  /** The class of each block. Those of a class have their padding in the same places. */
  classes?: Int32Array;
  /** The magnitude of the LLRs that the decoder gets. */
  hardLlr: number;
  /** About how many words to decode. */
  replays: number;
}
