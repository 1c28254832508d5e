import type { CodeShape, Random } from "@polarweave/core";
import type { Replaying } from "../link/blueprint.js";
import { representativesOf } from "./representatives.js";
import { type Share, sharesOf, survey } from "./shares.js";
import { type Node, type Spread, Spreads } from "./spread.js";

/** The errors that the words of a layout meet, when its blocks fail like those of a library. */
export class WordModel {
  /** The mean over the words. A symbol that is split among blocks counts once for each that gets it wrong. */
  readonly spread: Spread;
  readonly #words: { word: number; weight: number; shares: Share[]; root: Node }[];
  /** For each number of errors that has been drawn, the running sum of its chances over the words. */
  readonly #running = new Map<number, Float64Array>();
  /** The word that is being drawn, and the block that has done the most to it. */
  #word = 0;
  #worst = { wrong: 0, block: -1 };

  constructor(
    private readonly study: Replaying,
    private readonly outer: CodeShape,
    private readonly random: Random,
    private readonly flip: (bit: number) => void,
    negligible: number,
  ) {
    const weights = representativesOf(study, outer.n);
    const { words, shapes } = sharesOf(study, outer, weights.keys());
    survey(shapes, study.blockBits, study.library);
    const spreads = new Spreads(study.library.blocks, negligible);
    this.#words = [...words].map(([word, shares]) => {
      shares.sort((a, b) => a.shape.id - b.shape.id);
      return { word, weight: weights.get(word) ?? 1, shares, root: spreads.of(shares) };
    });
    const longest = this.#words.reduce((most, { root }) => Math.max(most, root.high.length, root.seen.length), 0);
    const mean = (kind: keyof Spread): Float64Array => {
      const sum = new Float64Array(longest);
      for (const { root, weight } of this.#words)
        for (const [wrong, chance] of root[kind].entries()) sum[wrong] += (weight * chance) / study.layout.outerWords;
      return sum;
    };
    this.spread = { low: mean("low"), seen: mean("seen"), high: mean("high") };
  }

  /**
   * Flips the bits of a random word that has this many wrong symbols, and returns the library's block that did the most.
   * Draw `i` of `count` takes its word from that share of the words, so that each word stays in the cache for its turn.
   */
  draw(wrong: number, i: number, count: number): number {
    const running = this.#runningFor(wrong);
    const mark = ((i + this.random.float()) / count) * running[running.length - 1];
    let [word, last] = [0, running.length - 1];
    while (word < last) {
      const middle = (word + last) >> 1;
      if (running[middle] > mark) last = middle;
      else word = middle + 1;
    }
    [this.#word, this.#worst] = [this.#words[word].word, { wrong: 0, block: -1 }];
    this.#descend(this.#words[word].root, this.#words[word].shares, 0, wrong);
    return this.#worst.block;
  }

  #runningFor(wrong: number): Float64Array {
    let [running, sum] = [this.#running.get(wrong), 0];
    if (running) return running;
    running = Float64Array.from(this.#words, ({ root, weight }) => {
      sum += weight * (root.seen[wrong] ?? 0);
      return sum;
    });
    this.#running.set(wrong, running);
    return running;
  }

  /** Divides the wrong symbols between the halves of a node, as likely as each division is. */
  #descend(node: Node, shares: Share[], first: number, wrong: number): void {
    if (wrong === 0) return;
    const { seen, halves } = node;
    if (!halves) {
      this.#fill(shares[first], wrong);
      return;
    }
    const a = halves[0];
    const b = halves[1];
    const ofFirst = a.seen;
    const ofSecond = b.seen;
    const most = Math.min(wrong, ofFirst.length - 1);
    let inFirst = 0;
    let left = this.random.float() * seen[wrong];
    for (let i = Math.max(0, wrong - ofSecond.length + 1); i <= most && left >= 0; i++) {
      const chance = ofFirst[i] * ofSecond[wrong - i];
      if (chance > 0) inFirst = i;
      left -= chance;
    }
    this.#descend(a, shares, first, inFirst);
    this.#descend(b, shares, first + a.shares, wrong - inFirst);
  }

  #fill({ shape, start }: Share, wrong: number): void {
    const { library, layout } = this.study;
    const examples = shape.examples[wrong];
    const block = examples[this.random.below(examples.length)];
    if (wrong > this.#worst.wrong) this.#worst = { wrong, block };
    if (shape.pairs.length === 2) {
      this.flip(layout.slots[start + shape.pairs[0]] % this.outer.n);
      return;
    }
    for (let i = library.starts[block]; i < library.starts[block + 1]; i++) {
      const bit = layout.slots[start + library.positions[i]] - this.#word * this.outer.n;
      if (bit >= 0 && bit < this.outer.n) this.flip(bit);
    }
  }
}
