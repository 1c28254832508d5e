// The Viterbi algorithm as in viterbi.ts, on 16-bit metrics of eight lanes, for frames that start in state 0. The
// decisions of a butterfly are a byte for the lower state and one for the upper.

import { int16MasksOf, LARGEST_INT16, negated, rounderFor, toInt16 } from "../../core/assembly/int16";
import { item, ROW_BYTES } from "../../core/assembly/lanes";
import { costs, Ending, ending, k, labels, outputs, positions, states, steps } from "./trellis";

/** The bits after the point. A path that is 1,024 behind the best counts as impossible. */
const FRACTION: i32 = 5;
const STEPS_BETWEEN_LEVELLING: i32 = 16;

let metrics: usize = 0;
let nextMetrics: usize = 0;
let decisions: usize = 0;
let butterflies: usize = 0;

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutInt16Viterbi(butterflyTable: usize, start: usize): usize {
  butterflies = butterflyTable;
  metrics = start;
  nextMetrics = metrics + (states << 4);
  decisions = nextMetrics + (states << 4);
  return decisions + <usize>steps * states;
}

/** Doubles the table of costs, which has `bytes` bytes, for one more bit of the label. */
// @inline
function addBit(bytes: usize, ofZero: v128, ofOne: v128): void {
  for (let at = costs, end = at + bytes; at < end; at += 16) {
    const rest = v128.load(at);
    v128.store(at, i16x8.add_sat_s(rest, ofZero));
    v128.store(at + bytes, i16x8.add_sat_s(rest, ofOne));
  }
}

/** Prices the labels whose message bit is 0, and returns their bytes. */
// @inline
function priceOutputs(llrs: usize, step: i32): usize {
  const zero = i16x8.splat(0);
  let bytes: usize = 16;
  v128.store(costs, zero);
  for (let j = 0; j < outputs; j++, bytes <<= 1) {
    const position = item(positions, step * outputs + j);
    const llr = position < 0 ? zero : toInt16(llrs + <usize>position * ROW_BYTES, rounderFor(FRACTION));
    addBit(bytes, i16x8.max_s(negated(llr), zero), i16x8.max_s(llr, zero));
  }
  return bytes;
}

/** `a` to `d` are the costs of the branches from the even and the odd state, to the lower and then to the upper. */
// @inline
function butterfly(from: usize, low: usize, high: usize, out: usize, a: v128, b: v128, c: v128, d: v128): void {
  const even = v128.load(from);
  const odd = v128.load(from + 16);
  const lowEven = i16x8.add_sat_s(even, a);
  const lowOdd = i16x8.add_sat_s(odd, b);
  const highEven = i16x8.add_sat_s(even, c);
  const highOdd = i16x8.add_sat_s(odd, d);
  v128.store(low, i16x8.min_s(lowEven, lowOdd));
  v128.store(high, i16x8.min_s(highEven, highOdd));
  store<u16>(out, i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.gt_s(lowEven, lowOdd), i16x8.gt_s(highEven, highOdd))));
}

// @inline
function symmetricButterfly(from: usize, where: usize, low: usize, high: usize, out: usize, j: i32): void {
  const straight = v128.load(load<u32>(where + (j << 3)));
  const crossed = v128.load(load<u32>(where + (j << 3), 4));
  butterfly(from + (j << 5), low + (j << 4), high + (j << 4), out + (j << 1), straight, crossed, crossed, straight);
}

function symmetricStep(out: usize): void {
  let from = metrics;
  let where = butterflies;
  let low = nextMetrics;
  let high = low + (states << 3);
  for (const end = high; low < end; from += 128, where += 32, low += 64, high += 64, out += 8) {
    symmetricButterfly(from, where, low, high, out, 0);
    symmetricButterfly(from, where, low, high, out, 1);
    symmetricButterfly(from, where, low, high, out, 2);
    symmetricButterfly(from, where, low, high, out, 3);
  }
}

// @inline
function costOf(branch: i32): v128 {
  return v128.load(costs + item(labels, branch));
}

function generalStep(out: usize): void {
  for (let j = 0, half = states >> 1; j < half; j++) {
    const low = nextMetrics + (j << 4);
    const upper = 2 * j + states;
    butterfly(
      metrics + (j << 5),
      low,
      low + (half << 4),
      out + (j << 1),
      costOf(2 * j),
      costOf(2 * j + 1),
      costOf(upper),
      costOf(upper + 1),
    );
  }
}

/** Brings the best metric back to 0. */
function level(): void {
  const end = metrics + (states << 4);
  let least = i16x8.splat(LARGEST_INT16);
  for (let at = metrics; at < end; at += 16) least = i16x8.min_s(least, v128.load(at));
  for (let at = metrics; at < end; at += 16) v128.store(at, i16x8.sub(v128.load(at), least));
}

function forward(llrs: usize, lane: i32, mask: usize, bits: usize): void {
  for (let state = 0; state < states; state++)
    v128.store(metrics + (state << 4), i16x8.splat(state ? LARGEST_INT16 : 0));
  for (let step = 0, out = decisions; step < steps; step++, out += states) {
    const bytes = priceOutputs(llrs, step);
    const known = mask !== 0 && step < k ? (item(mask, step) >> lane) & 0xff : 0;
    if (butterflies !== 0 && known === 0) {
      symmetricStep(out);
    } else {
      const penalty = i16x8.shr_u(int16MasksOf(known), 1);
      const isOne = int16MasksOf(known === 0 ? 0 : item(bits, step) >> lane);
      addBit(bytes, v128.and(penalty, isOne), v128.andnot(penalty, isOne));
      generalStep(out);
    }
    const done = nextMetrics;
    nextMetrics = metrics;
    metrics = done;
    if ((step + 1) % STEPS_BETWEEN_LEVELLING === 0) level();
  }
}

function endOf(lane: i32): i32 {
  let best = 0;
  for (let state = 1; state < states && ending !== Ending.Zero; state++) {
    if (load<i16>(metrics + (state << 4) + (lane << 1)) < load<i16>(metrics + (best << 4) + (lane << 1))) best = state;
  }
  return best;
}

/** The branch by which a lane came to the state that `branch` left. */
// @inline
function branchBefore(branch: i32, lane: i32, row: usize, last: i32): i32 {
  const doubled = 2 * (branch & last);
  return doubled + ((<i32>load<u8>(row + (doubled & last) + <i32>(doubled > last)) >> lane) & 1);
}

/** Follows four lanes back, from `lane` on, and adds their messages to the bytes at `message`. */
function traceBack(lane: i32, message: usize): void {
  const last = states - 1;
  const shift = outputs + 4;
  let a = endOf(lane);
  let b = endOf(lane + 1);
  let c = endOf(lane + 2);
  let d = endOf(lane + 3);
  for (let step = steps - 1, row = decisions + <usize>step * states; step >= 0; step--, row -= last + 1) {
    a = branchBefore(a, lane, row, last);
    b = branchBefore(b, lane + 1, row, last);
    c = branchBefore(c, lane + 2, row, last);
    d = branchBefore(d, lane + 3, row, last);
    const low = (item(labels, a) >> shift) | ((item(labels, b) >> shift) << 1);
    const high = (item(labels, c) >> shift) | ((item(labels, d) >> shift) << 1);
    const quad = low | (high << 2);
    if (step < k) store<u8>(message + (step << 2), lane === 0 ? quad : load<u8>(message + (step << 2)) | (quad << 4));
  }
}

/** Decodes eight lanes of a tile, from `lane` on. `mask` and `bits` are the known bits of the tile, or 0. */
export function int16Viterbi(tile: usize, lane: i32, mask: usize, bits: usize, message: usize): void {
  forward(tile + (lane << 2), lane, mask, bits);
  traceBack(0, message + (lane >> 3));
  traceBack(4, message + (lane >> 3));
}
