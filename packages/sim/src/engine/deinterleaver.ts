import { type Arena, llrsAt, type Pointer, ROW_BYTES, tilesFor } from "@polarweave/core/internal";
import type { Routing } from "./routing.js";
import type { Signal } from "./signal.js";

/** Undoes a channel interleaver, so that a receiver reads the blocks of the last code as if it had none. */
export class Deinterleaver {
  readonly #frames: Pointer;
  readonly #blocks: Pointer;

  constructor(
    private readonly arena: Arena,
    private readonly routing: Routing,
  ) {
    this.#frames = arena.allocateLlrs(routing.blockLength, routing.blocks);
    this.#blocks = arena.allocateLlrs(routing.blockLength, routing.words);
  }

  /** Any block may need any frame, so the whole batch passes through the channel first. */
  restore(signal: Signal): Signal {
    const { arena, routing } = this;
    signal.read(this.#frames, routing.blocks);
    routing.llrsToWords(this.#frames, this.#blocks);
    let next = 0;
    return {
      read: (llrs, count) => {
        const from = llrsAt(this.#blocks, routing.blockLength, next);
        arena.bytes.copyWithin(llrs, from, from + tilesFor(count) * routing.blockLength * ROW_BYTES);
        next += count;
      },
    };
  }
}
