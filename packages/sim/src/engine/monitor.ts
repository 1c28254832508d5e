import type { Pointer } from "@polarweave/core/internal";

export type Step = "source" | "encode" | "interleave" | "channel" | "decode" | "outer decode" | "feedback" | "count";

/** Hears how a batch goes, and answers nothing. So a receiver learns nothing from it of what was sent. */
export interface Monitor {
  /** Called as each step ends, for profiling. */
  lap?(step: Step): void;
  /** The channel's LLRs of `count` frames of the last code from `first`, which starts a tile. Any channel interleaver is undone. */
  onSignal?(llrs: Pointer, first: number, count: number): void;
  /** The LLRs that the outer decoder is first given, for `count` words from `first`, which starts a tile. */
  onWords?(llrs: Pointer, first: number, count: number): void;
  /** The batch is decoded, in so many rounds over all its periods if the receiver counts them. */
  onDecoded?(rounds: number | undefined): void;
}
