// BPSK in Gaussian noise, by inverting the distribution. src/quantiles.ts makes the tables, and says what they hold.
//
// Each half of a random word chooses a cell of the body's table, for a sample in a frame of its own, and lends the other
// sample its place within its cell. So the noise of each frame is independent, at 16 bits a sample. One sample in 256
// falls in the outermost cells, and is drawn again from the tables of the tail.
import { item, ROW_BYTES, signsOf, spread } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { fillRandom } from "../../core/assembly/random";

const BODY_CELLS: i32 = 4096;
const PLACES: i32 = 4096;
const TAIL_CELLS: i32 = 256;
const TAIL_LEVELS: i32 = 12;
/** At each end of a table, this many cells are left to the next one. */
const DEFERRED: i32 = 8;
/** A cell's start is weighted by this, and its slope by the place. The sum is in units of 2^-27 deviations. */
const START_WEIGHT: i32 = 1 << 14;
const UNIT: f32 = 1.0 / 134217728.0;
/** Rows made in one go. Short loops on data in the first-level cache overlap better than one long chain. */
const STRIP_ROWS: i32 = 32;
const WORDS_BYTES: usize = ROW_BYTES / 2;

let body: usize = 0;
let tail: usize = 0;
/** Of a strip: its random words, and for each sample the address of its cell. */
let words: usize = 0;
let cells: usize = 0;

/** `tables` is followed by room for 49 rows. */
export function configureNoise(tables: usize): void {
  body = tables;
  tail = body + (BODY_CELLS << 2);
  words = tail + ((TAIL_LEVELS * TAIL_CELLS) << 3);
  cells = words + <usize>STRIP_ROWS * WORDS_BYTES;
}

/** Returns the cells of a pair of vectors, as 16-bit numbers. */
// @inline
function locatePair(from: usize, to: usize, pair: i32, table: v128): v128 {
  const chosen = i16x8.shr_u(v128.load(from + (pair << 4)), 4);
  v128.store(to + (pair << 5), i32x4.add(i32x4.shr_u(i32x4.shl(chosen, 16), 14), table));
  v128.store(to + (pair << 5), i32x4.add(i32x4.shr_u(chosen, 14), table), 16);
  return chosen;
}

/** Returns a bit for each row that has a deferred cell. */
function locate(rows: i32): i32 {
  const table = i32x4.splat(<i32>body);
  const firstKept = i16x8.splat(<i16>(2 * DEFERRED));
  let marked = 0;
  for (let i = 0, from = words, to = cells; i < rows; i++, from += WORDS_BYTES, to += ROW_BYTES) {
    const low = i16x8.min_s(locatePair(from, to, 0, table), locatePair(from, to, 1, table));
    const high = i16x8.min_s(locatePair(from, to, 2, table), locatePair(from, to, 3, table));
    marked |= (<i32>v128.any_true(i16x8.lt_s(i16x8.min_s(low, high), firstKept))) << i;
  }
  return marked;
}

/** `weights` has a place and START_WEIGHT for each sample of vector v. */
// @inline
function makeVector(row: usize, where: usize, v: i32, weights: v128, bits: v128, signal: v128, scale: v128): void {
  let entries = v128.load32_zero(load<u32>(where + (v << 4)));
  entries = v128.load32_lane(load<u32>(where + (v << 4), 4), entries, 1);
  entries = v128.load32_lane(load<u32>(where + (v << 4), 8), entries, 2);
  entries = v128.load32_lane(load<u32>(where + (v << 4), 12), entries, 3);
  const noise = f32x4.mul(f32x4.convert_i32x4_s(i32x4.dot_i16x8_s(entries, weights)), scale);
  v128.store(row + (v << 4), f32x4.add(v128.xor(signal, signsOf(bits, v)), noise));
}

function makeLlrs(bits: usize, row: usize, rows: i32, mean: f32, sigma: f32): void {
  const signal = all(mean);
  const scale = all(sigma * UNIT);
  const ofPlace = i32x4.splat(PLACES - 1);
  const weight = i32x4.splat(START_WEIGHT << 16);
  for (let i = 0, from = words, where = cells; i < rows; i++) {
    let word = spread(item(bits, i));
    for (const end = row + ROW_BYTES; row < end; row += 32, where += 32, from += 16, word = i32x4.shr_u(word, 8)) {
      const random = v128.load(from);
      makeVector(row, where, 0, v128.or(v128.and(i32x4.shr_u(random, 16), ofPlace), weight), word, signal, scale);
      makeVector(row, where, 1, v128.or(v128.and(random, ofPlace), weight), word, signal, scale);
    }
  }
}

/** The magnitude of a sample beyond the body. */
function drawTail(state: usize): f32 {
  const spare = cells + <usize>STRIP_ROWS * ROW_BYTES;
  let level = -1;
  let random: u32 = 0;
  do {
    fillRandom(state, spare, 16);
    random = load<u32>(spare);
    level++;
  } while (random >> 24 < <u32>DEFERRED && level < TAIL_LEVELS - 1);
  const cell = tail + ((level * TAIL_CELLS + (random >> 24)) << 3);
  return load<f32>(cell) + load<f32>(cell, 4) * <f32>(random & 0xffffff);
}

/** The deferred cells come first in the table: those of the lower tail, and then those of the upper. */
function mendRow(state: usize, bits: u32, row: usize, where: usize, mean: f32, sigma: f32): void {
  const firstKept = i32x4.splat(<i32>body + ((2 * DEFERRED) << 2));
  let lanes = 0;
  for (let v = 0; v < 8; v++) lanes |= i32x4.bitmask(i32x4.sub(v128.load(where + (v << 4)), firstKept)) << (v << 2);
  for (; lanes !== 0; lanes &= lanes - 1) {
    const lane = ctz(lanes);
    const deviation = <usize>item(where, lane) < body + (DEFERRED << 2) ? -sigma : sigma;
    store<f32>(row + (lane << 2), ((bits >> lane) & 1 ? -mean : mean) + deviation * drawTail(state));
  }
}

/** Gaussian numbers about `mean` for each 0 of `bits`, and about its negative for each 1. */
function addNoise(state: usize, bits: usize, llrs: usize, rows: i32, mean: f32, sigma: f32): void {
  for (let first = 0; first < rows; first += STRIP_ROWS) {
    const count = min(STRIP_ROWS, rows - first);
    const strip = llrs + <usize>first * ROW_BYTES;
    fillRandom(state, words, <usize>count * WORDS_BYTES);
    let marked = locate(count);
    makeLlrs(bits + (first << 2), strip, count, mean, sigma);
    for (; marked !== 0; marked &= marked - 1) {
      const offset = <usize>ctz(marked) * ROW_BYTES;
      mendRow(state, item(bits, first + ctz(marked)), strip + offset, cells + offset, mean, sigma);
    }
  }
}

/** The LLR of a 0 is Gaussian with this `mean` and twice that variance. */
export function transmitAwgn(state: usize, bits: usize, llrs: usize, rows: i32, mean: f32): void {
  addNoise(state, bits, llrs, rows, mean, sqrt<f32>(2 * mean));
}

/** Rows of Gaussian numbers with mean 0 and variance 1. With no mean, any memory will do for the bits. */
export function fillNormal(state: usize, out: usize, rows: i32): void {
  addNoise(state, out, out, rows, 0, 1);
}
