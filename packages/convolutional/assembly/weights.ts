// The three ways in which BCJR can weigh paths.
import { all, expNegative, log } from "../../core/assembly/math";

export enum Domain {
  /** Costs, of which the least wins. */
  MinSum,
  /** Exact, with no exp or log for any state, but with a limited range. */
  Probabilities,
  /** Exact at any range, and several times slower. */
  Costs,
}

/** No probability is less, so the product of two is still a normal float. LLRs saturate near 41. */
export const FLOOR: f32 = 1e-18;

// @inline
export function both(a: v128, b: v128, domain: Domain): v128 {
  return domain === Domain.Probabilities ? f32x4.mul(a, b) : f32x4.add(a, b);
}

function softMinimum(a: v128, b: v128): v128 {
  return f32x4.sub(f32x4.pmin(a, b), log(f32x4.add(all(1), expNegative(f32x4.abs(f32x4.sub(a, b))))));
}

// @inline
export function either(a: v128, b: v128, domain: Domain): v128 {
  if (domain === Domain.Probabilities) return f32x4.add(a, b);
  return domain === Domain.MinSum ? f32x4.pmin(a, b) : softMinimum(a, b);
}

// @inline
export function nothing(domain: Domain): v128 {
  return all(domain === Domain.Probabilities ? 0 : Infinity);
}

// @inline
export function floored(weight: v128, domain: Domain): v128 {
  return domain === Domain.Probabilities ? f32x4.pmax(weight, all(FLOOR)) : weight;
}

// @inline
export function costOf(weight: v128, domain: Domain): v128 {
  return domain === Domain.Probabilities ? f32x4.neg(log(weight)) : weight;
}
