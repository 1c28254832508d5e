import type { LinkDescription } from "../generated/link-types.js";
import { errorRateInterval } from "../statistics/intervals.js";
import { type Counts, sumCounts } from "./counts.js";
import { missingOf } from "./job-arrays.js";
import type { Place, Point, Segment } from "./types.js";

/** Rounds away the dust that decimal steps and changes of axis leave, so that equal points have equal values. */
export const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;

/** The value of the channel's parameter, which is what identifies a point on its curve. */
export const valueAt = (place: Place): number => place.esn0 ?? place.p ?? Number.NaN;

const placeOf = ({ esn0, ebn0, p }: Place): Place => (p === undefined ? { esn0, ebn0 } : { p });

export type Axis = keyof Place;

/** From the worst channel to the best. */
export const byQuality = (a: Place, b: Place): number => (a.esn0 ?? 0) - (b.esn0 ?? 0) || (b.p ?? 0) - (a.p ?? 0);

/** A place in dB, rising with the channel's quality. Error rates follow powers of p, so that is -10 log10(p). */
export const positionOf = (place: Place, axis: Axis = "esn0"): number =>
  place.p === undefined ? (place[axis] ?? 0) : -10 * Math.log10(place.p || Number.MIN_VALUE);

export const probabilityAt = (position: number): number => 10 ** (-position / 10);

export function nameOfPlace({ esn0, p }: Place): string {
  return p === undefined ? `Es/N0 = ${Number(esn0?.toFixed(3))} dB` : `p = ${p}`;
}

/** The two error rates at a place, whether counted or predicted. */
export type Rates = Pick<Point, "fer" | "ber" | "ferInterval" | "berInterval">;

export function ratesOf(counts: Counts, { rounds = 1, memory }: LinkDescription): Rates {
  const { periods, failedPeriods, frames, frameErrors, bits, bitErrors } = counts;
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
  return {
    fer: frameErrors / frames,
    ber: bitErrors / bits,
    ferInterval: interval(frames, frameErrors, counts.frameErrorsSquared),
    berInterval: interval(bits, bitErrors, counts.bitErrorsSquared),
  };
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
    seconds,
    work,
    ...(missingShards.length > 0 && { missingShards }),
  };
}
