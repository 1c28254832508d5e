// Every word of a parallel join up to a weight. One of the two codes sends at most half of a word's parity, so each code
// in turn leads a search of its own paths with their parity counted twice. Where many paths share a beginning, the
// Viterbi algorithm bounds what the other code must send for it, as in Garello, Pierleoni and Benedetto, "Computing the
// free distance of turbo codes and serially concatenated codes with interleavers", 2001.
import {
  crossingsOf,
  FAR,
  type ParallelTrellises,
  sortAcross,
  type Visit,
  type WeightedTrellis,
} from "./weighted-trellis.js";

/** By step and state, for paths of the leading code that end well. A path costs twice its parity, and its shared ones. */
interface Outlook {
  start: number;
  /** The least cost of going on with at least one more one, and the least parity of going on at all. */
  cost: Int32Array;
  parity: Int32Array;
  /** The paths that go on at no more than each cost from 0 to the limit. */
  paths: Float32Array;
}

function outlookOf(trellis: WeightedTrellis, shared: number, start: number, limit: number): Outlook {
  const [{ k, states, next, weights, rest, bitesTail }, span] = [trellis, limit + 1];
  const [cost, parity] = [new Int32Array((k + 1) * states).fill(FAR), new Int32Array((k + 1) * states).fill(FAR)];
  const [any, paths] = [cost.slice(), new Float32Array((k + 1) * states * span)];
  for (let state = 0, at = k * states; state < states; state++, at++) {
    if (bitesTail && state !== start) continue;
    [any[at], parity[at]] = [2 * rest[at], rest[at]];
    paths.fill(1, at * span + any[at], (at + 1) * span);
  }
  for (let at = k * states - 1; at >= 0; at--) {
    for (let bit = 0, state = at % states; bit < 2; bit++) {
      const to = at - state + states + next[2 * state + bit];
      const step = 2 * weights[2 * at + bit] + bit * shared;
      any[at] = Math.min(any[at], step + any[to]);
      cost[at] = Math.min(cost[at], step + (bit ? any[to] : cost[to]));
      parity[at] = Math.min(parity[at], weights[2 * at + bit] + parity[to]);
      for (let left = step; left < span; left++) paths[at * span + left] += paths[to * span + left - step];
    }
  }
  return { start, cost, parity, paths };
}

/** The work of weighing a path in the other code, in units of one state of one step of the Viterbi algorithm. */
const WORK_OF_PATH = 24;

/** Build it once for two codes and a limit, and use it for any number of permutations. */
export class BranchAndBound {
  /** The search falls into this many parts: by the leading code, the state that it starts in, and its first one. */
  readonly parts: number;
  /** Operations so far. A search ends early once they pass `mostWork`. */
  work = 0;
  mostWork = Infinity;
  readonly #outlooks: (Outlook | undefined)[] = [];
  readonly #ones: Int32Array;
  readonly #sorted: Int32Array;
  readonly #bits: Uint8Array;
  readonly #metrics: Int32Array;
  #side = 0;
  #crossings: Int32Array[] = [];
  #visit: Visit = () => true;
  #list?: number[][];

  /** With `mostOnes`, it finds only the words whose messages have no more ones than that. */
  constructor(
    private readonly join: ParallelTrellises,
    readonly limit: number,
    private readonly mostOnes = FAR,
  ) {
    const [outer, inner] = join.trellises;
    this.parts = partsOf(outer) + partsOf(inner);
    [this.#ones, this.#sorted, this.#bits] = [
      new Int32Array(outer.k),
      new Int32Array(outer.k),
      new Uint8Array(outer.k),
    ];
    this.#metrics = new Int32Array(2 * Math.max(outer.states, inner.states));
  }

  /** Visits each word of some parts once. Returns whether it got to the end. */
  search(permutation: Int32Array, visit: Visit, from = 0, to: number = this.parts): boolean {
    const { trellises, shared } = this.join;
    [this.#crossings, this.#visit] = [crossingsOf(permutation), visit];
    this.#bits.fill(0);
    for (let part = from; part < to; part++) {
      const side = Number(part >= partsOf(trellises[0]));
      const [trellis, own] = [trellises[side], part - side * partsOf(trellises[0])];
      const { k, states, rest, ends } = trellis;
      const [start, step] = [Math.floor(own / k), own % k];
      if (this.#outlooks[side]?.start !== start) this.#outlooks[side] = outlookOf(trellis, shared, start, this.limit);
      this.#side = side;
      const state = ends[(k - step) * states + start];
      if (!this.#extend(step, step + 1, state, rest[start] - rest[step * states + state], 0)) return false;
    }
    return true;
  }

  /**
   * For each leading code, the paths that a search with `mostOnes` would weigh, whatever the permutation. Each is what that
   * code sends, the count of its ones, and their steps.
   */
  listPaths(): Int32Array[] {
    const lists = [[], []];
    this.#list = lists;
    this.search(new Int32Array(0), () => false);
    this.#list = undefined;
    return lists.map((list) => Int32Array.from(list));
  }

  /** Puts the next one at each step from `from` to before `to`. The path so far has `count` ones and sent `sent`. */
  #extend(from: number, to: number, first: number, sent: number, count: number): boolean {
    const side = this.#side;
    const { shared } = this.join;
    const { k, states, next, weights, rest, ends, bitesTail } = this.join.trellises[side];
    const { start, cost, parity, paths } = this.#outlooks[side] as Outlook;
    // Where both codes send the same, the word belongs to the search that the outer one leads.
    const budget = this.limit - side - shared * count;
    const worthBounding = (k * this.join.trellises[1 - side].states) / WORK_OF_PATH;
    let step = from;
    for (let state = first, own = sent; step < to; step++) {
      const at = step * states + state;
      if (2 * own + cost[at] > budget) break;
      const reached = next[2 * state + 1];
      const after = at - state + states + reached;
      const withOne = own + weights[2 * at + 1];
      const left = budget - shared - 2 * withOne;
      own += weights[2 * at];
      state = next[2 * state];
      const mayEnd = 2 * rest[after] <= left && (!bitesTail || ends[after] === start);
      const goesOn = cost[after] <= left && count + 1 < this.mostOnes;
      if (!mayEnd && !goesOn) continue;
      this.#ones[count] = step;
      if (mayEnd && this.#weigh(count + 1, withOne + rest[after])) return false;
      if (!goesOn) continue;
      this.#bits[step] = 1;
      const isBounded = this.mostOnes === FAR && count > 0 && paths[after * (this.limit + 1) + left] > worthBounding;
      const allowed = this.limit - shared * (count + 1) - withOne - parity[after];
      if ((!isBounded || this.#otherAllows(step, allowed)) && !this.#extend(step + 1, k, reached, withOne, count + 1))
        return false;
      this.#bits[step] = 0;
    }
    this.work += 4 + step - from;
    return this.work <= this.mostWork;
  }

  #weigh(count: number, own: number): boolean {
    const side = this.#side;
    if (this.#list?.[side].push(own, count, ...this.#ones.subarray(0, count))) return false;
    const known = own + this.join.shared * count;
    this.work += WORK_OF_PATH;
    sortAcross(this.#ones, count, this.#crossings[side], this.#sorted);
    const other = this.join.trellises[1 - side].weightOf(this.#sorted, count, this.limit - known);
    if (known + other > this.limit || other < own + side) return false;
    return this.#visit(known + other, (side === 0 ? this.#ones : this.#sorted).subarray(0, count));
  }

  /** Whether the other code has a path within `allowed` that agrees with the message up to step `last` of the leading one. */
  #otherAllows(last: number, allowed: number): boolean {
    const { k, states, next, weights, rest, bitesTail } = this.join.trellises[1 - this.#side];
    const crossing = this.#crossings[1 - this.#side];
    const metrics = this.#metrics.fill(bitesTail ? 0 : FAR);
    const { shared } = this.join;
    let now = 0;
    metrics[0] = 0;
    for (let step = 0; step < k; step++, now = states - now) {
      const then = states - now;
      const isFree = crossing[step] > last;
      const bit = isFree ? 0 : this.#bits[crossing[step]];
      let isAlive = false;
      for (let state = 0; state < states; state++) metrics[then + state] = FAR;
      for (let state = 0; state < states; state++) {
        const metric = metrics[now + state];
        if (metric > allowed) continue;
        isAlive = true;
        const branch = 2 * state + bit;
        const weight = metric + weights[2 * step * states + branch];
        if (weight < metrics[then + next[branch]]) metrics[then + next[branch]] = weight;
        if (!isFree) continue;
        const withOne = metric + shared + weights[2 * step * states + branch + 1];
        if (withOne < metrics[then + next[branch + 1]]) metrics[then + next[branch + 1]] = withOne;
      }
      this.work += states;
      if (!isAlive) return false;
    }
    for (let state = 0; state < states; state++)
      if (metrics[now + state] + rest[k * states + state] <= allowed) return true;
    return false;
  }
}

export const partsOf = ({ k, states, bitesTail }: WeightedTrellis): number => k * (bitesTail ? states : 1);
