import {
  type Arena,
  type DecoderOutput,
  loadTileKernel,
  type Pointer,
  type TileKernel,
  tilesFor,
} from "@polarweave/core/internal";
import type { Routing } from "../routing.js";
import type { Selection } from "../selection.js";

/** Turns what the inner decoder made of the blocks into LLRs of the words. */
export class Handover {
  /** The input of the outer decoder. */
  readonly llrs: Pointer;
  readonly #words: Pointer;
  readonly #packed: Pointer;
  readonly #tiles: TileKernel;

  constructor(
    arena: Arena,
    private readonly routing: Routing,
    private readonly blocks: DecoderOutput,
    private readonly length: number,
    private readonly hardLlr: number,
  ) {
    this.#tiles = loadTileKernel(arena);
    this.llrs = arena.allocateLlrs(length, routing.words);
    this.#words = blocks.llrs ? arena.allocateLlrs(length, routing.words) : arena.allocateBits(length, routing.words);
    this.#packed = arena.allocateBits(length, routing.words);
  }

  /** Fills `llrs` with every word, or with only the selected ones, packed. */
  run(selection?: Selection): void {
    const { routing, blocks, length } = this;
    if (blocks.llrs) {
      routing.llrsToWords(blocks.llrs, selection ? this.#words : this.llrs);
      selection?.packLlrs(this.#words, this.llrs, length);
      return;
    }
    routing.toWords(blocks.bits, selection ? this.#words : this.#packed);
    selection?.packBits(this.#words, this.#packed, length);
    this.#tiles.expand(this.#packed, this.llrs, tilesFor(selection?.count ?? routing.words) * length, this.hardLlr);
  }
}
