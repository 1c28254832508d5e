import type { DecoderOutput } from "@polarweave/core/internal";
import type { Lap, Signal } from "../batch/chain.js";

/** Makes messages of what the channel gives. It is built from a Chain, and has no way to what was sent. */
export interface Receiver {
  /** The message of each word of the last batch, and whether it was verified. */
  readonly decoded: DecoderOutput;
  /** The rounds that the periods of the last batch took in all, if it counts them. */
  readonly rounds?: number;
  receive(signal: Signal, lap: Lap): void;
}
