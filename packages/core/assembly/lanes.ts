// Moving between packed bits and LLRs. src/batch/contract.ts describes the memory layout.

export const LANES: i32 = 32;
/** The LLRs of one position of a tile: 32 floats in 8 vectors. */
export const ROW_BYTES: usize = 128;

// @inline
export function signBit(): v128 {
  return i32x4.splat(<i32>0x80000000);
}

/** Prepares 32 packed bits for `signsOf`: lane i is shifted left by 3 - i. */
// @inline
export function spread(bits: u32): v128 {
  return i32x4.mul(i32x4.splat(bits), i32x4(8, 4, 2, 1));
}

/** Bits 4v to 4v + 3 of a spread word, as the sign bits of a vector. */
// @inline
export function signsOf(spreadBits: v128, v: i32): v128 {
  return v128.and(i32x4.shl(spreadBits, 28 - 4 * v), signBit());
}

// @inline
function sixteenSigns(at: usize): u32 {
  const low = i16x8.narrow_i32x4_s(v128.load(at), v128.load(at, 16));
  const high = i16x8.narrow_i32x4_s(v128.load(at, 32), v128.load(at, 48));
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
}

/** The hard decisions on a row of LLRs, packed. Saturating narrowing keeps each sign bit. */
// @inline
export function decideRow(row: usize): u32 {
  return sixteenSigns(row) | (sixteenSigns(row + 64) << 16);
}

/** Where position 0 of a frame lies in tiles of LLRs. The next position is ROW_BYTES further. */
// @inline
export function llrsOfFrame(llrs: usize, length: i32, frame: i32): usize {
  return llrs + <usize>((frame >> 5) * length) * ROW_BYTES + ((frame & 31) << 2);
}

/** Where position 0 of a frame lies in tiles of bits. It is bit `frame & 31` of that word. */
// @inline
export function bitsOfFrame(bits: usize, length: i32, frame: i32): usize {
  return bits + (((frame >> 5) * length) << 2);
}

// @inline
export function putBit(word: usize, lane: i32, bit: u32): void {
  store<u32>(word, (load<u32>(word) & ~(1 << lane)) | (bit << lane));
}

/** Element `index` of an array of 32-bit integers. */
// @inline
export function item(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

// @inline
export function setItem(array: usize, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

/** Four neighbouring bits of a word of flags, from bit `first` on, as the masks of a vector. */
// @inline
export function masksOf(flags: i32, first: i32): v128 {
  const picks = i32x4(1, 2, 4, 8);
  return i32x4.eq(v128.and(i32x4.splat(flags >>> first), picks), picks);
}

/** The 32 bits at each of four places, as one vector. */
// @inline
export function gathered(a: usize, b: usize, c: usize, d: usize): v128 {
  return v128.load32_lane(d, v128.load32_lane(c, v128.load32_lane(b, v128.load32_zero(a), 1), 2), 3);
}
