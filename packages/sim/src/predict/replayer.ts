import type { Random } from "@polarweave/core";
import {
  bitsAt,
  type DecoderOutput,
  LANES,
  loadTileKernel,
  type Pointer,
  type TileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { BoundLink } from "../engine/bound-link.js";
import { allocateOutput } from "../engine/codec.js";
import { loadKernel } from "../engine/kernel.js";
import { Transmitter } from "../engine/transmitter.js";
import type { Kernel } from "../generated/kernel.js";

/** Gives the real decoder random codewords with chosen errors. It sees only their LLRs. */
export class Replayer {
  readonly #transmitter: Transmitter;
  readonly #tiles: TileKernel;
  readonly #kernel: Kernel;
  readonly #llrs: Pointer;
  readonly #decoded: DecoderOutput;
  readonly #counts: Pointer;
  /** The word that is being damaged: the index of its first position in the arena, and its lane as a mask. */
  #row = 0;
  #lane = 0;

  /** `link` is that of the outer code alone. */
  constructor(
    private readonly link: BoundLink,
    private readonly hardLlr: number,
  ) {
    const { arena, outer, words } = link;
    this.#transmitter = new Transmitter(link);
    [this.#tiles, this.#kernel] = [loadTileKernel(arena), loadKernel(arena)];
    this.#llrs = arena.allocateLlrs(outer.n, words);
    this.#decoded = allocateOutput(arena, outer.k, words);
    this.#counts = arena.allocateBits(LANES, words);
  }

  /** Flips a bit of the word that `damage` was called for. */
  readonly flip = (bit: number): void => {
    this.link.arena.words[this.#row + bit] ^= this.#lane;
  };

  /** Returns the wrong message bits of each of `count` words. */
  run(count: number, random: Random, damage: (word: number) => void): Int32Array {
    const { arena, outer, words } = this.link;
    const { messages, frames: codewords } = this.#transmitter;
    const errors = new Int32Array(count);
    for (let first = 0; first < count; first += words) {
      const frames = Math.min(words, count - first);
      this.#transmitter.draw(random);
      for (let frame = 0; frame < frames; frame++) {
        this.#row = bitsAt(codewords, outer.n, frame) / WORD_BYTES;
        this.#lane = 1 << (frame % LANES);
        damage(first + frame);
      }
      this.#tiles.expand(codewords, this.#llrs, tilesFor(frames) * outer.n, this.hardLlr);
      outer.decode(this.#llrs, this.#decoded, frames);
      this.#kernel.countDifferences(messages, this.#decoded.bits, outer.k, frames, this.#counts);
      errors.set(arena.wordsAt(this.#counts, frames), first);
    }
    return errors;
  }
}
