// The soft messages of BP and SCAN. Under the exact rule a message is a likelihood ratio, so that passing it on needs no
// exp or log. Under min-sum it is an LLR.
import { all, expNegative } from "../../core/assembly/math";
import { minSum } from "./rules";

/** The bounds on a message. The product of two such ratios is still a normal float. */
export const SURE_RATIO: f32 = 1e18;
export const SURE_LLR: f32 = 1e30;

// @inline
export function ratioOf(llr: v128): v128 {
  const odds = f32x4.pmax(expNegative(f32x4.abs(llr)), all(1 / SURE_RATIO));
  return v128.bitselect(odds, f32x4.div(all(1), odds), i32x4.shr_s(llr, 31));
}

/** Two opinions on one bit. */
// @inline
export function join(a: v128, b: v128, ratios: bool): v128 {
  if (ratios) return f32x4.pmax(f32x4.pmin(f32x4.mul(a, b), all(SURE_RATIO)), all(1 / SURE_RATIO));
  return f32x4.pmax(f32x4.pmin(f32x4.add(a, b), all(SURE_LLR)), all(-SURE_LLR));
}

/** The opinion on the sum of two bits. */
// @inline
export function check(a: v128, b: v128, ratios: bool): v128 {
  return ratios ? f32x4.div(f32x4.add(all(1), f32x4.mul(a, b)), f32x4.add(a, b)) : minSum(a, b);
}
