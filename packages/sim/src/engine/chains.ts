import type { Arena, BatchChannel, Pointer } from "@polarweave/core/internal";
import type { Concatenation } from "../link/blueprint.js";
import type { Codec } from "./adapters.js";
import { Feedback } from "./feedback.js";
import { Handover } from "./handover.js";
import { allocateOutput, Hop, type Lap } from "./hop.js";
import { Routing } from "./routing.js";

/** The way of a batch from its messages to what the receiver makes of them. */
export interface Chain {
  readonly words: number;
  readonly decoded: Pointer;
  run(messages: Pointer, channel: BatchChannel, lap: Lap): void;
}

export function singleChain(arena: Arena, codec: Codec, frames: number): Chain {
  const hop = new Hop(arena, codec, frames);
  return { words: frames, decoded: hop.out.bits, run: (messages, channel, lap) => hop.run(messages, channel, lap) };
}

export function concatenatedChain(
  arena: Arena,
  outer: Codec,
  inner: Codec,
  { layout, soft, hardLlr, rounds }: Concatenation,
  periods: number,
): Chain {
  const routing = new Routing(arena, layout, outer.n, inner.k, periods);
  const { words, blocks } = routing;
  const codewords = arena.allocateBits(outer.n, words);
  const slots = arena.allocateBits(inner.k, blocks);
  const hop = new Hop(arena, inner, blocks, { soft, keepsLlrs: rounds > 1 });
  const handover = new Handover(arena, routing, hop.out, outer.n, hardLlr);
  const decoded = allocateOutput(arena, outer.k, words);
  const feedback = rounds > 1 ? new Feedback(arena, { hop, routing, handover, outer, decoded }, rounds) : undefined;
  return {
    words,
    decoded: decoded.bits,
    run(messages, channel, lap) {
      outer.encode(messages, codewords, words);
      lap("encode");
      routing.toBlocks(codewords, slots);
      lap("interleave");
      hop.run(slots, channel, lap);
      handover.run();
      lap("interleave");
      outer.decode(handover.llrs, decoded, words);
      lap("outer decode");
      feedback?.run();
      lap("feedback");
    },
  };
}
