import {
  type Arena,
  bitsAt,
  type DecoderOutput,
  type KnownBits,
  LANES,
  type Pointer,
  tilesFor,
} from "@polarweave/core/internal";
import { allocateOutput, type Hop } from "./hop.js";
import type { Routing } from "./routing.js";
import { Selection } from "./selection.js";

const EVERY_LANE = -1;

/** Decodes again the blocks that carry part of an open word, with all other words and the padding known. */
export class InnerRetry {
  readonly #wordMask: Pointer;
  readonly #known: KnownBits;
  readonly #selection: Selection;
  readonly #packed: { llrs: Pointer; known: KnownBits; out: DecoderOutput };

  constructor(
    private readonly arena: Arena,
    private readonly hop: Hop,
    private readonly routing: Routing,
    private readonly wordLength: number,
  ) {
    const { n, k } = hop.codec;
    const { words, blocks } = routing;
    const allocateKnown = (): KnownBits => ({
      mask: arena.allocateBits(k, blocks),
      bits: arena.allocateBits(k, blocks),
    });
    this.#wordMask = arena.allocateBits(wordLength, words);
    this.#known = allocateKnown();
    this.#selection = new Selection(arena, blocks);
    const out = allocateOutput(arena, k, blocks, hop.out.llrs !== undefined);
    this.#packed = { llrs: arena.allocateLlrs(n, blocks), known: allocateKnown(), out };
    // Routing never writes to padding, so it stays known, and zero.
    arena.wordsAt(this.#known.mask, tilesFor(blocks) * k).fill(EVERY_LANE);
  }

  /** `codewords` holds the receiver's own view of the words that are not open. Updates the hop's output. */
  run(open: readonly number[], codewords: Pointer): void {
    const { codec, llrs, out } = this.hop;
    const [selection, packed] = [this.#selection, this.#packed];
    this.#markKnown(open);
    this.routing.toBlocks(codewords, this.#known.bits);
    selection.set(this.#blocksWithUnknownBits());
    selection.packLlrs(llrs, packed.llrs, codec.n);
    selection.packBits(this.#known.mask, packed.known.mask, codec.k);
    selection.packBits(this.#known.bits, packed.known.bits, codec.k);
    codec.decode(packed.llrs, packed.out, selection.count, packed.known);
    if (out.llrs && packed.out.llrs) selection.unpackLlrs(packed.out.llrs, out.llrs, codec.k);
    else selection.unpackBits(packed.out.bits, out.bits, codec.k);
  }

  #markKnown(open: readonly number[]): void {
    const { arena, routing, wordLength } = this;
    const lanes = new Int32Array(tilesFor(routing.words)).fill(EVERY_LANE);
    for (const word of open) lanes[Math.floor(word / LANES)] &= ~(1 << (word % LANES));
    const mask = arena.wordsAt(this.#wordMask, lanes.length * wordLength);
    for (const [tile, known] of lanes.entries()) mask.fill(known, tile * wordLength, (tile + 1) * wordLength);
    routing.toBlocks(this.#wordMask, this.#known.mask);
  }

  #blocksWithUnknownBits(): number[] {
    const { k } = this.hop.codec;
    const blocks: number[] = [];
    for (let first = 0; first < this.routing.blocks; first += LANES) {
      const mask = this.arena.wordsAt(bitsAt(this.#known.mask, k, first), k);
      let known = EVERY_LANE;
      for (let i = 0; i < k; i++) known &= mask[i];
      for (let lane = 0; lane < LANES && known !== EVERY_LANE; lane++)
        if (!((known >>> lane) & 1)) blocks.push(first + lane);
    }
    return blocks;
  }
}
