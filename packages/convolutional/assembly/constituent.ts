// BCJR for a constituent of a turbo code: a recursive systematic code whose polynomials all tap both ends of the
// register, and of which only the message's extrinsic LLRs are wanted.
//
// Such a trellis is made of butterflies. Butterfly j leads from the states 2j and 2j + 1 to j and j + states / 2. Its two
// branches with the message bit 0 send the same parity bits, and the other two their complement. The table of
// butterflies has two byte offsets for each: of the state that a 0 takes to j, and of the weight of that parity.
//
// A weight is the probability of four frames, or in `isInt16` the max-log metric of eight. The forward pass leaves a record for
// each step: the weights of the states before it, of the message bit's two values, and of each pattern of parity bits.
import { rounderFor, toInt16 } from "../../core/assembly/int16";
import { item, ROW_BYTES } from "../../core/assembly/lanes";
import { all, expNegative, log } from "../../core/assembly/math";
import { Ending, ending, k, outputs, positions, states, steps } from "./trellis";
import { FLOOR } from "./weights";

/** An LLR has this many bits after the point, and src/constituent.ts checks that sums of the largest ones fit. */
export const FRACTION: i16 = 4;
export const LARGEST_PARITY: i16 = 32 << FRACTION;
export const LARGEST_MESSAGE: i16 = 64 << FRACTION;
const IMPOSSIBLE_INT16: i16 = -16384;
/** Where most LLRs lie between these, neither rounding nor saturation costs anything. */
const LEAST_TYPICAL: f32 = 0.5;
const LARGEST_TYPICAL: f32 = 32;
/** An erasure and a known bit lose nothing either. */
const CERTAIN: f32 = 1e4;
const SAMPLED_STEPS: i32 = 32;

let butterflies: usize = 0;
export let records: usize = 0;
/** The backward weights after a step and before it. */
let backwards: usize = 0;

// @inline
function recordBytes(): usize {
  return (<usize>(states + 2 + (1 << (outputs - 1)))) << 4;
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutConstituent(table: usize, start: usize): usize {
  butterflies = table;
  backwards = start;
  records = backwards + ((<usize>states) << 5);
  return records + <usize>(steps + 1) * recordBytes();
}

// @inline
function both(a: v128, b: v128, isInt16: bool): v128 {
  return isInt16 ? i16x8.add_sat_s(a, b) : f32x4.mul(a, b);
}

// @inline
function either(a: v128, b: v128, isInt16: bool): v128 {
  return isInt16 ? i16x8.max_s(a, b) : f32x4.add(a, b);
}

// @inline
function floored(weight: v128, isInt16: bool): v128 {
  return isInt16 ? weight : f32x4.pmax(weight, all(FLOOR));
}

// @inline
function certain(isInt16: bool): v128 {
  return isInt16 ? i16x8.splat(0) : all(1);
}

/** The weight of either of two states with that of a branch from it. */
// @inline
function merged(a: v128, fromA: v128, b: v128, fromB: v128, isInt16: bool): v128 {
  return either(both(a, fromA, isInt16), both(b, fromB, isInt16), isInt16);
}

// @inline
export function int16At(llrs: usize, rounder: v128, limit: v128): v128 {
  return i16x8.min_s(i16x8.max_s(toInt16(llrs, rounder), i16x8.neg(limit)), limit);
}

/** Writes eight LLRs as floats. `unit` is the value of their last bit. */
// @inline
export function storeFloats(out: usize, llrs: v128, unit: v128): void {
  v128.store(out, f32x4.mul(f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(llrs)), unit));
  v128.store(out, f32x4.mul(f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(llrs)), unit), 16);
}

/** Writes the weights of a 0 and of a 1 for the LLRs at `llrs`, or for none if that is 0. */
// @inline
function weighBit(llrs: usize, zero: usize, one: usize, largest: i16, isInt16: bool): void {
  let ofZero = certain(isInt16);
  let ofOne = ofZero;
  if (llrs !== 0 && isInt16) {
    ofZero = int16At(llrs, rounderFor(FRACTION), i16x8.splat(largest));
  } else if (llrs !== 0) {
    const llr = v128.load(llrs);
    const unlikely = f32x4.pmax(expNegative(f32x4.abs(llr)), all(FLOOR));
    const isOne = i32x4.shr_s(llr, 31);
    ofZero = v128.bitselect(unlikely, all(1), isOne);
    ofOne = v128.bitselect(all(1), unlikely, isOne);
  }
  v128.store(zero, ofZero);
  v128.store(one, ofOne);
}

/** Where the LLRs of an output of a step lie, or 0 if it is punctured. */
// @inline
function sentAt(codeword: usize, output: i32): usize {
  const position = item(positions, output);
  return position < 0 ? 0 : codeword + <usize>position * ROW_BYTES;
}

/** Fills the table of the parity's weights, which doubles with each further output. */
// @inline
function weighParity(codeword: usize, first: i32, count: i32, table: usize, isInt16: bool): void {
  weighBit(sentAt(codeword, first + 1), table, table + 16, LARGEST_PARITY, isInt16);
  for (let j = 2, bytes: usize = 32; j < count; j++, bytes <<= 1) {
    weighBit(sentAt(codeword, first + j), backwards, backwards + 16, LARGEST_PARITY, isInt16);
    for (let at = table; at < table + bytes; at += 16) {
      const rest = v128.load(at);
      v128.store(at, floored(both(rest, v128.load(backwards), isInt16), isInt16));
      v128.store(at + bytes, floored(both(rest, v128.load(backwards, 16), isInt16), isInt16));
    }
  }
}

/** Makes state 0 certain, or with `isOpen` all alike. */
// @inline
function assume(weights: usize, isOpen: bool, isInt16: bool): void {
  const impossible = isInt16 ? i16x8.splat(IMPOSSIBLE_INT16) : all(FLOOR);
  for (let state = 0; state < states; state++)
    v128.store(weights + (state << 4), state === 0 || isOpen ? certain(isInt16) : impossible);
}

/** The weight of a value of the message bit. Metrics stay in range by losing that of state 0 here, at no further cost. */
// @inline
function ofMessage(at: usize, weights: usize, isInt16: bool): v128 {
  return isInt16 ? i16x8.sub_sat_s(v128.load(at), v128.load(weights)) : v128.load(at);
}

// @inline
function normalise(weights: usize, bytes: usize, total: v128): void {
  const inverse = f32x4.div(all(1), total);
  for (let at = weights; at < weights + bytes; at += 16)
    v128.store(at, f32x4.pmax(f32x4.mul(v128.load(at), inverse), all(FLOOR)));
}

// @inline
function forward(codeword: usize, message: usize, count: i32, isInt16: bool): void {
  const bytes = (<usize>count) << 4;
  const table = butterflies;
  const stride = recordBytes();
  const width = outputs;
  const complement = ((1 << (width - 1)) - 1) << 4;
  assume(records, false, isInt16);
  for (let step = 0, record = records; step < steps; step++, record += stride) {
    const bit = record + bytes;
    const llrs = step < k ? message + <usize>step * ROW_BYTES : sentAt(codeword, step * width);
    weighBit(llrs, bit, bit + 16, LARGEST_MESSAGE, isInt16);
    weighParity(codeword, step * width, width, bit + 32, isInt16);
    const ofZero = ofMessage(bit, record, isInt16);
    const ofOne = ofMessage(bit + 16, record, isInt16);
    let total = all(0);
    for (let j: usize = 0; j < bytes >> 1; j += 16) {
      const from = load<u32>(table + (j >> 1));
      const parity = load<u32>(table + (j >> 1), 4);
      const byZero = floored(both(ofZero, v128.load(bit + parity, 32), isInt16), isInt16);
      const byOne = floored(both(ofOne, v128.load(bit + (parity ^ complement), 32), isInt16), isInt16);
      const a = v128.load(record + from);
      const b = v128.load(record + (from ^ 16));
      const low = merged(a, byZero, b, byOne, isInt16);
      const high = merged(a, byOne, b, byZero, isInt16);
      v128.store(record + stride + j, low);
      v128.store(record + stride + (bytes >> 1) + j, high);
      if (!isInt16) total = f32x4.add(total, f32x4.add(low, high));
    }
    if (!isInt16) normalise(record + stride, bytes, total);
  }
}

// @inline
function emit(out: usize, ofZero: v128, ofOne: v128, isInt16: bool): void {
  if (isInt16) storeFloats(out, i16x8.sub_sat_s(ofZero, ofOne), all(1 / <f32>(1 << FRACTION)));
  else v128.store(out, log(f32x4.div(ofZero, ofOne)));
}

// @inline
function backward(out: usize, count: i32, isInt16: bool): void {
  const bytes = (<usize>count) << 4;
  const table = butterflies;
  const stride = recordBytes();
  const complement = ((1 << (outputs - 1)) - 1) << 4;
  let after = backwards;
  let before = after + bytes;
  assume(after, ending !== Ending.Zero, isInt16);
  for (let step = steps - 1, record = records + <usize>step * stride; step >= 0; step--, record -= stride) {
    const bit = record + bytes;
    const ofZero = ofMessage(bit, after, isInt16);
    const ofOne = ofMessage(bit + 16, after, isInt16);
    let total = all(0);
    let forZero = isInt16 ? i16x8.splat(i16.MIN_VALUE) : total;
    let forOne = forZero;
    for (let j: usize = 0; j < bytes >> 1; j += 16) {
      const from = load<u32>(table + (j >> 1));
      const parity = load<u32>(table + (j >> 1), 4);
      const withZero = v128.load(bit + parity, 32);
      const withOne = v128.load(bit + (parity ^ complement), 32);
      const low = v128.load(after + j);
      const high = v128.load(after + (bytes >> 1) + j);
      const a = v128.load(record + from);
      const b = v128.load(record + (from ^ 16));
      forZero = either(forZero, both(floored(merged(a, low, b, high, isInt16), isInt16), withZero, isInt16), isInt16);
      forOne = either(forOne, both(floored(merged(a, high, b, low, isInt16), isInt16), withOne, isInt16), isInt16);
      const byZero = floored(both(ofZero, withZero, isInt16), isInt16);
      const byOne = floored(both(ofOne, withOne, isInt16), isInt16);
      const toA = merged(low, byZero, high, byOne, isInt16);
      const toB = merged(low, byOne, high, byZero, isInt16);
      v128.store(before + from, toA);
      v128.store(before + (from ^ 16), toB);
      if (!isInt16) total = f32x4.add(total, f32x4.add(toA, toB));
    }
    if (!isInt16) normalise(before, bytes, total);
    if (step < k) emit(out + <usize>step * ROW_BYTES, forZero, forOne, isInt16);
    const done = before;
    before = after;
    after = done;
  }
}

/** Exact BCJR on the four frames whose first LLRs are at these places. */
export function exactConstituentStep(codeword: usize, message: usize, out: usize): void {
  forward(codeword, message, states, false);
  backward(out, states, false);
}

/** Max-log BCJR on eight. */
export function int16ConstituentStep(codeword: usize, message: usize, out: usize): void {
  forward(codeword, message, states, true);
  backward(out, states, true);
}

/** Whether most of a sample of eight frames' parity LLRs are typical. The others are left to floats, which have any scale. */
export function paritySuitsInt16(codeword: usize): bool {
  let balance = 0;
  for (let step = 0; step < steps; step += (steps / SAMPLED_STEPS) | 1) {
    const llrs = sentAt(codeword, step * outputs + 1);
    for (let half: usize = 0; llrs !== 0 && half < 32; half += 16) {
      const size = f32x4.abs(v128.load(llrs + half));
      const isTypical = v128.and(f32x4.ge(size, all(LEAST_TYPICAL)), f32x4.le(size, all(LARGEST_TYPICAL)));
      const isExtreme = v128.or(f32x4.eq(size, all(0)), f32x4.eq(size, all(CERTAIN)));
      balance += popcnt(i32x4.bitmask(v128.or(isTypical, isExtreme))) - 2;
    }
  }
  return balance > 0;
}
