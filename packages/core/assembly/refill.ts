// The lanes of an iterative decoder: four of floats, or eight of int16. Each works on a frame of its own, and takes the
// next as soon as that is done. Their state is three arrays of eight: the frame (-1 when idle), its iterations so far,
// and how many of those came after it had settled.
import { item, setItem } from "./lanes";

export const REFILL_BYTES: usize = 96;
export const ALL_LANES: i32 = 15;
export const ALL_INT16_LANES: i32 = 255;
/**
 * Decisions settle before LLRs do: a frame that is right after one iteration has LLRs no larger than one that has
 * failed, and the next decoder cannot tell them apart. So soft output gets this many iterations more. Further ones
 * gain next to nothing, and make the LLRs of a wrong codeword too large to overturn.
 */
export const FORMING_ITERATIONS: i32 = 2;

// @inline
export function emptyLanes(state: usize): void {
  v128.store(state, i32x4.splat(-1));
  v128.store(state, i32x4.splat(-1), 16);
}

// @inline
export function idleLanes(state: usize): i32 {
  return i32x4.bitmask(v128.load(state));
}

/** A mask that is 0 in the lanes that are about to have their first iteration. */
// @inline
export function seasonedLanes(state: usize): v128 {
  return i32x4.ne(v128.load(state, 32), i32x4.splat(0));
}

// @inline
export function idleInt16Lanes(state: usize): i32 {
  return idleLanes(state) | (idleLanes(state + 16) << 4);
}

// @inline
export function seasonedInt16Lanes(state: usize): v128 {
  return i16x8.narrow_i32x4_s(seasonedLanes(state), seasonedLanes(state + 16));
}

// @inline
export function frameIn(state: usize, lane: i32): i32 {
  return item(state, lane);
}

/** Gives a lane a frame, or with -1 none. */
// @inline
export function assignLane(state: usize, lane: i32, frame: i32): void {
  setItem(state, lane, frame);
  setItem(state + 32, lane, 0);
  setItem(state + 64, lane, 0);
}

let iterationsOfAll: f64 = 0;

/** The iterations of all frames since the last call. */
export function takeIterations(): f64 {
  const taken = iterationsOfAll;
  iterationsOfAll = 0;
  return taken;
}

/** Counts an iteration of a lane, and returns how many it has had. */
// @inline
export function countIteration(state: usize, lane: i32): i32 {
  const age = item(state + 32, lane) + 1;
  setItem(state + 32, lane, age);
  iterationsOfAll += 1;
  return age;
}

// @inline
export function extraIterations(state: usize, lane: i32): i32 {
  return item(state + 64, lane);
}

// @inline
export function grantExtraIteration(state: usize, lane: i32): void {
  setItem(state + 64, lane, extraIterations(state, lane) + 1);
}
