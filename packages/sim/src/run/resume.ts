// The rules by which a point goes on from the work that it has.

import { InputError } from "@polarweave/core";
import { sumCounts } from "../estimate/counts.js";
import { nameOfPlace } from "../estimate/place.js";
import type { Place, Segment, Shard } from "../generated/result-types.js";
import { STREAM_VERSION } from "../link/batching.js";
import type { Limits } from "../options/limits.js";
import { missingOf } from "../results/shard-sets.js";
import { isWhole, overlaps, type Span, sizeOf } from "../results/spans.js";

/** Batches to work through, and the failed periods that would end that early. */
export interface RemainingWork {
  span: Span;
  failuresWanted: number;
}

/** A plain run goes on from any work. A shard goes on from plain work, and from its own. */
const leadsTo = (shard: Shard, { shard: earlier }: Segment): boolean =>
  isWhole(shard) || isWhole(earlier) || (earlier.count === shard.count && earlier.index === shard.index);

function choose(own: Segment[], { shard, minErrors }: Limits, batchLimit: number): RemainingWork | undefined {
  // A plain run first completes any shard set that was merged with gaps, and never goes past one that it cannot.
  const gaps = isWhole(shard) ? missingOf(own) : [];
  if (gaps.length > 0) {
    const span = gaps.find(({ from }) => from < batchLimit);
    return span && { span, failuresWanted: Number.MAX_SAFE_INTEGER };
  }
  const from = Math.max(0, ...own.filter((segment) => leadsTo(shard, segment)).map(({ to }) => to));
  const remaining = { span: { shard, from, to: batchLimit }, failuresWanted: minErrors - sumCounts(own).failedPeriods };
  return sizeOf(remaining.span) > 0 && remaining.failuresWanted > 0 ? remaining : undefined;
}

/** What a point has yet to do, if anything. Work from other seeds and streams pools with this run's, and ends nothing. */
export function remainingWorkOf(
  work: readonly Segment[],
  limits: Limits,
  batchLimit: number,
  place: Place,
): RemainingWork | undefined {
  const own = work.filter(({ seed, streams }) => seed === limits.seed && streams === STREAM_VERSION);
  const remaining = choose(own, limits, batchLimit);
  const rival = remaining && own.find((segment) => overlaps(remaining.span, segment));
  if (!rival) return remaining;
  throw new InputError(
    `The stored work at ${nameOfPlace(place)} is from shard ${rival.shard.index}/${rival.shard.count}, ` +
      "which overlaps this run. Keep the same number of shards, or use another file or another seed.",
  );
}
