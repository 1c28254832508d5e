// The hard decisions on a tile of LLRs, and its erasures.
import { decideRow, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";

// @inline
function zerosAt(row: usize, v: i32): v128 {
  return f32x4.eq(v128.load(row + (v << 4)), all(0));
}

/** The lanes of a row whose LLR is exactly 0. */
export function erasedIn(row: usize): u32 {
  let lanes: u32 = 0;
  for (let v = 0; v < 8; v++) lanes |= i32x4.bitmask(zerosAt(row, v)) << (v << 2);
  return lanes;
}

/** Writes the decisions, and returns the lanes that have an erasure. */
export function decideTile(llrs: usize, rows: i32, bits: usize): u32 {
  let zeros = all(0);
  for (let i = 0, row = llrs; i < rows; i++, row += ROW_BYTES) {
    setItem(bits, i, decideRow(row));
    const low = v128.or(v128.or(zerosAt(row, 0), zerosAt(row, 1)), v128.or(zerosAt(row, 2), zerosAt(row, 3)));
    const high = v128.or(v128.or(zerosAt(row, 4), zerosAt(row, 5)), v128.or(zerosAt(row, 6), zerosAt(row, 7)));
    zeros = v128.or(zeros, v128.or(low, high));
  }
  let lanes: u32 = 0;
  if (v128.any_true(zeros)) for (let i = 0; i < rows; i++) lanes |= erasedIn(llrs + <usize>i * ROW_BYTES);
  return lanes;
}

/** The magnitude of the LLR at a position of a frame, whose first LLR is at `frame`. */
// @inline
export function reliabilityAt(frame: usize, position: i32): f32 {
  return abs(load<f32>(frame + <usize>position * ROW_BYTES));
}
