// The paper's Table I. For an information column i, A_i is the information rows of the generator with a 1 in that
// column. The coupling coefficient is P(another bit of A_i is wrong | bit i is wrong).
import { bitsAt, LANES } from "@polarweave/core/internal";
import { binomialInterval } from "../statistics/intervals.js";
import type { Outcome, Probe } from "./probe.js";

export interface CouplingColumn {
  column: number;
  /** A_i, which starts with the column itself. */
  rows: number[];
  /** Frames in which bit i was wrong, and those of them in which another bit of A_i was wrong too. */
  errors: number;
  coupledErrors: number;
  /** Null if bit i was never wrong, or A_i has no other row. */
  coefficient: number | null;
  interval: [number, number] | null;
}

function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Counts errors that occur together, 32 frames at a time. */
export class Coupling implements Probe<void> {
  frames = 0;
  readonly #errors: Float64Array;
  readonly #coupled: Float64Array;
  /** For each pair of watched message positions, the frames in which both were wrong. */
  readonly #joint: Float64Array;
  readonly #own: Int32Array;
  readonly #above: Int32Array;

  /** `indices` are the indices in u of the message positions. Correlations are kept among the `watched` positions. */
  constructor(
    private readonly n: number,
    private readonly indices: readonly number[],
    private readonly watched: readonly number[],
  ) {
    this.#errors = new Float64Array(indices.length);
    this.#coupled = new Float64Array(indices.length);
    this.#joint = new Float64Array(watched.length ** 2);
    this.#own = new Int32Array(n);
    this.#above = new Int32Array(n);
  }

  observe({ chain: { arena, outer, words }, sent, decoded }: Outcome): void {
    for (let first = 0; first < words; first += LANES) {
      const frames = Math.min(LANES, words - first);
      const [before, after] = [sent, decoded].map((bits) => arena.wordsAt(bitsAt(bits, outer.k, first), outer.k));
      this.#add(
        before.map((word, i) => (word ^ after[i]) & (2 ** frames - 1)),
        frames,
      );
    }
  }

  /** `wrong` has a word for each message position, whose bits say in which of `frames` frames it was wrong. */
  #add(wrong: Int32Array, frames: number): void {
    this.frames += frames;
    if (wrong.every((lanes) => lanes === 0)) return;
    const { n, indices, watched } = this;
    const [own, above] = [this.#own, this.#above.fill(0)];
    for (let i = 0; i < indices.length; i++) own[indices[i]] = wrong[i];
    // Row r has a 1 in column i when r has every bit of i. above[i] gathers all such r but i itself.
    for (let bit = 1; bit < n; bit *= 2)
      for (let i = 0; i < n; i++) if (!(i & bit)) above[i] |= above[i | bit] | own[i | bit];
    for (let i = 0; i < indices.length; i++) {
      this.#errors[i] += popcount(wrong[i]);
      this.#coupled[i] += popcount(wrong[i] & above[indices[i]]);
    }
    watched.forEach((position, a) => {
      if (wrong[position] === 0) return;
      for (let b = 0; b < watched.length; b++)
        this.#joint[a * watched.length + b] += popcount(wrong[position] & wrong[watched[b]]);
    });
  }

  columns(): CouplingColumn[] {
    const carriesData = new Set(this.indices);
    return this.indices.map((column, i) => {
      const rows: number[] = [];
      for (let row = column; row < this.n; row = (row + 1) | column) if (carriesData.has(row)) rows.push(row);
      const [errors, coupledErrors] = [this.#errors[i], this.#coupled[i]];
      if (errors === 0 || rows.length === 1)
        return { column, rows, errors, coupledErrors, coefficient: null, interval: null };
      return {
        column,
        rows,
        errors,
        coupledErrors,
        coefficient: coupledErrors / errors,
        interval: binomialInterval(coupledErrors, errors),
      };
    });
  }

  /** Pearson's correlation between the errors of each two watched positions. NaN where one was never wrong. */
  correlations(): number[][] {
    const rates = this.watched.map((position) => this.#errors[position] / this.frames);
    return rates.map((p, a) =>
      rates.map(
        (q, b) => (this.#joint[a * rates.length + b] / this.frames - p * q) / Math.sqrt(p * (1 - p) * q * (1 - q)),
      ),
    );
  }
}
