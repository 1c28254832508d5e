import type { Random } from "@polarweave/core";
import { PADDING, type Pointer, readBits, WORD_BYTES } from "@polarweave/core/internal";
import type { BoundLink, Concatenation } from "../engine/bound-link.js";
import { OwnPeriods } from "../engine/receivers/own-periods.js";
import { countLlr, gaussianLlr } from "../estimate/information.js";

/** Reads and writes the LLRs that pass between two soft decoders, knowing the bits that they stand for. */
export class ExchangedBits {
  /** For each lane slot and each slot that is not padding, in order. */
  readonly #bits: number[] = [];

  /** `codewords` are those of the outer code, in a batch. `periods` are the ones that have the lane slots. */
  constructor(
    private readonly link: BoundLink,
    concatenation: Concatenation,
    codewords: Pointer,
    periods: readonly number[],
  ) {
    const [{ arena, outer }, own] = [link, new OwnPeriods(link, concatenation)];
    for (const period of periods) {
      const words = own.wordsOf(period).map((word) => readBits(arena, codewords, outer.n, word));
      for (const bit of own.layout.slots)
        if (bit !== PADDING) this.#bits.push(words[Math.floor(bit / outer.n)][bit % outer.n]);
    }
  }

  /** `offsets` is a table of where each bit's LLR lies in `llrs`. */
  measure(llrs: Pointer, offsets: Pointer, histogram: number[]): void {
    const { floats, words } = this.link.arena;
    for (const [i, bit] of this.#bits.entries())
      countLlr(histogram, bit, floats[(llrs + words[offsets / WORD_BYTES + i]) / WORD_BYTES]);
  }

  /** Puts true Gaussian LLRs of this deviation there. */
  inject(llrs: Pointer, offsets: Pointer, deviation: number, random: Random): void {
    const { floats, words } = this.link.arena;
    for (const [i, bit] of this.#bits.entries())
      floats[(llrs + words[offsets / WORD_BYTES + i]) / WORD_BYTES] = gaussianLlr(bit, deviation, random);
  }
}
