// The algebra of stored work: which batches a set of segments covers, and how segments add up.
import { InputError } from "@polarweave/core";
import { groupBy } from "../group-by.js";
import { sumCounts } from "./counts.js";
import type { Segment, Shard } from "./types.js";

export const WHOLE: Shard = { index: 0, count: 1 };

/** Some batches of one seed: those of a shard, from `from` up to but not including `to`. */
export type Span = Pick<Segment, "shard" | "from" | "to">;

/** The first batch of a shard from `batch` on. */
export const nextOf = ({ index, count }: Shard, batch: number): number =>
  batch + ((((index - batch) % count) + count) % count);

export const sizeOf = ({ shard, from, to }: Span): number =>
  Math.max(0, Math.ceil((to - nextOf(shard, from)) / shard.count));

const holds = ({ shard, from, to }: Span, batch: number): boolean =>
  batch >= from && batch < to && batch % shard.count === shard.index;

function contains(outer: Span, inner: Span): boolean {
  const size = sizeOf(inner);
  const first = nextOf(inner.shard, inner.from);
  const isAligned = size === 1 || inner.shard.count % outer.shard.count === 0;
  return isAligned && holds(outer, first) && holds(outer, first + (size - 1) * inner.shard.count);
}

export function overlaps(a: Span, b: Span): boolean {
  const start = nextOf(a.shard, Math.max(a.from, b.from));
  // The remainders repeat after b.shard.count steps.
  for (
    let step = 0, batch = start;
    step < b.shard.count && batch < Math.min(a.to, b.to);
    step++, batch += a.shard.count
  ) {
    if (holds(b, batch)) return true;
  }
  return false;
}

/** The shards of one job array. */
const arrayKey = ({ seed, streams, shard, from }: Segment): string => `${seed} ${streams} ${shard.count} ${from}`;

/** What each shard of an array lacks, to be as far as the furthest. */
function gapsOf(array: readonly Segment[]): Span[] {
  const [{ from, shard }] = array;
  const to = array.reduce((most, segment) => Math.max(most, segment.to), from);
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
  if (work.length === 1 && work[0].shard.count === 1) return [];
  return groupBy(work, arrayKey).flatMap((array) =>
    gapsOf(array).map((gap) => ({ ...gap, seed: array[0].seed, streams: array[0].streams })),
  );
}

/** Drops repeated and nested ranges of the same shard, and joins those that follow one another. */
function joinRanges(segments: readonly Segment[]): Segment[] {
  return groupBy(segments, ({ shard }) => `${shard.index}/${shard.count}`).flatMap((group) => {
    const joined: Segment[] = [];
    for (const segment of group.sort((a, b) => a.from - b.from || b.to - a.to)) {
      const last = joined.at(-1);
      if (last && contains(last, segment)) continue;
      if (last && nextOf(last.shard, last.to) === nextOf(last.shard, segment.from)) {
        joined[joined.length - 1] = { ...last, ...sumCounts([last, segment]), to: segment.to };
      } else joined.push(segment);
    }
    return joined;
  });
}

/** A complete job array becomes the plain run that it equals. A lone shard stays one, so that it can be continued. */
function joinShards(segments: readonly Segment[]): Segment[] {
  return groupBy(segments, arrayKey).flatMap((array) => {
    if (array.length === 1 || gapsOf(array).length > 0) return array;
    const to = array.reduce((most, segment) => Math.max(most, segment.to), 0);
    return [{ ...array[0], ...sumCounts(array), shard: WHOLE, to }];
  });
}

/** Drops a plain range that the shards of an unfinished array hold between them, such as an earlier merge of it. */
function dropSuperseded(segments: readonly Segment[]): Segment[] {
  const arrays = groupBy(
    segments.filter(({ shard }) => shard.count > 1),
    arrayKey,
  );
  const covers = (array: Segment[], { from, to }: Segment): boolean =>
    array[0].from <= from &&
    array.some((part) => part.to >= to) &&
    gapsOf(array).every((gap) => nextOf(gap.shard, gap.from) >= to);
  return segments.filter((segment) => segment.shard.count > 1 || !arrays.some((array) => covers(array, segment)));
}

const nameOf = ({ shard, from, to }: Span): string =>
  `batches ${from} to ${to - 1}${shard.count > 1 ? ` of shard ${shard.index}/${shard.count}` : ""}`;

function combineSeed(segments: readonly Segment[]): Segment[] {
  const kept: Segment[] = [];
  for (const segment of dropSuperseded(joinRanges(joinShards(joinRanges(segments)))).sort(
    (a, b) => sizeOf(b) - sizeOf(a),
  )) {
    const isDisjoint = ({ shard }: Span): boolean =>
      shard.count === segment.shard.count && shard.index !== segment.shard.index;
    const rivals = kept.filter((other) => !isDisjoint(other));
    if (rivals.some((other) => contains(other, segment))) continue;
    const rival = rivals.find((other) => overlaps(segment, other));
    if (rival) {
      throw new InputError(
        `with seed ${segment.seed}, ${nameOf(segment)} overlap ${nameOf(rival)}, and sums cannot be taken apart. ` +
          "Complete the shards so that one range holds the other, or leave one out.",
      );
    }
    kept.push(segment);
  }
  return kept.sort((a, b) => a.from - b.from || a.shard.index - b.shard.index);
}

/** The same work with every batch counted once. Ranges that overlap without one holding the other are refused. */
export function combineWork(segments: readonly Segment[]): Segment[] {
  const done = segments.filter((segment) => segment.periods > 0);
  if (done.length < 2) return done;
  return groupBy(done, ({ seed, streams }) => `${seed} ${streams}`).flatMap(combineSeed);
}
