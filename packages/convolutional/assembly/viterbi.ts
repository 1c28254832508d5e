// The Viterbi algorithm on one quad, with the whole frame traced back, so that the result is the most likely codeword.
//
// States 2j and 2j + 1 lead to j and j + states / 2: a butterfly. Its decisions are a byte, with a bit for each lane of
// the lower state and then of the upper.
import { item, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import {
  costs,
  Ending,
  EVERY_LANE,
  ending,
  IMPOSSIBLE,
  k,
  knownMask,
  labels,
  outputs,
  priceLabels,
  putQuad,
  singleOut,
  states,
  steps,
} from "./trellis";

/** The metrics are brought back to 0 after this many steps. */
const STEPS_BETWEEN_LEVELLING: i32 = 32;

let metrics: usize = 0;
let nextMetrics: usize = 0;
/** For tail-biting: the least that a path can cost that ends in each state. */
let bounds: usize = 0;
/** Room to take a vector apart. */
let cursors: usize = 0;
let decisions: usize = 0;
/**
 * If every generator taps both ends of the register, a butterfly has just a label and its complement, and this table
 * says where their two costs are. Otherwise it is 0.
 */
let butterflies: usize = 0;

// @inline
function decisionBytes(): usize {
  return states >> 1;
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutViterbi(butterflyTable: usize, start: usize): usize {
  butterflies = butterflyTable;
  metrics = start;
  nextMetrics = metrics + (states << 4);
  bounds = nextMetrics + (states << 4);
  cursors = bounds + (states << 4);
  decisions = cursors + 16;
  return decisions + <usize>steps * decisionBytes();
}

/** Returns the lanes in which the second metric is the lesser, for the lower state and then the upper. */
// @inline
function choices(lowEven: v128, lowOdd: v128, highEven: v128, highOdd: v128): v128 {
  return i16x8.narrow_i32x4_s(f32x4.lt(lowOdd, lowEven), f32x4.lt(highOdd, highEven));
}

/** Runs the second of two butterflies if `isSecond`, and otherwise the first. */
// @inline
function butterfly(from: usize, where: usize, low: usize, high: usize, isSecond: bool): v128 {
  const even = isSecond ? v128.load(from, 32) : v128.load(from);
  const odd = isSecond ? v128.load(from, 48) : v128.load(from, 16);
  const straight = v128.load(isSecond ? load<u32>(where, 8) : load<u32>(where));
  const crossed = v128.load(isSecond ? load<u32>(where, 12) : load<u32>(where, 4));
  const lowEven = f32x4.add(even, straight);
  const lowOdd = f32x4.add(odd, crossed);
  const highEven = f32x4.add(even, crossed);
  const highOdd = f32x4.add(odd, straight);
  v128.store(low + (isSecond ? 16 : 0), f32x4.pmin(lowEven, lowOdd));
  v128.store(high + (isSecond ? 16 : 0), f32x4.pmin(highEven, highOdd));
  return choices(lowEven, lowOdd, highEven, highOdd);
}

// @inline
function twoButterflies(from: usize, where: usize, low: usize, high: usize): i32 {
  const first = butterfly(from, where, low, high, false);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(first, butterfly(from, where, low, high, true)));
}

function symmetricStep(step: i32, out: usize): void {
  priceLabels(step, false);
  let from = metrics;
  let where = butterflies;
  let low = nextMetrics;
  let high = low + (states << 3);
  for (const end = high; low < end; from += 128, where += 32, low += 64, high += 64, out += 4) {
    store<u16>(out, twoButterflies(from, where, low, high));
    store<u16>(out, twoButterflies(from + 64, where + 16, low + 32, high + 32), 2);
  }
}

/** Enters a state by the better of its two branches, and returns the lanes in which that is the odd one. */
// @inline
function enter(state: i32, even: v128, odd: v128): i32 {
  const byEven = f32x4.add(even, v128.load(costs + item(labels, 2 * state)));
  const byOdd = f32x4.add(odd, v128.load(costs + item(labels, 2 * state + 1)));
  v128.store(nextMetrics + (state << 4), f32x4.pmin(byEven, byOdd));
  return i32x4.bitmask(f32x4.lt(byOdd, byEven));
}

function generalStep(step: i32, out: usize): void {
  priceLabels(step, true);
  for (let j = 0, half = states >> 1; j < half; j++) {
    const even = v128.load(metrics + (j << 5));
    const odd = v128.load(metrics + (j << 5), 16);
    store<u8>(out + j, enter(j, even, odd) | (enter(j + half, even, odd) << 4));
  }
}

function leastOf(vectors: usize): v128 {
  let least = all(Infinity);
  for (let state = 0; state < states; state++) least = f32x4.pmin(least, v128.load(vectors + (state << 4)));
  return least;
}

/** For each lane, the first state with the least value. */
function bestOf(vectors: usize): v128 {
  const least = leastOf(vectors);
  let best = i32x4.splat(0);
  for (let state = states - 1; state >= 0; state--) {
    best = v128.bitselect(i32x4.splat(state), best, f32x4.eq(v128.load(vectors + (state << 4)), least));
  }
  return best;
}

function shiftMetrics(by: v128, to: usize): void {
  for (let at: usize = 0; at < (<usize>states) << 4; at += 16)
    v128.store(to + at, f32x4.add(v128.load(metrics + at), by));
}

/** Runs through the frame from the metrics as they are. Returns what levelling has taken off them. */
function forward(): v128 {
  let taken = all(0);
  for (let step = 0, out = decisions; step < steps; step++, out += decisionBytes()) {
    if (butterflies !== 0 && knownMask === 0) symmetricStep(step, out);
    else generalStep(step, out);
    const done = nextMetrics;
    nextMetrics = metrics;
    metrics = done;
    if ((step + 1) % STEPS_BETWEEN_LEVELLING !== 0) continue;
    const least = leastOf(metrics);
    shiftMetrics(f32x4.neg(least), metrics);
    taken = f32x4.add(taken, least);
  }
  return taken;
}

/** The branch by which a lane came to a state. */
// @inline
function branchInto(state: i32, lane: i32, row: usize, half: i32): i32 {
  const decided: i32 = load<u8>(row + (state & (half - 1)));
  return 2 * state + ((decided >> (lane + ((<i32>(state >= half)) << 2))) & 1);
}

/** Follows each lane back from its state in `ends`, writes the messages of `lanes`, and returns where the paths start. */
function traceBack(ends: v128, lanes: i32, message: usize): v128 {
  const half = states >> 1;
  const last = states - 1;
  const shift = outputs + 4;
  let a = i32x4.extract_lane(ends, 0);
  let b = i32x4.extract_lane(ends, 1);
  let c = i32x4.extract_lane(ends, 2);
  let d = i32x4.extract_lane(ends, 3);
  for (let step = steps - 1, row = decisions + <usize>step * half; step >= 0; step--, row -= half) {
    a = branchInto(a & last, 0, row, half);
    b = branchInto(b & last, 1, row, half);
    c = branchInto(c & last, 2, row, half);
    d = branchInto(d & last, 3, row, half);
    const low = (item(labels, a) >> shift) | ((item(labels, b) >> shift) << 1);
    const high = (item(labels, c) >> shift) | ((item(labels, d) >> shift) << 1);
    if (step < k) putQuad(message + (step << 2), low | (high << 2), lanes);
  }
  return v128.and(i32x4(a, b, c, d), i32x4.splat(last));
}

/** Each lane's value at its own state. With `replace`, that value becomes infinite. */
function pick(vectors: usize, chosen: v128, replace: bool): v128 {
  v128.store(cursors, chosen);
  for (let lane = 0; lane < 4; lane++) {
    const at = vectors + (item(cursors, lane) << 4) + (lane << 2);
    setItem(cursors, lane, load<i32>(at));
    if (replace) store<f32>(at, Infinity);
  }
  return v128.load(cursors);
}

/**
 * A pass from every state at once is the answer if its best path bites its tail. Otherwise it bounds what each state
 * could achieve, and those that could beat the best so far get a pass of their own.
 */
function decodeTailBiting(message: usize): void {
  singleOut(metrics, i32x4.splat(0), 0, 0);
  shiftMetrics(forward(), bounds);
  const ends = bestOf(bounds);
  let best = v128.bitselect(leastOf(bounds), all(Infinity), i32x4.eq(traceBack(ends, EVERY_LANE, message), ends));
  while (v128.any_true(f32x4.lt(leastOf(bounds), best))) {
    const starts = bestOf(bounds);
    pick(bounds, starts, true);
    singleOut(metrics, starts, 0, IMPOSSIBLE);
    const taken = forward();
    const cost = f32x4.add(taken, pick(metrics, starts, false));
    const better = i32x4.bitmask(f32x4.lt(cost, best));
    if (better !== 0) traceBack(starts, better, message);
    best = f32x4.pmin(best, cost);
  }
}

/** Decodes the selected quad into its lanes of a tile of messages. */
export function viterbi(message: usize): void {
  if (ending === Ending.TailBiting) {
    decodeTailBiting(message);
    return;
  }
  singleOut(metrics, i32x4.splat(0), 0, IMPOSSIBLE);
  forward();
  traceBack(ending === Ending.Zero ? i32x4.splat(0) : bestOf(metrics), EVERY_LANE, message);
}
