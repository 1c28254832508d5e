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
const MOST_MATCHES = 2 ** 18;

/** The sums of at most `depth` rows of a half. */
function listLength({ k }: Size, depth: number): number {
  const half = Math.ceil(k / 2);
  return 1 + half + (depth > 1 ? (half * (half - 1)) / 2 : 0);
}

const windowOf = (size: Size, depth: number): number =>
  Math.min(Math.floor(Math.log2(listLength(size, depth))), Math.floor((size.n - size.k) / 6));

/** Roughly the operations of a try. */
export function workOfTry(size: Size): number {
  const [{ n, k }, length] = [size, Math.min(LONGEST_LIST, listLength(size, 2))];
  // With few checks the window is short, and many sums match.
  const matches = Math.min(MOST_MATCHES, length ** 2 / 2 ** windowOf(size, 2));
  return (k * k * (n + k)) / 200 + 40 * length + 8 * matches + 40 * n;
}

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

/** Engines do this on 64 bits at a time, with no allocation. */
function addRow(rows: BigInt64Array, to: number, from: number, length: number): void {
  for (let i = 0; i < length; i++) rows[to + i] ^= rows[from + i];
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
  /** The place of each position in that order. */
  readonly #turns: Int32Array;
  /** The row that alone has a one in each column, or -1, and the column of each row. */
  readonly #rowAt: Int32Array;
  readonly #pivots: Int32Array;
  /** For each sum of the left half, its two rows and its bits in a sample of the columns. */
  readonly #pairs: Int32Array;
  readonly #sampled: Int32Array;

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
    this.#turns = new Int32Array(n);
    this.#order = new Int32Array(k).map((_, i) => i);
    [this.#rowAt, this.#pivots] = [new Int32Array(n).fill(-1), new Int32Array(k).fill(-1)];
    const length = Math.min(LONGEST_LIST, listLength(size, 2));
    [this.#pairs, this.#sampled] = [0, 1].map(() => new Int32Array(length));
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
    const [rows, stride, order, pivots, { k }] = [this.#rows, this.#stride, this.#order, this.#pivots, this.size];
    const [wide, columns, turns] = [new BigInt64Array(rows.buffer), this.#columns, this.#turns];
    for (let c = 0; c < columns.length; c++) turns[columns[c]] = c;
    let rank = 0;
    for (let c = 0; c < columns.length && rank < k; c++) {
      const column = columns[c];
      const word = column >> 5;
      const bit = 1 << column;
      // The row whose old pivot comes last is given up, so that the pivots that come soon need no work.
      let at = -1;
      for (let i = rank, latest = -1; i < k; i++) {
        const pivot = pivots[order[i]];
        const turn =
          (pivot < 0 ? columns.length : turns[pivot]) | (((rows[order[i] * stride + word] >>> column) & 1) - 1);
        if (turn <= latest) continue;
        latest = turn;
        at = i;
      }
      if (at < 0) continue;
      const row = order[at];
      order[at] = order[rank];
      order[rank++] = row;
      if (pivots[row] === column) continue;
      if (pivots[row] >= 0) this.#rowAt[pivots[row]] = -1;
      pivots[row] = column;
      this.#rowAt[column] = row;
      for (let other = 0; other < k; other++)
        if (other !== row && rows[other * stride + word] & bit)
          addRow(wide, (other * stride) >> 1, (row * stride) >> 1, stride >> 1);
    }
    return rank;
  }

  /** Each row's bits in some columns outside the information set, which are counted from the last. */
  #sample(from: number, count: number): Int32Array {
    const [rows, stride, { n, k }] = [this.#rows, this.#stride, this.size];
    const bits = new Int32Array(k + 1);
    for (let c = n - 1, taken = -from; c >= 0 && taken < count; c--) {
      const column = this.#columns[c];
      if (this.#rowAt[column] >= 0 || taken++ < 0) continue;
      for (let row = 0; row < k; row++)
        bits[row] = (bits[row] << 1) | ((rows[row * stride + (column >> 5)] >>> column) & 1);
    }
    return bits;
  }

  #match(depth: number, found: Lightest): boolean {
    const [{ n, k }, window, pairs, sampled] = [this.size, windowOf(this.size, depth), this.#pairs, this.#sampled];
    const [keys, samples] = [this.#sample(0, window), this.#sample(window, 32)];
    const [left, right] = [0, 1].map((half) => Int32Array.of(k, ...this.#order.filter((_, i) => i % 2 === half)));
    const seconds = (i: number): number => (depth > 1 && i > 0 ? i : 1);
    // A counting sort of the left half's sums, after which those of a key lie from its start to the next.
    const starts = new Int32Array((1 << window) + 1);
    for (let i = 0; i < left.length; i++)
      for (let j = 0, end = seconds(i); j < end; j++) starts[keys[left[i]] ^ keys[left[j]]]++;
    let matches = 0;
    for (let key = 0; key < starts.length; key++) {
      // The other half has much the same keys.
      matches += starts[key] * starts[key];
      if (key > 0) starts[key] += starts[key - 1];
    }
    if (depth > 1 && matches > 2 * MOST_MATCHES + 4 * pairs.length) return false;
    for (let i = 0; i < left.length; i++) {
      for (let j = 0, end = seconds(i); j < end; j++) {
        const at = --starts[keys[left[i]] ^ keys[left[j]]];
        pairs[at] = (left[i] << 16) | left[j];
        sampled[at] = samples[left[i]] ^ samples[left[j]];
      }
    }
    // A light word has few ones in the sample. One in some 10,000 has more than this, and is left to another try.
    const mean = (found.limit * 32) / Math.max(32, n - k - window);
    const mostSampled = Math.floor(Math.min(found.limit, mean + 3 * Math.sqrt(mean) + 2));
    for (let i = 0; i < right.length; i++) {
      for (let j = 0, end = seconds(i); j < end; j++) {
        const key = keys[right[i]] ^ keys[right[j]];
        const sample = samples[right[i]] ^ samples[right[j]];
        for (let at = starts[key], last = starts[key + 1]; at < last; at++) {
          if (popcount(sample ^ sampled[at]) > mostSampled) continue;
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
