// How segments of stored work add up, so that every batch is counted once.

import { InputError } from "@polarweave/core";
import { sumCounts } from "../estimate/counts.js";
import { groupBy } from "../estimate/group-by.js";
import type { Segment } from "../generated/result-types.js";
import { dropWhatSetsHold, joinCompleteSets } from "./shard-sets.js";
import { areSiblings, contains, nameOfSpan, nextOf, overlaps, sizeOf } from "./spans.js";

const follows = (next: Segment, last: Segment): boolean =>
  nextOf(last.shard, last.to) === nextOf(last.shard, next.from);

/** Drops repeated and nested ranges of the same shard, and joins those that follow one another. */
function joinWithinShards(work: readonly Segment[]): Segment[] {
  return groupBy(work, ({ shard }) => `${shard.index}/${shard.count}`).flatMap((group) => {
    const joined: Segment[] = [];
    for (const segment of group.sort((a, b) => a.from - b.from || b.to - a.to)) {
      const last = joined.at(-1);
      if (last && contains(last, segment)) continue;
      if (last && follows(segment, last))
        joined.splice(-1, 1, { ...last, ...sumCounts([last, segment]), to: segment.to });
      else joined.push(segment);
    }
    return joined;
  });
}

/** Drops each segment that a larger one holds. Two that share only some batches are refused. */
function keepLargest(work: readonly Segment[]): Segment[] {
  const kept: Segment[] = [];
  for (const segment of work.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    const rivals = kept.filter((other) => !areSiblings(segment, other));
    if (rivals.some((other) => contains(other, segment))) continue;
    const rival = rivals.find((other) => overlaps(segment, other));
    if (rival) {
      throw new InputError(
        `with seed ${segment.seed}, ${nameOfSpan(segment)} overlap ${nameOfSpan(rival)}, and sums cannot be taken apart. ` +
          "Complete the shards so that one range holds the other, or leave one out.",
      );
    }
    kept.push(segment);
  }
  return kept.sort((a, b) => a.from - b.from || a.shard.index - b.shard.index);
}

/** In order. An array that is joined becomes a plain range, which may then join others. */
const RULES = [joinWithinShards, joinCompleteSets, joinWithinShards, dropWhatSetsHold, keepLargest];

/** The same work with every batch counted once. Different seeds and streams have no batch in common. */
export function combineWork(segments: readonly Segment[]): Segment[] {
  const done = segments.filter((segment) => segment.periods > 0);
  if (done.length < 2) return done;
  return groupBy(done, ({ seed, streams }) => `${seed} ${streams}`).flatMap((work) =>
    RULES.reduce((left, rule) => rule(left), work),
  );
}
