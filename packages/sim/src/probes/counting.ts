import { LANES, type Pointer } from "@polarweave/core/internal";
import type { Chain } from "../batch/chain.js";
import { type Kernel, loadKernel } from "../batch/kernel.js";
import { ERROR_FIELDS } from "../results/counts.js";
import type { Outcome, Probe } from "./probe.js";

/** Finds the ERROR_FIELDS of a batch. */
export class Counting implements Probe<number[]> {
  readonly #kernel: Kernel;
  readonly #errorsOfWords: Pointer;
  readonly #sums: Pointer;

  constructor({ arena, words }: Chain) {
    this.#kernel = loadKernel(arena);
    this.#errorsOfWords = arena.allocateBits(LANES, words);
    this.#sums = arena.allocate(ERROR_FIELDS.length * Float64Array.BYTES_PER_ELEMENT);
  }

  observe({ chain: { arena, outer, words, periods }, sent, decoded }: Outcome): number[] {
    this.#kernel.countDifferences(sent, decoded, outer.k, words, this.#errorsOfWords);
    this.#kernel.tally(this.#errorsOfWords, words / periods, periods, this.#sums);
    return [...new Float64Array(arena.memory.buffer, this.#sums, ERROR_FIELDS.length)];
  }
}
