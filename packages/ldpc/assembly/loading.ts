// Puts a frame's LLRs in a lane, as its channel values and its first beliefs, and takes its bits out again.

import { INT16_ROW_BYTES } from "../../core/assembly/int16";
import { gathered, item, ROW_BYTES } from "../../core/assembly/lanes";
import { columns, k, messageColumns, n, sentColumns } from "./graph";
import { wideFromLlr } from "./ratios";
import { beliefs, channel } from "./schedules";

// @inline
function putFloat(first: usize, second: usize, column: usize, value: u32): void {
  store<u32>(first + column, value);
  store<u32>(second + column, value);
}

/** Sum-product holds its beliefs as ratios. */
export function loadFloats(lane: i32, llrs: usize, asRatios: bool): void {
  const first = channel + (lane << 2);
  const second = beliefs + (lane << 2);
  if (n < columns) for (let i = 0; i < columns; i++) store<u32>(second + (i << 4), 0); // Punctured columns start erased.
  let at = sentColumns;
  for (const end = at + ((n & ~3) << 2); at < end; at += 16, llrs += 4 * ROW_BYTES) {
    const four = gathered(llrs, llrs + ROW_BYTES, llrs + 2 * ROW_BYTES, llrs + 3 * ROW_BYTES);
    const values = asRatios ? wideFromLlr(four) : four;
    putFloat(first, second, item(at, 0), i32x4.extract_lane(values, 0));
    putFloat(first, second, item(at, 1), i32x4.extract_lane(values, 1));
    putFloat(first, second, item(at, 2), i32x4.extract_lane(values, 2));
    putFloat(first, second, item(at, 3), i32x4.extract_lane(values, 3));
  }
  for (const end = sentColumns + (n << 2); at < end; at += 4, llrs += ROW_BYTES) {
    const value = v128.load32_splat(llrs);
    putFloat(first, second, item(at, 0), i32x4.extract_lane(asRatios ? wideFromLlr(value) : value, 0));
  }
}

/** Copies a lane of rows of int16 to the same positions of an array of vectors. */
function copyInt16(from: usize, to: usize): void {
  const end = to + (n << 4);
  for (; to + 48 < end; to += 64, from += 4 * INT16_ROW_BYTES) {
    store<u16>(to, load<u16>(from));
    store<u16>(to, load<u16>(from, INT16_ROW_BYTES), 16);
    store<u16>(to, load<u16>(from, 2 * INT16_ROW_BYTES), 32);
    store<u16>(to, load<u16>(from, 3 * INT16_ROW_BYTES), 48);
  }
  for (; to < end; to += 16, from += INT16_ROW_BYTES) store<u16>(to, load<u16>(from));
}

export function loadInt16(lane: i32, from: usize): void {
  const first = channel + (lane << 1);
  const second = beliefs + (lane << 1);
  if (n === columns) {
    copyInt16(from, first);
    if (second !== first) copyInt16(from, second);
    return;
  }
  for (let i = 0; i < columns; i++) store<u16>(second + (i << 4), 0);
  for (let i = 0; i < n; i++, from += INT16_ROW_BYTES) {
    store<u16>(first + item(sentColumns, i), load<u16>(from));
    store<u16>(second + item(sentColumns, i), load<u16>(from));
  }
}

/** Writes a lane's message to bit `frame & 31` of the words at `out`. Each belief's sign tops the 32 bits at `from`. */
export function emitMessage(from: usize, out: usize, frame: i32): void {
  const bit: i32 = 1 << frame;
  const mask = i32x4.splat(bit);
  let at = messageColumns;
  for (const end = at + ((k & ~3) << 2); at < end; at += 16, out += 16) {
    const signs = gathered(from + item(at, 0), from + item(at, 1), from + item(at, 2), from + item(at, 3));
    v128.store(out, v128.bitselect(i32x4.shr_s(signs, 31), v128.load(out), mask));
  }
  for (const end = messageColumns + (k << 2); at < end; at += 4, out += 4)
    store<i32>(out, (load<i32>(out) & ~bit) | ((load<i32>(from + item(at, 0)) >> 31) & bit));
}
