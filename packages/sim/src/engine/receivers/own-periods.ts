import type { Layout } from "@polarweave/core";
import type { BoundLink, Concatenation } from "../bound-link.js";

/**
 * The periods of a batch as a receiver takes them, which are those of the interleaver between the codes. A channel
 * interleaver can put several of them into one period of the link. The first copy in every period is numbered first.
 */
export class OwnPeriods {
  readonly count: number;
  /** How many lie in a period of the link. */
  readonly copies: number;
  /** Of one of them. */
  readonly layout: Layout;
  readonly #periods: number;

  constructor({ periods }: BoundLink, { interleaver: { layout, copies = 1 } }: Concatenation) {
    [this.count, this.copies, this.#periods] = [periods * copies, copies, periods];
    this.layout = {
      outerWords: layout.outerWords / copies,
      slots: layout.slots.subarray(0, layout.slots.length / copies),
    };
  }

  /** The frames of the batch that are the `length` words, or blocks, of a period. */
  framesOf(period: number, length: number): number[] {
    const first = Math.floor(period / this.#periods) * length;
    return Array.from({ length }, (_, i) => (first + i) * this.#periods + (period % this.#periods));
  }

  wordsOf(period: number): number[] {
    return this.framesOf(period, this.layout.outerWords);
  }

  periodOf(word: number): number {
    const periods = this.#periods;
    return Math.floor(word / (periods * this.layout.outerWords)) * periods + (word % periods);
  }
}
