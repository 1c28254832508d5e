// Stern, "A method for finding codewords of small weight", 1988. A try draws an information set and cuts it in two
// halves. It finds the words that have at most `depth` ones in each half, and none in a window of other positions.
import type { Random } from "@polarweave/core";
import { shuffle } from "@polarweave/core/internal";
import { type Lightest, onesOf, popcount } from "./words.js";

export interface Size {
  n: number;
  k: number;
}

const LONGEST_LIST = 2 ** 20;

/** The sums of at most `depth` rows of a half. */
function listLength({ k }: Size, depth: number): number {
  const half = Math.ceil(k / 2);
  return 1 + half + (depth > 1 ? (half * (half - 1)) / 2 : 0);
}

const windowOf = (size: Size, depth: number): number =>
  Math.min(Math.floor(Math.log2(listLength(size, depth))), Math.floor((size.n - size.k) / 6));

/** Roughly the operations of a try. */
export const workOfTry = (size: Size): number =>
  (size.k * size.k * (size.n + size.k)) / 100 + 60 * Math.min(LONGEST_LIST, listLength(size, 2)) + 40 * size.n;

/** The chance that a try finds a given word, if all sets of k positions are equally likely. */
export function chanceOfTry(size: Size, depth: number, weight: number): number {
  const logChoose = (n: number, r: number): number => {
    let sum = r < 0 || r > n ? -Infinity : 0;
    for (let i = 0; i < r && r <= n; i++) sum += Math.log((n - i) / (i + 1));
    return sum;
  };
  const [{ n, k }, window] = [size, windowOf(size, depth)];
  let chance = 0;
  for (let a = 0; a <= depth; a++) {
    for (let b = a === 0 ? 1 : 0; b <= depth; b++) {
      const outside = logChoose(n - k - (a + b > 1 ? window : 0), weight - a - b);
      chance += Math.exp(logChoose((k + 1) >> 1, a) + logChoose(k >> 1, b) + outside - logChoose(n, weight));
    }
  }
  return Math.min(1, chance);
}

export class SternSearch {
  /** The messages that are sent as zeros, of which these are a basis. */
  readonly unsent: number[][];
  readonly #rows: Int32Array;
  readonly #width: number;
  readonly #stride: number;
  /** The positions in the order of this try, and the rows in the order of their pivots. */
  readonly #columns: Int32Array;
  readonly #order: Int32Array;
  /** The row that alone has a one in each column, or -1, and the column of each row. */
  readonly #rowAt: Int32Array;
  readonly #pivots: Int32Array;
  readonly #heads: Int32Array;
  readonly #links: Int32Array;
  readonly #pairs: Int32Array;

  constructor(
    private readonly size: Size,
    { rows, width, stride }: { rows: Int32Array; width: number; stride: number },
  ) {
    const { n, k } = size;
    // Row k is zero, and stands for no row.
    this.#rows = new Int32Array((k + 1) * stride);
    this.#rows.set(rows);
    [this.#width, this.#stride] = [width, stride];
    this.#columns = new Int32Array(n).map((_, i) => i);
    this.#order = new Int32Array(k).map((_, i) => i);
    [this.#rowAt, this.#pivots] = [new Int32Array(n).fill(-1), new Int32Array(k).fill(-1)];
    const length = Math.min(LONGEST_LIST, listLength(size, 2));
    [this.#heads, this.#links, this.#pairs] = [0, 1, 2].map(() => new Int32Array(length));
    this.unsent = Array.from(this.#order.subarray(this.#reduce()), (row) => this.#messageOf([row]));
  }

  /** Gives `found` each word once, and returns the depth, which is 1 where 2 would match too many sums. */
  try(random: Random, found: Lightest): number {
    const { n, k } = this.size;
    for (let i = 0; i < n; i++) this.#columns[i] = i;
    shuffle(this.#columns, random);
    this.#reduce();
    for (const row of this.#order) this.#weigh(row, k, k, k, found);
    const depth = listLength(this.size, 2) <= LONGEST_LIST && this.#match(2, found) ? 2 : 1;
    if (depth === 1) this.#match(1, found);
    return depth;
  }

  /** Gauss-Jordan elimination on the first independent columns. Its result does not depend on earlier tries. */
  #reduce(): number {
    const [rows, stride, order, { k }] = [this.#rows, this.#stride, this.#order, this.size];
    let rank = 0;
    for (let c = 0; c < this.#columns.length && rank < k; c++) {
      const column = this.#columns[c];
      const word = column >> 5;
      const bit = 1 << column;
      let at = rank;
      while (at < k && !(rows[order[at] * stride + word] & bit)) at++;
      if (at === k) continue;
      const row = order[at];
      order[at] = order[rank];
      order[rank++] = row;
      if (this.#rowAt[column] === row) continue;
      if (this.#pivots[row] >= 0) this.#rowAt[this.#pivots[row]] = -1;
      this.#pivots[row] = column;
      this.#rowAt[column] = row;
      for (let other = 0, from = row * stride; other < k * stride; other += stride)
        if (other !== from && rows[other + word] & bit)
          for (let i = 0; i < stride; i++) rows[other + i] ^= rows[from + i];
    }
    return rank;
  }

  /** The bits of each row in the window, which is the last columns outside the information set. */
  #keys(window: number): Int32Array {
    const keys = new Int32Array(this.size.k + 1);
    for (let c = this.size.n - 1, taken = 0; taken < window; c--) {
      const column = this.#columns[c];
      if (this.#rowAt[column] >= 0) continue;
      for (let row = 0; row < this.size.k; row++)
        keys[row] |= ((this.#rows[row * this.#stride + (column >> 5)] >>> column) & 1) << taken;
      taken++;
    }
    return keys;
  }

  #match(depth: number, found: Lightest): boolean {
    const [{ k }, window, links, pairs] = [this.size, windowOf(this.size, depth), this.#links, this.#pairs];
    const [keys, heads] = [this.#keys(window), this.#heads.fill(-1, 0, 1 << window)];
    const [left, right] = [0, 1].map((half) => Int32Array.of(k, ...this.#order.filter((_, i) => i % 2 === half)));
    const sizes = new Int32Array(1 << window);
    const seconds = (i: number): number => (depth > 1 && i > 0 ? i : 1);
    let [length, matches] = [0, 0];
    for (let i = 0; i < left.length; i++) {
      for (let j = 0, end = seconds(i); j < end; j++) {
        const key = keys[left[i]] ^ keys[left[j]];
        pairs[length] = (left[i] << 16) | left[j];
        links[length] = heads[key];
        heads[key] = length++;
        sizes[key]++;
      }
    }
    // The other half has much the same keys.
    for (let key = 0; key < sizes.length; key++) matches += sizes[key] * sizes[key];
    if (depth > 1 && matches > workOfTry(this.size) / 4) return false;
    for (let i = 0; i < right.length; i++) {
      for (let j = 0, end = seconds(i); j < end; j++) {
        for (let at = heads[keys[right[i]] ^ keys[right[j]]]; at >= 0; at = links[at]) {
          const a = pairs[at] >> 16;
          const b = pairs[at] & 0xffff;
          const isSeveral = b < k || j > 0 || (a < k && i > 0);
          if (isSeveral) this.#weigh(a, b, right[i], right[j], found);
        }
      }
    }
    return true;
  }

  #weigh(a: number, b: number, c: number, d: number, found: Lightest): void {
    const rows = this.#rows;
    const stride = this.#stride;
    const { limit } = found;
    let weight = 0;
    for (let i = 0; i < this.#width && weight <= limit; i++)
      weight += popcount(rows[a * stride + i] ^ rows[b * stride + i] ^ rows[c * stride + i] ^ rows[d * stride + i]);
    if (weight <= limit) found.add(weight, this.#messageOf([a, b, c, d]));
  }

  #messageOf(summed: number[]): number[] {
    const message = new Int32Array(this.#stride - this.#width);
    for (const row of summed)
      for (let i = 0; i < message.length; i++) message[i] ^= this.#rows[row * this.#stride + this.#width + i];
    return onesOf(message);
  }
}
