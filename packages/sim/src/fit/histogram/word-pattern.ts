// Where the symbols of a word lie on the channel, and the histogram of its wrong symbols under a chain.
import { InputError, type Layout } from "@polarweave/core";
import type { Chain } from "../chain.js";
import { type CountMatrix, countMatrix, distributionOf, joined } from "../count-matrix.js";
import { identity, power, product, sum } from "../matrices.js";

/** The words of a link, as the channel sees them. */
export interface WordPatterns {
  symbols: number;
  symbolBits: number;
  corrects: number;
  /** For each bit of a symbol, the other bits that are sent between it and the word's next. */
  shapes: number[][];
  /** Each different word, as runs of symbols of one shape, with its share of all words. */
  words: { share: number; runs: { shape: number; count: number }[] }[];
  /** The mean distance between the starts of a word's symbols, in bits. */
  spacing: number;
}

/** For one histogram, in steps over a single symbol. A fit needs tens of thousands of histograms. */
const MOST_WORK = 700;
const WORK_OF_RUN = 8;

const refusal = (cause: string): InputError =>
  new InputError(`${cause} A histogram can be fitted for a regular layout, such as none, block or forney.`);

/** A word of an endless interleaver, which starts after its longest pause around the period. */
function unwrapped(places: Int32Array, period: number): Int32Array {
  const sorted = places.toSorted();
  const pauses = sorted.map((place, i) => place - (sorted[i - 1] ?? sorted[sorted.length - 1] - period));
  const start = sorted[pauses.indexOf(pauses.reduce((a, b) => Math.max(a, b)))];
  return places.map((place) => (place < start ? place + period : place));
}

/** The place on the channel of each bit of each word. */
function placesOf(n: number, layout?: Layout): Int32Array[] {
  const places = new Int32Array(n * (layout?.outerWords ?? 1)).map((_, bit) => bit);
  for (const [place, bit] of layout?.slots.entries() ?? []) if (bit >= 0) places[bit] = place;
  const words = Array.from({ length: places.length / n }, (_, word) => places.subarray(word * n, (word + 1) * n));
  return layout?.cyclic ? words.map((word) => unwrapped(word, layout.slots.length)) : words;
}

export function wordPatternsOf(n: number, symbolBits: number, corrects: number, layout?: Layout): WordPatterns {
  const [symbols, all] = [n / symbolBits, placesOf(n, layout)];
  const [shapes, words] = [new Map<string, number>(), new Map<string, WordPatterns["words"][number]>()];
  let [spacing, work] = [0, 0];
  for (const places of all) {
    const order = [...places.keys()].sort((a, b) => places[a] - places[b]);
    if (order.some((bit, i) => Math.floor(bit / symbolBits) !== Math.floor(order[i - (i % symbolBits)] / symbolBits)))
      throw refusal("This layout mixes the bits of a word's symbols with one another.");
    const skips = order.slice(1).map((bit, i) => places[bit] - places[order[i]] - 1);
    // What follows the last bit is of no account, so the last symbol may as well be like the one before it.
    skips.push(skips.at(-symbolBits) ?? 0);
    const runs: { shape: number; count: number }[] = [];
    for (let first = 0; first < n; first += symbolBits) {
      const key = skips.slice(first, first + symbolBits).join();
      if (!shapes.has(key)) work += Math.log2(2 + skips[first + symbolBits - 1]) / 4;
      const shape = shapes.get(key) ?? shapes.size;
      shapes.set(key, shape);
      if (runs.at(-1)?.shape === shape) runs[runs.length - 1].count++;
      else runs.push({ shape, count: 1 });
    }
    const key = JSON.stringify(runs);
    if (!words.has(key)) work += sum(runs.map(({ count }) => Math.min(count, WORK_OF_RUN)));
    if (work > MOST_WORK) throw refusal("This layout spaces the symbols of its words in too many different ways.");
    words.set(key, { runs, share: (words.get(key)?.share ?? 0) + 1 / all.length });
    spacing += (n + sum(skips)) / symbols / all.length;
  }
  const skipsOf = (key: string): number[] => key.split(",").map(Number);
  return {
    symbols,
    symbolBits,
    corrects,
    shapes: [...shapes.keys()].map(skipsOf),
    words: [...words.values()],
    spacing,
  };
}

/** A symbol that is right, and one that is wrong. The second is added up from its own paths, so a small chance stays exact. */
function symbolOf(chain: Chain, skips: number[], skipping: (bits: number) => Float64Array): CountMatrix {
  let [right, wrong]: Float64Array[] = [identity(chain.states), new Float64Array(chain.states ** 2)];
  for (const skip of skips) {
    const fresh = product(right, chain.wrong);
    wrong = product(wrong, chain.transitions);
    for (let at = 0; at < wrong.length; at++) wrong[at] += fresh[at];
    right = product(right, chain.right);
    if (skip > 0) [right, wrong] = [product(right, skipping(skip)), product(wrong, skipping(skip))];
  }
  return countMatrix(chain.states, right, wrong);
}

/** For each state that a word may start in: the share with 0, 1 ... `corrects` wrong symbols, and last with more. */
export function histogramsOf(chain: Chain, { shapes, words, corrects }: WordPatterns): Float64Array[] {
  const [most, powers] = [corrects + 1, new Map<number, Float64Array>()];
  const skipping = (bits: number): Float64Array => {
    const matrix = powers.get(bits) ?? power(chain.transitions, bits);
    powers.set(bits, matrix);
    return matrix;
  };
  const symbols = shapes.map((skips) => symbolOf(chain, skips, skipping));
  const made = new Map<number, CountMatrix>();
  const runOf = (shape: number, count: number): CountMatrix => {
    if (count === 1) return symbols[shape];
    const [key, half] = [count * shapes.length + shape, count >> 1];
    const run =
      made.get(key) ?? joined(runOf(shape, count - (count % 2 || half)), runOf(shape, count % 2 || half), most);
    made.set(key, run);
    return run;
  };
  const histograms = Array.from(chain.errors, () => new Float64Array(most + 1));
  for (const { share, runs } of words) {
    const word = runs.map(({ shape, count }) => runOf(shape, count)).reduce((a, b) => joined(a, b, most));
    for (const [state, histogram] of histograms.entries()) {
      const chances = distributionOf(word, state, most);
      for (let k = 0; k <= most; k++) histogram[k] += share * chances[k];
    }
  }
  return histograms;
}
