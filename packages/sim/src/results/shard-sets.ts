// A shard set is the shards that one seed was cut into, from one batch on.

import { sumCounts } from "../estimate/counts.js";
import { groupBy } from "../estimate/group-by.js";
import type { Segment } from "../generated/result-types.js";
import { WHOLE } from "../options/limits.js";
import { isWhole, nextOf, type Span, sizeOf } from "./spans.js";

const setsIn = (work: readonly Segment[]): Segment[][] =>
  groupBy(work, ({ seed, streams, shard, from }) => `${seed} ${streams} ${shard.count} ${from}`);

const furthestOf = (set: readonly Segment[]): number => set.reduce((most, { to }) => Math.max(most, to), 0);

/** What each shard of an set lacks, to be as far as the furthest. */
function gapsOf(set: readonly Segment[]): Span[] {
  const [[{ from, shard }], to] = [set, furthestOf(set)];
  const reached = new Map(set.map((segment) => [segment.shard.index, segment.to]));
  const spans = Array.from({ length: shard.count }, (_, index) => ({
    shard: { index, count: shard.count },
    from: reached.get(index) ?? from,
    to,
  }));
  return spans.filter((span) => sizeOf(span) > 0);
}

/** The batches that incomplete shard sets lack. */
export function missingOf(work: readonly Segment[]): (Span & Pick<Segment, "seed" | "streams">)[] {
  if (work.length === 1 && isWhole(work[0].shard)) return [];
  return setsIn(work).flatMap((set) =>
    gapsOf(set).map((gap) => ({ ...gap, seed: set[0].seed, streams: set[0].streams })),
  );
}

/** A complete shard set becomes the plain run that it equals. A lone shard stays one, so that it can be continued. */
export function joinCompleteSets(work: readonly Segment[]): Segment[] {
  return setsIn(work).flatMap((set) =>
    set.length === 1 || gapsOf(set).length > 0
      ? set
      : { ...set[0], ...sumCounts(set), shard: WHOLE, to: furthestOf(set) },
  );
}

/** Drops a plain range that the shards of an unfinished set hold between them, such as an earlier merge of it. */
export function dropWhatSetsHold(work: readonly Segment[]): Segment[] {
  const sets = setsIn(work.filter(({ shard }) => !isWhole(shard)));
  const holds = (set: Segment[], { from, to }: Span): boolean =>
    set[0].from <= from && furthestOf(set) >= to && gapsOf(set).every((gap) => nextOf(gap.shard, gap.from) >= to);
  return work.filter((segment) => !isWhole(segment.shard) || !sets.some((set) => holds(set, segment)));
}
