// The rules by which a point goes on from the work that it has.
import { InputError } from "@polarweave/core";
import { STREAM_VERSION } from "../link/batching.js";
import { sumCounts } from "../results/counts.js";
import { missingOf } from "../results/job-arrays.js";
import { nameOfPlace } from "../results/point.js";
import { isWhole, overlaps, type Span, sizeOf } from "../results/spans.js";
import type { Place, Segment, Shard } from "../results/types.js";
import type { Limits } from "./limits.js";

/** Batches to work through, and the failed periods that would end that early. */
export interface Stint {
  span: Span;
  failuresWanted: number;
}

/** A plain run goes on from any work. A shard goes on from plain work, and from its own. */
const leadsTo = (shard: Shard, { shard: earlier }: Segment): boolean =>
  isWhole(shard) || isWhole(earlier) || (earlier.count === shard.count && earlier.index === shard.index);

function choose(own: Segment[], { shard, minErrors }: Limits, batchLimit: number): Stint | undefined {
  // A plain run first completes any job array that was merged with gaps, and never goes past one that it cannot.
  const gaps = isWhole(shard) ? missingOf(own) : [];
  if (gaps.length > 0) {
    const span = gaps.find(({ from }) => from < batchLimit);
    return span && { span, failuresWanted: Number.MAX_SAFE_INTEGER };
  }
  const from = Math.max(0, ...own.filter((segment) => leadsTo(shard, segment)).map(({ to }) => to));
  const stint = { span: { shard, from, to: batchLimit }, failuresWanted: minErrors - sumCounts(own).failedPeriods };
  return sizeOf(stint.span) > 0 && stint.failuresWanted > 0 ? stint : undefined;
}

/** What a point has yet to do, if anything. Work from other seeds and streams pools with this run's, and ends nothing. */
export function nextStint(
  work: readonly Segment[],
  limits: Limits,
  batchLimit: number,
  place: Place,
): Stint | undefined {
  const own = work.filter(({ seed, streams }) => seed === limits.seed && streams === STREAM_VERSION);
  const stint = choose(own, limits, batchLimit);
  const rival = stint && own.find((segment) => overlaps(stint.span, segment));
  if (!rival) return stint;
  throw new InputError(
    `The stored work at ${nameOfPlace(place)} is from shard ${rival.shard.index}/${rival.shard.count}, ` +
      "which overlaps this run. Keep the same number of shards, or use another file or another seed.",
  );
}
