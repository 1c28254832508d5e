import type { Layout } from "@polarweave/core";
import { type Arena, LANES, PADDING, type Pointer, WORD_BYTES } from "@polarweave/core/internal";
import type { Kernel } from "../generated/kernel.js";
import { loadKernel } from "./kernel.js";

/**
 * Applies a layout to a batch. Word w of period q is frame `w * periods + q`, and blocks are numbered likewise, so
 * one slot of all periods is a run of neighbouring lanes and moves as a whole.
 */
export class Routing {
  readonly words: number;
  readonly blocks: number;
  readonly hasPadding: boolean;
  readonly #kernel: Kernel;
  readonly #width: number;
  readonly #count: number;
  readonly #inWords: Pointer;
  readonly #inBlocks: Pointer;

  constructor(
    arena: Arena,
    { outerWords, slots }: Layout,
    wordLength: number,
    readonly blockLength: number,
    readonly periods: number,
  ) {
    this.#kernel = loadKernel(arena);
    this.words = outerWords * periods;
    this.blocks = (slots.length / blockLength) * periods;
    this.hasPadding = slots.length > outerWords * wordLength;
    this.#width = Math.min(periods, LANES);
    this.#count = (this.words * wordLength) / this.#width;
    this.#inWords = arena.allocate(this.#count * WORD_BYTES);
    this.#inBlocks = arena.allocate(this.#count * WORD_BYTES);

    const address = (index: number, length: number, period: number): number => {
      const frame = Math.floor(index / length) * periods + period;
      return (Math.floor(frame / LANES) * length + (index % length)) * LANES + (frame % LANES);
    };
    const [inWords, inBlocks] = [this.#inWords, this.#inBlocks].map((table) => arena.wordsAt(table, this.#count));
    let run = 0;
    slots.forEach((bit, slot) => {
      if (bit === PADDING) return;
      for (let period = 0; period < periods; period += LANES, run++) {
        inWords[run] = address(bit, wordLength, period);
        inBlocks[run] = address(slot, blockLength, period);
      }
    });
  }

  /** Padding slots keep what they hold. */
  toBlocks(words: Pointer, blocks: Pointer): void {
    this.#kernel.moveBits(words, blocks, this.#inWords, this.#inBlocks, this.#count, this.#width);
  }

  toWords(blocks: Pointer, words: Pointer): void {
    this.#kernel.moveBits(blocks, words, this.#inBlocks, this.#inWords, this.#count, this.#width);
  }

  llrsToWords(blocks: Pointer, words: Pointer): void {
    this.#kernel.moveLlrs(blocks, words, this.#inBlocks, this.#inWords, this.#count, this.#width);
  }
}
