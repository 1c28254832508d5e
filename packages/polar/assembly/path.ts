// Operations on the LLRs of one path at one node. Here a vector holds four positions of the same frame. A node of
// fewer than four positions still fills a vector, whose spare lanes hold anything.
import { setItem } from "../../core/assembly/lanes";
import { all, expNegative, twiceAtanh } from "../../core/assembly/math";

// @inline
function usedLanes(size: i32): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(size));
}

/** What deciding all zeros adds to a path's metric: the sum of ln(1 + e^-LLR), or under min-sum of max(0, -LLR). */
// @inline
export function zeroPenalty(llrs: usize, size: i32, exact: bool): f32 {
  let sum = all(0);
  for (let i = 0; i < size; i += 4) {
    const llr = v128.load(llrs + (i << 2));
    sum = f32x4.sub(sum, f32x4.pmin(llr, all(0)));
    if (!exact) continue;
    const odds = expNegative(f32x4.abs(llr));
    sum = f32x4.add(sum, twiceAtanh(f32x4.div(odds, f32x4.add(odds, all(2)))));
  }
  sum = v128.and(sum, usedLanes(size));
  sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
  return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
}

/** The sum of the LLRs, which it overwrites. It adds in the order that SC does, so both round alike. */
// @inline
export function foldedSum(llrs: usize, size: i32): f32 {
  for (let half = size >> 1; half >= 4; half >>= 1) {
    for (let at = llrs, end = llrs + (half << 2); at < end; at += 16) {
      v128.store(at, f32x4.add(v128.load(at), v128.load(at + (half << 2))));
    }
  }
  if (size === 1) return load<f32>(llrs);
  if (size === 2) return load<f32>(llrs) + load<f32>(llrs, 4);
  return load<f32>(llrs) + load<f32>(llrs, 8) + (load<f32>(llrs, 4) + load<f32>(llrs, 12));
}

/** Packs the hard decisions, 32 positions to a word, and returns their parity. */
// @inline
export function packDecisions(llrs: usize, size: i32, words: usize): u32 {
  let parity: u32 = 0;
  for (let first = 0; first < size; first += 32) {
    let word: u32 = 0;
    for (let i = 0; i < min(size, 32); i += 4) word |= i32x4.bitmask(v128.load(llrs + ((first + i) << 2))) << i;
    if (size < 4) word &= (1 << size) - 1;
    setItem(words, first >> 5, word);
    parity ^= word;
  }
  return popcnt(parity) & 1;
}

/** The least magnitude among the LLRs. */
// @inline
export function leastMagnitude(llrs: usize, size: i32): f32 {
  let least = all(Infinity);
  for (let i = 0; i < size; i += 4) least = f32x4.pmin(least, f32x4.abs(v128.load(llrs + (i << 2))));
  if (size < 4) least = v128.bitselect(least, all(Infinity), usedLanes(size));
  least = f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmin(least, v128.shuffle<f32>(least, least, 1, 0, 3, 2)), 0);
}

/** The first position with this magnitude. Its LLR becomes infinite, so that the next search passes it over. */
// @inline
export function takePosition(llrs: usize, magnitude: f32): i32 {
  let first = -4;
  let matches = 0;
  while (matches === 0) {
    first += 4;
    matches = i32x4.bitmask(f32x4.eq(f32x4.abs(v128.load(llrs + (first << 2))), all(magnitude)));
  }
  const position = first + ctz(matches);
  store<f32>(llrs + (position << 2), Infinity);
  return position;
}
