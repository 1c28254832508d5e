// The words of a parallel join that are cheap to find, and at great lengths are the lightest. Two ones a multiple of a
// recursive code's period apart bring it back to state 0. Such pairs, in each code by turns, make a chain of message
// bits. It is a light word if it closes, or if its loose ends send little, as they do near the end of a trellis.
import {
  crossingsOf,
  FAR,
  type ParallelTrellises,
  sortAcross,
  type Visit,
  type WeightedTrellis,
} from "./weighted-trellis.js";

/** The gaps between the two ones of a pair that are tried. */
const MOST_GAPS = 24;

interface Side {
  trellis: WeightedTrellis;
  /** What is sent for a single one at each step. */
  singles: Int32Array;
  gaps: number[];
}

function sideOf(trellis: WeightedTrellis): Side {
  const { k, states, next, ends } = trellis;
  const gaps: number[] = [];
  for (let gap = 1; gap < k && gaps.length < MOST_GAPS; gap++)
    if (next[2 * ends[(k - gap + 1) * states + next[1]] + 1] === 0) gaps.push(gap);
  return { trellis, gaps, singles: new Int32Array(k).map((_, step) => trellis.weightOf(Int32Array.of(step), 1)) };
}

/** Build it once for two codes, and use it for any number of permutations. */
export class PairChains {
  /** The greatest weight that is wanted. A visit may lower it. */
  limit = FAR;
  readonly #sides: Side[];
  /** The message bits of the chain. */
  readonly #chain: Int32Array;
  readonly #sorted: Int32Array;
  readonly #identity: Int32Array;
  /** For each code, the step of each message bit, and the message bit of each step. */
  #steps: Int32Array[] = [];
  #bits: Int32Array[] = [];
  #visit: Visit = () => true;

  constructor(
    private readonly join: ParallelTrellises,
    mostOnes = 6,
  ) {
    this.#sides = join.trellises.map(sideOf);
    [this.#chain, this.#sorted] = [new Int32Array(mostOnes), new Int32Array(mostOnes)];
    this.#identity = new Int32Array(join.trellises[0].k).map((_, i) => i);
  }

  /** Visits the chains that start at some message bits, and may visit a word twice. Returns whether it got to the end. */
  search(permutation: Int32Array, limit: number, visit: Visit, from = 0, to: number = permutation.length): boolean {
    [this.limit, this.#visit] = [limit, visit];
    this.#steps = [this.#identity, crossingsOf(permutation)[0]];
    this.#bits = [this.#identity, permutation];
    for (let bit = from; bit < to; bit++) {
      this.#chain[0] = bit;
      for (let side = 0; side < 2; side++) {
        // The first bit is loose in the other code, unless the chain closes there.
        const loose = this.#sides[1 - side].singles[this.#steps[1 - side][bit]];
        if (!this.#extend(1, side, this.join.shared, loose)) return false;
      }
    }
    return true;
  }

  /** The last of `count` bits is still to be paired in the code `side`. */
  #extend(count: number, side: number, weight: number, loose: number): boolean {
    const chain = this.#chain;
    const { trellis, singles, gaps } = this.#sides[side];
    const step = this.#steps[side][chain[count - 1]];
    if (weight + loose + singles[step] <= this.limit && this.#weigh(count)) return false;
    // A chain that must close is found from its lowest bit alone.
    const lowest = weight + loose > this.limit ? chain[0] : 0;
    for (let way = -1; way < 2; way += 2) {
      for (let g = 0; g < gaps.length; g++) {
        const partner = step + way * gaps[g];
        if (partner < 0 || partner >= trellis.k) break;
        const total = weight + pairWeight(trellis, Math.min(step, partner), gaps[g]);
        if (total > this.limit) break;
        const bit = this.#bits[side][partner];
        if (bit === chain[0] && count % 2 === 0 && this.#weigh(count)) return false;
        if (bit < lowest || count === chain.length) continue;
        let at = 0;
        while (at < count && chain[at] !== bit) at++;
        if (at < count) continue;
        chain[count] = bit;
        if (!this.#extend(count + 1, 1 - side, total + this.join.shared, loose)) return false;
      }
    }
    return true;
  }

  #weigh(count: number): boolean {
    let weight = this.join.shared * count;
    for (let side = 1; side >= 0; side--) {
      sortAcross(this.#chain, count, this.#steps[side], this.#sorted);
      weight += this.#sides[side].trellis.weightOf(this.#sorted, count);
    }
    return weight <= this.limit && this.#visit(weight, this.#sorted.subarray(0, count));
  }
}

function pairWeight({ k, states, next, weights, rest, ends }: WeightedTrellis, step: number, gap: number): number {
  const second = (step + gap) * states + ends[(k - gap + 1) * states + next[1]];
  return weights[2 * step * states + 1] + rest[(step + 1) * states + next[1]] - rest[second] + weights[2 * second + 1];
}
