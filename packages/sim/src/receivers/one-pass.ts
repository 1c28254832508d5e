import type { DecoderOutput } from "@polarweave/core/internal";
import { allocateOutput, type Chain, type Joint, type Lap, type Signal } from "../batch/chain.js";
import { hardLlrFor } from "../link/hard-llr.js";
import { FrontEnd } from "./front-end.js";
import { Handover } from "./handover.js";
import type { Receiver } from "./receiver.js";

/** The paper's receiver: each decoder runs once. */
export class OnePass implements Receiver {
  readonly decoded: DecoderOutput;
  readonly blocks: FrontEnd;
  readonly handover: Handover;

  /** `keepsLlrs` keeps what the channel gave, for later passes. */
  constructor(
    private readonly chain: Chain,
    { routing, settings }: Joint,
    { keepsLlrs = false } = {},
  ) {
    const { arena, outer, words } = chain;
    this.blocks = new FrontEnd(chain, { soft: settings.handover === "soft", keepsLlrs });
    this.handover = new Handover(arena, routing, this.blocks.decoded, outer.n, hardLlrFor(outer));
    this.decoded = allocateOutput(arena, outer.k, words);
  }

  receive(signal: Signal, lap: Lap): void {
    // 1. Decode the blocks.
    this.blocks.receive(signal, lap);
    // 2. Put their bits, or their LLRs, back in the order of the words.
    this.handover.run();
    lap("interleave");
    // 3. Decode the words.
    this.chain.outer.decode(this.handover.llrs, this.decoded, this.chain.words);
    lap("outer decode");
  }
}
