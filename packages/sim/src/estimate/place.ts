import type { Place } from "../generated/result-types.js";

/** Rounds away the dust that decimal steps and changes of axis leave, so that equal points have equal values. */
export const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;

/** The value of the channel's parameter, which is what identifies a point on its curve. */
export const valueAt = (place: Place): number => place.esn0 ?? place.p ?? Number.NaN;

export const placeOf = ({ esn0, ebn0, p }: Place): Place => (p === undefined ? { esn0, ebn0 } : { p });

export type Axis = keyof Place;

/** Sorts places from the worst channel to the best. */
export const byQuality = (a: Place, b: Place): number => (a.esn0 ?? 0) - (b.esn0 ?? 0) || (b.p ?? 0) - (a.p ?? 0);

/** A place in dB, rising with the channel's quality. Error rates follow powers of p, so that is -10 log10(p). */
export const positionOf = (place: Place, axis: Axis = "esn0"): number =>
  place.p === undefined ? (place[axis] ?? 0) : -10 * Math.log10(place.p || Number.MIN_VALUE);

export const probabilityAt = (position: number): number => 10 ** (-position / 10);

/** Such as "Es/N0 = 3 dB". */
export function nameOfPlace({ esn0, p }: Place): string {
  return p === undefined ? `Es/N0 = ${Number(esn0?.toFixed(3))} dB` : `p = ${Number(p.toPrecision(6))}`;
}
