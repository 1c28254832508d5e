// LLRs as 16-bit integers, eight to a vector, for the decoders that only add and compare. Every sum saturates. A row of
// 32 is half as long as one of floats.
import { ROW_BYTES } from "./lanes";
import { all, ROUNDER } from "./math";

export const INT16_ROW_BYTES: usize = 64;
export const LARGEST_INT16: i16 = 32767;

/** A typical LLR lies between these, where neither rounding nor saturation costs anything. */
const LEAST_TYPICAL: f32 = 0.5;
const LARGEST_TYPICAL: f32 = 64;
const SAMPLED_ROWS: i32 = 64;
/** Fewer frames than fill a vector would gain nothing. */
const FEWEST_FRAMES: i32 = 8;

/** Whether most of a sample of a tile's LLRs are typical. The others are left to floats, which have any scale. */
export function suitsInt16(llrs: usize, rows: i32, frames: i32): bool {
  if (frames < FEWEST_FRAMES) return false;
  const stride = <usize>((rows / SAMPLED_ROWS) | 1) * ROW_BYTES;
  let balance = 0;
  for (const end = llrs + <usize>rows * ROW_BYTES; llrs < end; llrs += stride) {
    const size = f32x4.abs(v128.load(llrs));
    balance +=
      popcnt(i32x4.bitmask(v128.and(f32x4.ge(size, all(LEAST_TYPICAL)), f32x4.le(size, all(LARGEST_TYPICAL))))) - 2;
  }
  return balance > 0;
}

/** Added to a float, it leaves that float, with `fraction` bits after the point, in the low bits of the sum. */
// @inline
export function rounderFor(fraction: i32): v128 {
  return all(ROUNDER / <f32>(1 << fraction));
}

// @inline
function rounded(llrs: v128, rounder: v128): v128 {
  return i32x4.sub(i32x4.max_s(f32x4.add(llrs, rounder), i32x4.splat(0)), rounder);
}

/** The eight floats at `llrs`. */
// @inline
export function toInt16(llrs: usize, rounder: v128): v128 {
  return i16x8.narrow_i32x4_s(rounded(v128.load(llrs), rounder), rounded(v128.load(llrs + 16), rounder));
}

export function rowsToInt16(from: usize, to: usize, rows: i32, fraction: i32): void {
  const rounder = rounderFor(fraction);
  const end = to + <usize>rows * INT16_ROW_BYTES;
  do {
    v128.store(to, toInt16(from, rounder));
    v128.store(to, toInt16(from + 32, rounder), 16);
    v128.store(to, toInt16(from + 64, rounder), 32);
    v128.store(to, toInt16(from + 96, rounder), 48);
    from += ROW_BYTES;
    to += INT16_ROW_BYTES;
  } while (to < end);
}

// @inline
export function negated(values: v128): v128 {
  return i16x8.sub_sat_s(i16x8.splat(0), values);
}

/** `values` with the lanes of `mask` negated. */
// @inline
export function negatedWhere(values: v128, mask: v128): v128 {
  return i16x8.sub_sat_s(v128.xor(values, mask), mask);
}

/** The lowest eight of `flags`, as the masks of a vector. */
// @inline
export function int16MasksOf(flags: i32): v128 {
  const picks = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  return i16x8.eq(v128.and(i16x8.splat(<i16>flags), picks), picks);
}

/** The hard decisions on a row, packed. */
// @inline
export function decideInt16Row(row: usize): u32 {
  const low = i8x16.bitmask(i8x16.narrow_i16x8_s(v128.load(row), v128.load(row, 16)));
  return low | (i8x16.bitmask(i8x16.narrow_i16x8_s(v128.load(row, 32), v128.load(row, 48))) << 16);
}
