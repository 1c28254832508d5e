// The light words of one trellis. The least weight that can follow a state is known exactly, so no branch is followed in vain.
import type { Lightest, Tally } from "../words.js";
import { FAR, type WeightedTrellis } from "./weighted-trellis.js";

/** By step and state, the least weight of going on to a good end, for the paths from one starting state. */
function leastOf({ k, states, next, weights, rest, bitesTail }: WeightedTrellis, start: number): Int32Array {
  const least = new Int32Array((k + 1) * states);
  for (let state = 0, at = k * states; state < states; state++, at++)
    least[at] = bitesTail && state !== start ? FAR : rest[at];
  for (let at = k * states - 1; at >= 0; at--) {
    const state = at % states;
    const after = at - state + states;
    least[at] = Math.min(
      weights[2 * at] + least[after + next[2 * state]],
      weights[2 * at + 1] + least[after + next[2 * state + 1]],
    );
  }
  return least;
}

/** Counts the words from one starting state up to `limit`. Paths of the same state and weight go on together. */
export function countPaths(trellis: WeightedTrellis, start: number, limit: number, tally: Tally): void {
  const [{ k, states, next, weights, rest }, least, span] = [trellis, leastOf(trellis, start), limit + 1];
  let [counts, ones, nextCounts, nextOnes] = [0, 1, 2, 3].map(() => new Float64Array(states * span));
  counts[start * span] = 1;
  for (let step = 0; step < k; step++) {
    for (let branch = 0; branch < 2 * states; branch++) {
      const sent = weights[2 * step * states + branch];
      const most = limit - sent - least[(step + 1) * states + next[branch]];
      for (let weight = 0, from = (branch >> 1) * span, to = next[branch] * span + sent; weight <= most; weight++) {
        nextCounts[to + weight] += counts[from + weight];
        nextOnes[to + weight] += ones[from + weight] + (branch & 1) * counts[from + weight];
      }
    }
    [counts, ones, nextCounts, nextOnes] = [nextCounts, nextOnes, counts.fill(0), ones.fill(0)];
  }
  // The message of zeros is no word.
  if (start === 0) counts[0]--;
  for (const [at, count] of counts.entries())
    if (count > 0) tally.add((at % span) + rest[k * states + Math.floor(at / span)], count, ones[at]);
}

/** Lists the words from one starting state that leave state 0 only once, as far as `found` has use for them. */
export function listPaths(trellis: WeightedTrellis, start: number, found: Lightest): void {
  const [{ k, states, next, weights, rest, ends, bitesTail }, least] = [trellis, leastOf(trellis, start)];
  const extend = (from: number, first: number, sent: number, message: number[]): void => {
    for (let step = from, state = first, weight = sent; step < k; step++) {
      const at = step * states + state;
      if (weight + least[at] > found.limit || (state === 0 && start === 0 && message.length > 0)) return;
      const reached = next[2 * state + 1];
      const after = at - state + states + reached;
      const withOne = weight + weights[2 * at + 1];
      if (withOne + least[after] <= found.limit) {
        const longer = [...message, step];
        if (!bitesTail || ends[after] === start) found.add(withOne + rest[after], longer);
        extend(step + 1, reached, withOne, longer);
      }
      weight += weights[2 * at];
      state = next[2 * state];
    }
  };
  extend(0, start, 0, []);
}
