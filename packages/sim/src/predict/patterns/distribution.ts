// The distribution of a word's wrong symbols: the convolution of those of its parts, since blocks fail independently.

import { binomialInterval } from "../../estimate/intervals.js";
import type { PartShape, WordPart } from "./word-parts.js";

/** The chance of each number of wrong symbols: as sampled, and for the best and worst blocks that fit the sample. */
export interface Distribution {
  low: Float64Array;
  seen: Float64Array;
  high: Float64Array;
}

/** The distribution of some parts: of one, or of two halves. */
export interface DistributionNode extends Distribution {
  id: number;
  parts: number;
  halves?: [DistributionNode, DistributionNode];
}

/** Chances below `negligible` are dropped. */
function convolve(a: Float64Array, b: Float64Array, negligible: number): Float64Array {
  const sum = new Float64Array(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) {
    if (a[i] > negligible) for (let j = 0; j < b.length; j++) sum[i + j] += a[i] * b[j];
  }
  return sum.subarray(0, sum.findLastIndex((chance) => chance > negligible) + 1);
}

/** Builds the distributions of words, and shares the work among those that are alike. */
export class Distributions {
  readonly #nodes = new Map<string, DistributionNode>();
  readonly #intervals = new Map<string, readonly number[]>();

  /** `blocks` is the size of the sample, by class. */
  constructor(
    private readonly blocks: readonly number[],
    private readonly negligible: number,
  ) {}

  of(parts: readonly WordPart[]): DistributionNode {
    if (parts.length === 1) return this.#node(`shape ${parts[0].shape.id}`, () => this.#ofShape(parts[0].shape));
    const middle = parts.length >> 1;
    const [a, b] = [this.of(parts.slice(0, middle)), this.of(parts.slice(middle))];
    return this.#node(`${a.id} ${b.id}`, () => ({
      low: convolve(a.low, b.low, this.negligible),
      seen: convolve(a.seen, b.seen, this.negligible),
      high: convolve(a.high, b.high, this.negligible),
      parts: parts.length,
      halves: [a, b],
    }));
  }

  #node(key: string, make: () => Omit<DistributionNode, "id">): DistributionNode {
    const node = this.#nodes.get(key) ?? this.#numbered(make());
    this.#nodes.set(key, node);
    return node;
  }

  /** All nodes have one shape, which keeps the walk through them quick. */
  #numbered({ low, seen, high, parts, halves }: Omit<DistributionNode, "id">): DistributionNode {
    return { id: this.#nodes.size, low, seen, high, parts, halves };
  }

  /**
   * The bounds put the chance of "this many or more" at an end of its exact interval, for every number at once. So the
   * upper one always has room for a block that gets all its symbols wrong, though the sample holds none.
   */
  #ofShape({ blockClass, counts, symbols }: PartShape): Omit<DistributionNode, "id"> {
    const blocks = this.blocks[blockClass];
    const [low, seen, high] = [0, 1, 2].map(() => new Float64Array(symbols + 1));
    let [atLeast, beyond] = [0, [0, 0, 0]];
    for (let wrong = symbols; wrong >= 0; wrong--) {
      atLeast += counts[wrong];
      const [least, most] = this.#intervalOf(atLeast, blocks);
      const tails = wrong === 0 ? [1, 1, 1] : [least, atLeast / blocks, most];
      [low[wrong], seen[wrong], high[wrong]] = tails.map((tail, i) => Math.max(0, tail - beyond[i]));
      beyond = tails;
    }
    return { low, seen, high, parts: 1 };
  }

  #intervalOf(events: number, blocks: number): readonly number[] {
    const key = `${events} ${blocks}`;
    const interval = this.#intervals.get(key) ?? binomialInterval(events, blocks);
    this.#intervals.set(key, interval);
    return interval;
  }
}
