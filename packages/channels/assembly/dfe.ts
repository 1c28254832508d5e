// A slicer behind a decision-feedback equaliser, with a period in each lane. Levels are numbered from the lowest.
//
// The equaliser cancels the channel's taps but for its own wrong decisions, so only what those leave is added.
// The memory holds, in rows: for each lane the last three misses (the level sent less the level decided), the level last
// sent and how sure the last sample was, all as floats; a mask of the lanes in use; a spare row; and the noise.
import { item, masksOf, ROW_BYTES, signBit } from "../../core/assembly/lanes";
import { all, ROUNDER } from "../../core/assembly/math";
import { fillRandom } from "../../core/assembly/random";
import { fillNormal } from "./awgn";

const SECOND_MISS: usize = ROW_BYTES;
const THIRD_MISS: usize = 2 * ROW_BYTES;
const LAST_SENT: usize = 3 * ROW_BYTES;
const LAST_SURENESS: usize = 4 * ROW_BYTES;
const IN_USE: usize = 5 * ROW_BYTES;
const SPARE: usize = 6 * ROW_BYTES;
const NOISE: usize = 7 * ROW_BYTES;
/** Symbols whose noise is drawn in one go. */
const STRIP: i32 = 32;

let memory: usize = 0;
let width = 0;
let precodes = false;
/** Between neighbouring levels, in deviations of the noise. */
let gap: f32 = 0;
let firstTap: f32 = 0;
let secondTap: f32 = 0;
let thirdTap: f32 = 0;

/** Lays out the memory from `start`, and returns where it ends. A symbol has 1 or 2 `bits`. */
export function layOutDfe(bits: i32, precode: bool, start: usize): usize {
  width = bits;
  precodes = precode;
  memory = start;
  return start + NOISE + <usize>STRIP * ROW_BYTES;
}

/** The levels are ±1 and ±3 times `amplitude`, and the noise has a deviation of 1. */
export function configureDfe(amplitude: f32, first: f32, second: f32, third: f32): void {
  gap = 2 * amplitude;
  firstTap = gap * first;
  secondTap = gap * second;
  thirdTap = gap * third;
}

/** The Gray-mapped level of two bits, which are given as masks. Of a single bit, it is the sign. */
// @inline
function levelOf(isOuter: v128, isNegative: v128, bits: i32): v128 {
  if (bits === 1) return v128.andnot(i32x4.splat(1), isNegative);
  return i32x4.sub(v128.andnot(i32x4.splat(2), isNegative), v128.xor(isOuter, isNegative));
}

// @inline
function storeInUse(to: usize, llrs: v128, inUse: v128): void {
  v128.store(to, v128.bitselect(llrs, v128.load(to), inUse));
}

/** The bits at a position of the tile, or random ones past the end of the frame. */
// @inline
function wordAt(state: usize, bits: usize, position: i32, length: i32): i32 {
  if (position < length) return item(bits, position);
  fillRandom(state, memory + SPARE, 16);
  return item(memory + SPARE, 0);
}

// @inline
function rowAt(llrs: usize, position: i32, length: i32): usize {
  return position < length ? llrs + <usize>position * ROW_BYTES : memory + SPARE;
}

/** Sends one symbol in the vectors from `first` to `end`. Its last bit is the sign, and with two the other is `outer`. */
// @inline
function sendSymbol(
  outer: i32,
  sign: i32,
  outerRow: usize,
  signRow: usize,
  noise: usize,
  first: i32,
  end: i32,
  bits: i32,
  precode: bool,
): void {
  const top = i32x4.splat((1 << bits) - 1);
  const middle = all(bits === 1 ? 0.5 : 1.5);
  const gaps = all(gap);
  const tap1 = all(firstTap);
  const tap2 = all(secondTap);
  const tap3 = all(thirdTap);
  for (let v = first, past = memory + (first << 4); v < end; v++, past += 16, noise += 16) {
    const miss1 = v128.load(past);
    const miss2 = v128.load(past, SECOND_MISS);
    const lastSent = v128.load(past, LAST_SENT);
    let level = levelOf(masksOf(outer, v << 2), masksOf(sign, v << 2), bits);
    if (precode) level = v128.and(i32x4.sub(level, wholeOf(lastSent)), top);
    const sent = f32x4.convert_i32x4_s(level);
    const older = f32x4.add(f32x4.mul(tap2, miss2), f32x4.mul(tap3, v128.load(past, THIRD_MISS)));
    const clean = f32x4.add(f32x4.mul(gaps, f32x4.sub(sent, middle)), v128.load(noise));
    const sample = f32x4.add(f32x4.add(clean, older), f32x4.mul(tap1, miss1));
    const size = f32x4.abs(sample);
    const inward = f32x4.sub(gaps, size);
    const decided = f32x4.convert_i32x4_s(levelOf(i32x4.shr_s(inward, 31), i32x4.shr_s(sample, 31), bits));
    v128.store(past, f32x4.sub(sent, decided));
    v128.store(past, miss1, SECOND_MISS);
    v128.store(past, miss2, THIRD_MISS);

    let ofSign = bits === 1 ? sample : f32x4.pmax(size, f32x4.sub(size, inward));
    let ofOuter = inward;
    if (precode) {
      const sureness = bits === 1 ? size : f32x4.pmin(size, f32x4.abs(inward));
      const least = f32x4.pmin(sureness, v128.load(past, LAST_SURENESS));
      const sum = wholeOf(f32x4.add(decided, f32x4.sub(lastSent, miss1)));
      v128.store(past, sent, LAST_SENT);
      v128.store(past, sureness, LAST_SURENESS);
      ofSign = v128.or(least, v128.andnot(signBit(), i32x4.shl(sum, 32 - bits)));
      ofOuter = v128.xor(ofSign, i32x4.shl(sum, 31));
    } else if (bits === 2) ofSign = v128.or(ofSign, v128.and(sample, signBit()));
    const inUse = v128.load(past, IN_USE);
    storeInUse(signRow + (v << 4), f32x4.mul(ofSign, gaps), inUse);
    if (bits === 2) storeInUse(outerRow + (v << 4), f32x4.mul(ofOuter, gaps), inUse);
  }
}

/** Has a small whole number in its low bits. */
// @inline
function wholeOf(x: v128): v128 {
  return f32x4.add(x, all(ROUNDER));
}

/**
 * Sends `symbols` symbols in `count` lanes of a tile from `lane`, and leaves the LLRs of the others as they are. Bits past
 * the frames' `length` are random.
 */
export function transmitDfe(
  state: usize,
  bits: usize,
  llrs: usize,
  length: i32,
  symbols: i32,
  lane: i32,
  count: i32,
): void {
  const first = lane >> 2;
  const end = (lane + count + 3) >> 2;
  const lanes = (<i32>(<u32>-1 >> (32 - count))) << lane;
  for (let v = first; v < end; v++) v128.store(memory + (v << 4), masksOf(lanes, v << 2), IN_USE);
  let noise: usize = 0;
  for (let symbol = 0, at = 0; symbol < symbols; symbol++, at += width, noise += (end - first) << 4) {
    if (symbol % STRIP === 0) {
      noise = memory + NOISE;
      fillNormal(state, noise, (min(STRIP, symbols - symbol) * (end - first) + 7) >> 3);
    }
    const word = wordAt(state, bits, at, length);
    const row = rowAt(llrs, at, length);
    if (width === 1) {
      if (precodes) sendSymbol(0, word, 0, row, noise, first, end, 1, true);
      else sendSymbol(0, word, 0, row, noise, first, end, 1, false);
    } else {
      const sign = wordAt(state, bits, at + 1, length);
      const signRow = rowAt(llrs, at + 1, length);
      if (precodes) sendSymbol(word, sign, row, signRow, noise, first, end, 2, true);
      else sendSymbol(word, sign, row, signRow, noise, first, end, 2, false);
    }
  }
}
