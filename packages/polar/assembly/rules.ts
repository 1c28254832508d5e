// The LLR of the sum of two bits, from the LLR of each.

import { negated } from "../../core/assembly/int16";
import { signBit } from "../../core/assembly/lanes";
import { all, expm1Negative, expNegative, saturated, twiceAtanh } from "../../core/assembly/math";

/** The bits after the point of a 16-bit LLR. The check steps of a long code leave tiny LLRs, which it then adds up. */
export const FRACTION: i32 = 7;

/** sign(a) sign(b) min(|a|, |b|), in four instructions. */
// @inline
export function minSum(a: v128, b: v128): v128 {
  return f32x4.pmax(f32x4.pmin(a, b), v128.xor(f32x4.pmax(a, b), signBit()));
}

// @inline
export function int16MinSum(a: v128, b: v128): v128 {
  return i16x8.max_s(i16x8.min_s(a, b), negated(i16x8.max_s(a, b)));
}

/**
 * 2 atanh(tanh(a/2) tanh(b/2)). With m the smaller magnitude and d their difference, its magnitude is
 * m + ln((1 + e^-d e^-2m) / (1 + e^-d)), a form that stays precise for both tiny and huge LLRs.
 */
// @inline
function boxPlus(a: v128, b: v128): v128 {
  const least = f32x4.pmin(f32x4.abs(a), f32x4.abs(b));
  const decay = expNegative(f32x4.abs(f32x4.sub(f32x4.abs(a), f32x4.abs(b))));
  const loss = f32x4.mul(decay, expm1Negative(f32x4.add(least, least)));
  const s = f32x4.div(loss, f32x4.add(f32x4.add(all(2), f32x4.add(decay, decay)), loss));
  const magnitude = f32x4.abs(f32x4.add(least, twiceAtanh(s)));
  return v128.or(magnitude, v128.and(v128.xor(a, b), signBit()));
}

/** out[i] = a[i] boxplus b[i], over `bytes` bytes rounded up to whole vectors. */
export function exactCheckStep(a: usize, b: usize, out: usize, bytes: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, boxPlus(v128.load(a + i), v128.load(b + i)));
}

/** In fixed point, the largest magnitude of an LLR. Otherwise 0. */
export let limit: f32 = 0;

export function setLimit(largest: f32): void {
  limit = largest;
}

/** Fixed point: saturates the LLRs in `bytes` bytes, and makes any -0 a 0, which counts as positive. */
export function saturate(llrs: usize, bytes: usize): void {
  for (let i: usize = 0; i < bytes; i += 16)
    v128.store(llrs + i, f32x4.add(saturated(v128.load(llrs + i), limit), all(0)));
}
