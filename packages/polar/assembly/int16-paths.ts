// Up to eight paths of a list decoder, each in a 16-bit lane. A lineage says which lane of an earlier time each path
// descends from, as the byte indices of a swizzle.
import { int16MasksOf, LARGEST_INT16 } from "../../core/assembly/int16";

/** The paths' metrics, less the best one. LARGEST_INT16 is a lane that has no path yet. */
export let metrics: v128 = i16x8.splat(0);
/** LARGEST_INT16 in the lanes beyond the list's size. */
let unused: v128 = i16x8.splat(0);
/** Of the last fork: the lineage, and a mask of the paths that took the costlier branch. */
export let forkLineage: v128 = i16x8.splat(0);
export let turned: v128 = i16x8.splat(0);

// @inline
export function unchanged(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

// @inline
export function inherited(values: v128, lineage: v128): v128 {
  return i8x16.swizzle(values, lineage);
}

/** The least lane, in every lane. */
// @inline
function leastOf(x: v128): v128 {
  const half = i16x8.min_s(x, v128.shuffle<i32>(x, x, 2, 3, 0, 1));
  const quarter = i16x8.min_s(half, v128.shuffle<i32>(half, half, 1, 0, 3, 2));
  return i16x8.min_s(quarter, v128.shuffle<i16>(quarter, quarter, 1, 0, 3, 2, 5, 4, 7, 6));
}

// @inline
function worstOf(x: v128): v128 {
  return v128.not(leastOf(v128.not(v128.andnot(x, unused))));
}

// @inline
function firstLane(mask: v128): i32 {
  return ctz(i8x16.bitmask(mask)) >> 1;
}

/** The lineage in which every path descends from the first lane of `mask`. */
// @inline
function firstLineage(mask: v128): v128 {
  const indices: i32 = firstLane(mask) * 0x0202 + 0x0100;
  return i16x8.splat(<i16>indices);
}

export function startPaths(listSize: i32): void {
  unused = v128.andnot(i16x8.splat(LARGEST_INT16), int16MasksOf((1 << listSize) - 1));
  metrics = i16x8.replace_lane(i16x8.splat(LARGEST_INT16), 0, 0);
}

/** Adds costs, each cut to half the range so that the best path always survives. */
// @inline
export function charge(costs: v128): void {
  const charged = i16x8.add_sat_s(metrics, i16x8.min_u(costs, i16x8.splat(LARGEST_INT16 >> 1)));
  const isFull = i16x8.eq(charged, i16x8.splat(LARGEST_INT16));
  metrics = v128.bitselect(charged, i16x8.sub(charged, leastOf(charged)), isFull);
}

/** The same for 32-bit costs, of which only the differences between paths need fit. */
// @inline
export function chargeWide(low: v128, high: v128): void {
  const isEmpty = i16x8.eq(metrics, i16x8.splat(LARGEST_INT16));
  const lows = v128.or(low, i32x4.extend_low_i16x8_s(isEmpty));
  const highs = v128.or(high, i32x4.extend_high_i16x8_s(isEmpty));
  let least = i32x4.min_u(lows, highs);
  least = i32x4.min_u(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1));
  least = i32x4.min_u(least, v128.shuffle<i32>(least, least, 1, 0, 3, 2));
  charge(i16x8.narrow_i32x4_s(i32x4.sub(low, least), i32x4.sub(high, least)));
}

/**
 * Each path may also turn another way, at this further cost. Such branches replace the worst paths for as long as
 * they are better. Returns whether any did.
 */
// @inline
export function fork(costs: v128): bool {
  let kept = metrics;
  let branches = i16x8.add_sat_s(kept, costs);
  let best = leastOf(branches);
  let worst = worstOf(kept);
  if (!v128.any_true(i16x8.lt_s(best, worst))) return false;
  let lineage = unchanged();
  let taken = i16x8.splat(0);
  do {
    const parent = firstLineage(i16x8.eq(branches, best));
    const isLoser = i16x8.eq(firstLineage(i16x8.eq(v128.andnot(kept, unused), worst)), unchanged());
    kept = v128.bitselect(best, kept, isLoser);
    lineage = v128.bitselect(parent, lineage, isLoser);
    taken = v128.or(taken, isLoser);
    branches = v128.or(branches, i16x8.shr_u(i16x8.eq(parent, unchanged()), 1));
    best = leastOf(branches);
    worst = worstOf(kept);
  } while (v128.any_true(i16x8.lt_s(best, worst)));
  metrics = kept;
  forkLineage = lineage;
  turned = taken;
  return true;
}

/** Removes the best path, and returns its lane. Once all are gone, it returns -1. */
export function takeBest(): i32 {
  const best = leastOf(metrics);
  if (i16x8.extract_lane_s(best, 0) === LARGEST_INT16) return -1;
  const lane = firstLane(i16x8.eq(metrics, best));
  metrics = v128.or(metrics, i16x8.shr_u(int16MasksOf(1 << lane), 1));
  return lane;
}
