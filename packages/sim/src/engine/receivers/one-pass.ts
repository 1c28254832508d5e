import type { DecoderOutput } from "@polarweave/core/internal";
import { hardLlrFor } from "../../link/hard-llr.js";
import type { BoundLink, Concatenation } from "../bound-link.js";
import { allocateOutput } from "../codec.js";
import type { Monitor } from "../monitor.js";
import type { Signal } from "../signal.js";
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
    private readonly link: BoundLink,
    { interleaver: { routing }, settings }: Concatenation,
    { keepsLlrs = false } = {},
  ) {
    const { arena, outer, words } = link;
    this.blocks = new FrontEnd(link, { soft: settings.handover === "soft", keepsLlrs });
    this.handover = new Handover(arena, routing, this.blocks.decoded, outer.n, hardLlrFor(outer));
    this.decoded = allocateOutput(arena, outer.k, words);
  }

  receive(signal: Signal, monitor: Monitor): void {
    // 1. Decode the blocks.
    this.blocks.receive(signal, monitor);
    // 2. Put their bits, or their LLRs, back in the order of the words.
    this.handover.run();
    monitor.lap?.("interleave");
    monitor.onWords?.(this.handover.llrs, 0, this.link.words);
    // 3. Decode the words.
    this.link.outer.decode(this.handover.llrs, this.decoded, this.link.words);
    monitor.lap?.("outer decode");
  }
}
