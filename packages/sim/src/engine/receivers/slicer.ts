import {
  bitsAt,
  type DecoderOutput,
  LANES,
  loadTileKernel,
  type Pointer,
  type TileKernel,
} from "@polarweave/core/internal";
import type { BoundLink } from "../bound-link.js";
import { allocateOutput } from "../codec.js";
import type { Signal } from "../signal.js";
import type { Receiver } from "./receiver.js";

/** Decodes nothing: it gives the hard decision on each bit that was sent. */
export class Slicer implements Receiver {
  readonly decoded: DecoderOutput;
  readonly #tiles: TileKernel;
  readonly #llrs: Pointer;

  constructor(private readonly link: BoundLink) {
    const { arena, sent } = link;
    this.#tiles = loadTileKernel(arena);
    this.#llrs = arena.allocateLlrs(sent.codec.n, LANES);
    this.decoded = allocateOutput(arena, sent.codec.n, sent.frames);
  }

  receive(signal: Signal): void {
    const { codec, frames } = this.link.sent;
    for (let first = 0; first < frames; first += LANES) {
      signal.read(this.#llrs, Math.min(LANES, frames - first));
      this.#tiles.decide(this.#llrs, bitsAt(this.decoded.bits, codec.n, first), codec.n);
    }
  }
}
