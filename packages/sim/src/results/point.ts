import type { LinkDescription } from "../generated/link-types.js";
import { errorRateInterval } from "../statistics/intervals.js";
import { sumCounts } from "./counts.js";
import { missingOf } from "./job-arrays.js";
import type { Place, Point, Segment } from "./types.js";

/** Rounds away the dust that decimal steps and changes of axis leave, so that equal points have equal values. */
export const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;

/** The value of the channel's parameter, which is what identifies a point on its curve. */
export const valueAt = (place: Place): number => place.esn0 ?? place.p ?? Number.NaN;

const placeOf = ({ esn0, ebn0, p }: Place): Place => (p === undefined ? { esn0, ebn0 } : { p });

export function nameOfPlace({ esn0, p }: Place): string {
  return p === undefined ? `Es/N0 = ${Number(esn0?.toFixed(3))} dB` : `p = ${p}`;
}

/** The figures of a point, all of which follow from its work. */
export function summarise(place: Place, work: Segment[], { rounds = 1, memory }: LinkDescription): Point {
  const { periods, failedPeriods, frames, frameErrors, bits, bitErrors, seconds, ...squares } = sumCounts(work);
  // A feedback receiver mostly loses single words, and now and then a whole period. A short run may see only the first.
  const collapse = rounds > 1 && frameErrors > 0 ? frames / periods / frameErrors : 0;
  const interval = (units: number, errors: number, errorsSquared: number): [number, number] =>
    errorRateInterval({
      periods,
      failedPeriods,
      units,
      errors,
      errorsSquared,
      burst: collapse * errors,
      isUneven: memory,
    });
  const missingShards = missingOf(work).map(({ seed, shard }) => ({ seed, ...shard }));
  return {
    ...placeOf(place),
    ...{ periods, failedPeriods, frames, frameErrors, bits, bitErrors },
    fer: frameErrors / frames,
    ber: bitErrors / bits,
    ferInterval: interval(frames, frameErrors, squares.frameErrorsSquared),
    berInterval: interval(bits, bitErrors, squares.bitErrorsSquared),
    seconds,
    work,
    ...(missingShards.length > 0 && { missingShards }),
  };
}
