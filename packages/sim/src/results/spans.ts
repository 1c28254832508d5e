// Sets of batches, and how two of them lie to one another.
import type { Segment, Shard } from "../generated/result-types.js";

export const isWhole = ({ count }: Shard): boolean => count === 1;

/** Some batches of one seed: those of a shard, from `from` up to but not including `to`. */
export type Span = Pick<Segment, "shard" | "from" | "to">;

/** The first batch of a shard from `batch` on. */
export const nextOf = ({ index, count }: Shard, batch: number): number =>
  batch + ((((index - batch) % count) + count) % count);

export const sizeOf = ({ shard, from, to }: Span): number =>
  Math.max(0, Math.ceil((to - nextOf(shard, from)) / shard.count));

const holds = ({ shard, from, to }: Span, batch: number): boolean =>
  batch >= from && batch < to && batch % shard.count === shard.index;

export function contains(outer: Span, inner: Span): boolean {
  const size = sizeOf(inner);
  const first = nextOf(inner.shard, inner.from);
  const isAligned = size === 1 || inner.shard.count % outer.shard.count === 0;
  return isAligned && holds(outer, first) && holds(outer, first + (size - 1) * inner.shard.count);
}

/** Two shards of one job array share no batch. */
export const areSiblings = ({ shard: a }: Span, { shard: b }: Span): boolean =>
  a.count === b.count && a.index !== b.index;

export function overlaps(a: Span, b: Span): boolean {
  const start = nextOf(a.shard, Math.max(a.from, b.from));
  // The remainders of a's batches repeat after b.shard.count of them.
  const end = Math.min(a.to, b.to, start + a.shard.count * b.shard.count);
  for (let batch = start; batch < end; batch += a.shard.count) if (holds(b, batch)) return true;
  return false;
}

export const nameOfSpan = ({ shard, from, to }: Span): string =>
  `batches ${from} to ${to - 1}${isWhole(shard) ? "" : ` of shard ${shard.index}/${shard.count}`}`;
