import type { CodeShape, Random } from "@polarweave/core";
import { type Distribution, type DistributionNode, Distributions } from "./distribution.js";
import type { ReplayPlan } from "./replay-plan.js";
import { representativesOf } from "./representatives.js";
import { partsOfWords, survey, type WordPart } from "./word-parts.js";

/** The errors that the words of a layout meet, when its blocks fail like those of a sample. */
export class WordModel {
  /** The mean over the words. A symbol that is split among blocks counts once for each that gets it wrong. */
  readonly distribution: Distribution;
  readonly #words: { word: number; weight: number; parts: WordPart[]; root: DistributionNode }[];
  /** For each number of errors that has been drawn, the running sum of its chances over the words. */
  readonly #running = new Map<number, Float64Array>();
  /** The word that is being drawn, and the block that has done the most to it. */
  #word = 0;
  #worst = { wrong: 0, block: -1 };

  constructor(
    private readonly replayPlan: ReplayPlan,
    private readonly outer: CodeShape,
    private readonly random: Random,
    private readonly flip: (bit: number) => void,
    negligible: number,
  ) {
    const weights = representativesOf(replayPlan, outer.n);
    const { words, shapes } = partsOfWords(replayPlan, outer, weights.keys());
    survey(shapes, replayPlan.blockBits, replayPlan.sample);
    const distributions = new Distributions(replayPlan.sample.blocks, negligible);
    this.#words = [...words].map(([word, parts]) => {
      parts.sort((a, b) => a.shape.id - b.shape.id);
      return { word, weight: weights.get(word) ?? 1, parts, root: distributions.of(parts) };
    });
    const longest = this.#words.reduce((most, { root }) => Math.max(most, root.high.length, root.seen.length), 0);
    const mean = (kind: keyof Distribution): Float64Array => {
      const sum = new Float64Array(longest);
      for (const { root, weight } of this.#words)
        for (const [wrong, chance] of root[kind].entries())
          sum[wrong] += (weight * chance) / replayPlan.layout.outerWords;
      return sum;
    };
    this.distribution = { low: mean("low"), seen: mean("seen"), high: mean("high") };
  }

  /**
   * Flips the bits of a random word that has this many wrong symbols, and returns the sample's block that did the most.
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
    this.#divide(this.#words[word].root, this.#words[word].parts, 0, wrong);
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
  #divide(node: DistributionNode, parts: WordPart[], first: number, wrong: number): void {
    if (wrong === 0) return;
    const { seen, halves } = node;
    if (!halves) {
      this.#fill(parts[first], wrong);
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
    this.#divide(a, parts, first, inFirst);
    this.#divide(b, parts, first + a.parts, wrong - inFirst);
  }

  #fill({ shape, start }: WordPart, wrong: number): void {
    const { sample, layout } = this.replayPlan;
    const examples = shape.examples[wrong];
    const block = examples[this.random.below(examples.length)];
    if (wrong > this.#worst.wrong) this.#worst = { wrong, block };
    if (shape.pairs.length === 2) {
      this.flip(layout.slots[start + shape.pairs[0]] % this.outer.n);
      return;
    }
    for (let i = sample.starts[block]; i < sample.starts[block + 1]; i++) {
      const bit = layout.slots[start + sample.positions[i]] - this.#word * this.outer.n;
      if (bit >= 0 && bit < this.outer.n) this.flip(bit);
    }
  }
}
