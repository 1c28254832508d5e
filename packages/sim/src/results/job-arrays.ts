// A job array is the shards that one seed was cut into, from one batch on.
import { groupBy } from "../group-by.js";
import { sumCounts } from "./counts.js";
import { isWhole, nextOf, type Span, sizeOf, WHOLE } from "./spans.js";
import type { Segment } from "./types.js";

const arraysIn = (work: readonly Segment[]): Segment[][] =>
  groupBy(work, ({ seed, streams, shard, from }) => `${seed} ${streams} ${shard.count} ${from}`);

const furthestOf = (array: readonly Segment[]): number => array.reduce((most, { to }) => Math.max(most, to), 0);

/** What each shard of an array lacks, to be as far as the furthest. */
function gapsOf(array: readonly Segment[]): Span[] {
  const [[{ from, shard }], to] = [array, furthestOf(array)];
  const reached = new Map(array.map((segment) => [segment.shard.index, segment.to]));
  const spans = Array.from({ length: shard.count }, (_, index) => ({
    shard: { index, count: shard.count },
    from: reached.get(index) ?? from,
    to,
  }));
  return spans.filter((span) => sizeOf(span) > 0);
}

/** The batches that incomplete job arrays lack. */
export function missingOf(work: readonly Segment[]): (Span & Pick<Segment, "seed" | "streams">)[] {
  if (work.length === 1 && isWhole(work[0].shard)) return [];
  return arraysIn(work).flatMap((array) =>
    gapsOf(array).map((gap) => ({ ...gap, seed: array[0].seed, streams: array[0].streams })),
  );
}

/** A complete job array becomes the plain run that it equals. A lone shard stays one, so that it can be continued. */
export function joinCompleteArrays(work: readonly Segment[]): Segment[] {
  return arraysIn(work).flatMap((array) =>
    array.length === 1 || gapsOf(array).length > 0
      ? array
      : { ...array[0], ...sumCounts(array), shard: WHOLE, to: furthestOf(array) },
  );
}

/** Drops a plain range that the shards of an unfinished array hold between them, such as an earlier merge of it. */
export function dropWhatArraysHold(work: readonly Segment[]): Segment[] {
  const arrays = arraysIn(work.filter(({ shard }) => !isWhole(shard)));
  const holds = (array: Segment[], { from, to }: Span): boolean =>
    array[0].from <= from && furthestOf(array) >= to && gapsOf(array).every((gap) => nextOf(gap.shard, gap.from) >= to);
  return work.filter((segment) => !isWhole(segment.shard) || !arrays.some((array) => holds(array, segment)));
}
