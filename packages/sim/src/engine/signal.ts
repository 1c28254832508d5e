import type { Pointer } from "@polarweave/core/internal";

/** What comes out of the channel, in the order of the last code. */
export interface Signal {
  /** Writes the LLRs of the next `count` frames, a whole number of tiles unless they are the last. */
  read(llrs: Pointer, count: number): void;
}
