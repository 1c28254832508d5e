// A trellis as the searches for light words need it. Nothing in it depends on an interleaver.
import type { TrellisStructure } from "@polarweave/core/internal";
import { popcount } from "../words.js";

/** More than any weight. */
export const FAR = 1 << 28;

/** A table by step and state has the entry `step * states + state`, for the steps from 0 to k. */
export class WeightedTrellis {
  readonly k: number;
  readonly states: number;
  readonly next: Int32Array;
  readonly bitesTail: boolean;
  /** The ones that are sent on branch b of a step, at `step * 2 * states + b`. */
  readonly weights: Uint8Array;
  /** By step and state, if only zeros follow: the weight that is still sent, with the tail, and the state at step k. */
  readonly rest: Int32Array;
  readonly ends: Int32Array;
  /** What a one at each step adds to the state in which the encoder starts. */
  readonly #starts: Int32Array;

  /** The positions of the codeword in `ignored` add no weight. */
  constructor({ k, next, labels, outputs, positions, bitesTail }: TrellisStructure, ignored: Iterable<number> = []) {
    const [states, steps, isIgnored] = [next.length / 2, positions.length / outputs, new Set(ignored).add(-1)];
    [this.k, this.states, this.next, this.bitesTail] = [k, states, next, bitesTail];
    const weights = new Uint8Array(steps * 2 * states);
    for (let step = 0; step < steps; step++) {
      let sent = 0;
      for (let j = 0; j < outputs; j++) if (!isIgnored.has(positions[step * outputs + j])) sent |= 1 << j;
      for (let branch = 0; branch < 2 * states; branch++)
        weights[step * 2 * states + branch] = popcount(labels[branch] & sent);
    }
    const [rest, ends] = [new Int32Array((steps + 1) * states), new Int32Array((k + 1) * states)];
    if (steps > k) rest.fill(FAR, steps * states + 1);
    for (let state = 0; state < states; state++) ends[k * states + state] = state;
    for (let step = steps - 1; step >= 0; step--) {
      for (let state = 0, at = step * states, after = at + states; state < states; state++, at++) {
        rest[at] = weights[2 * at] + rest[after + next[2 * state]];
        if (step >= k) rest[at] = Math.min(rest[at], weights[2 * at + 1] + rest[after + next[2 * state + 1]]);
        else ends[at] = ends[after + next[2 * state]];
      }
    }
    [this.weights, this.rest, this.ends] = [weights, rest, ends];
    const startFor = new Int32Array(states);
    if (bitesTail) for (let state = 0; state < states; state++) startFor[state ^ ends[state]] = state;
    this.#starts = new Int32Array(k).map((_, step) => startFor[ends[(step + 1) * states + next[1]]]);
  }

  /** The weight that is sent for the message with ones at the first `count` of these ascending steps, or more than `limit`. */
  weightOf(ones: Int32Array, count: number, limit: number = FAR): number {
    const { k, states, next, weights, rest, ends } = this;
    let state = 0;
    let step = 0;
    let weight = 0;
    if (this.bitesTail) for (let i = 0; i < count; i++) state ^= this.#starts[ones[i]];
    for (let i = 0; i < count && weight <= limit; i++) {
      const reached = ends[(k - ones[i] + step) * states + state];
      const at = ones[i] * states + reached;
      weight += rest[step * states + state] - rest[at] + weights[2 * at + 1];
      state = next[2 * reached + 1];
      step = ones[i] + 1;
    }
    return weight + rest[step * states + state];
  }
}

/** Two trellises that encode the same message. A word weighs what both send, and `shared` for each one of its message. */
export interface ParallelTrellises {
  trellises: readonly [outer: WeightedTrellis, inner: WeightedTrellis];
  shared: 0 | 1;
}

/** `positions` says where the message bits lie in each code's word. The inner code's are not sent. */
export function parallelTrellises(
  outer: TrellisStructure,
  inner: TrellisStructure,
  positions: Record<"outer" | "inner", Int32Array>,
): ParallelTrellises {
  // Where some message bits are punctured, the rest count as the outer code's own.
  const shared = positions.outer.includes(-1) ? 0 : 1;
  const trellises = [
    new WeightedTrellis(outer, shared ? positions.outer : []),
    new WeightedTrellis(inner, positions.inner),
  ] as const;
  return { trellises, shared };
}

/** For the outer code and the inner one, the step of the other that takes the message bit of each of its steps. */
export function crossingsOf(permutation: Int32Array): [Int32Array, Int32Array] {
  const inverse = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
  return [inverse, permutation];
}

/** Writes `count` of `ones`, from `first` on and mapped by `crossing`, to `sorted` in ascending order. */
export function sortAcross(ones: Int32Array, count: number, crossing: Int32Array, sorted: Int32Array, first = 0): void {
  for (let i = 0; i < count; i++) {
    const step = crossing[ones[first + i]];
    let at = i;
    for (; at > 0 && sorted[at - 1] > step; at--) sorted[at] = sorted[at - 1];
    sorted[at] = step;
  }
}

/** Takes a word, with the ascending ones of its message in a list that is used again. It returns true to end the search. */
export type Visit = (weight: number, message: Int32Array) => boolean;
