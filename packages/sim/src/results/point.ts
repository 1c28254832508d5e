import { sumCounts } from "../estimate/counts.js";
import { placeOf } from "../estimate/place.js";
import { ratesOf } from "../estimate/rates.js";
import type { LinkDescription, Place, Point, Segment } from "../generated/result-types.js";
import { POINT_MEASUREMENTS } from "../measure/point-table.js";
import type { Sums } from "../schedule/sums.js";
import { missingOf } from "./shard-sets.js";

function figuresOf(sums: Sums = {}): Partial<Point> {
  const figures = POINT_MEASUREMENTS.map(({ figure }) => [figure.name, figure.of(sums)]);
  return Object.fromEntries(figures.filter(([, value]) => value !== undefined));
}

/** The figures of a point, all of which follow from its work. */
export function summarise(place: Place, work: Segment[], link: LinkDescription): Point {
  const counts = sumCounts(work);
  const { periods, failedPeriods, frames, frameErrors, bits, bitErrors, seconds } = counts;
  const missingShards = missingOf(work).map(({ seed, shard }) => ({ seed, ...shard }));
  return {
    ...placeOf(place),
    ...{ periods, failedPeriods, frames, frameErrors, bits, bitErrors },
    ...ratesOf(counts, link),
    ...(counts.rounds !== undefined && { meanRounds: counts.rounds / periods }),
    ...figuresOf(counts.sums),
    seconds,
    work,
    ...(missingShards.length > 0 && { missingShards }),
  };
}
