// Likelihood ratios P(0)/P(1) of unbounded size, so that sum-product needs no exp or log.
//
// A "wide" ratio is a float with more exponent and less mantissa: a signed integer whose top 14 bits are the power of
// two and whose low 18 are the fraction. Like an LLR, it is 0 for an erasure and has its sign bit set for a 1.
import { all, exp2Fraction, log, ONE_BITS, ROUNDER } from "../../core/assembly/math";

const FRACTION_BITS: i32 = 18;
const FRACTION_MASK: i32 = (1 << FRACTION_BITS) - 1;
/** The mantissa bits that a float has and a wide ratio lacks. */
const DROPPED: i32 = 23 - FRACTION_BITS;
const LARGEST_POWER: i32 = 8000;
/** A channel LLR counts for 2^1000 at most, which leaves room for the messages. */
const LARGEST_CHANNEL_POWER: f32 = 1000;
/** Past 2^100 a ratio outweighs any message beyond the precision of a float. */
const LARGEST_FLOAT_POWER: i32 = 100;

// @inline
function clamp(wide: v128, power: i32): v128 {
  return i32x4.max_s(i32x4.min_s(wide, i32x4.splat(power << FRACTION_BITS)), i32x4.splat(-power << FRACTION_BITS));
}

// @inline
function widen(ratio: v128): v128 {
  return i32x4.shr_s(i32x4.sub(ratio, i32x4.splat(ONE_BITS - (1 << (DROPPED - 1)))), DROPPED);
}

// @inline
function asFloat(wide: v128): v128 {
  return i32x4.add(i32x4.shl(wide, DROPPED), i32x4.splat(ONE_BITS));
}

// @inline
export function narrow(wide: v128): v128 {
  return asFloat(clamp(wide, LARGEST_FLOAT_POWER));
}

/** A wide ratio times a float. */
// @inline
export function scaleWide(wide: v128, factor: v128): v128 {
  const scaled = f32x4.mul(asFloat(v128.and(wide, i32x4.splat(FRACTION_MASK))), factor);
  return clamp(i32x4.add(v128.and(wide, i32x4.splat(~FRACTION_MASK)), widen(scaled)), LARGEST_POWER);
}

// @inline
export function wideFromLlr(llr: v128): v128 {
  const unbounded = f32x4.mul(llr, all(<f32>Math.LOG2E));
  const power = f32x4.pmax(f32x4.pmin(unbounded, all(LARGEST_CHANNEL_POWER)), all(-LARGEST_CHANNEL_POWER));
  const rounded = f32x4.add(power, all(ROUNDER));
  const mantissa = f32x4.add(all(1), exp2Fraction(f32x4.sub(power, f32x4.sub(rounded, all(ROUNDER)))));
  return i32x4.add(i32x4.shl(rounded, FRACTION_BITS), widen(mantissa));
}

// @inline
export function llrFromWide(wide: v128): v128 {
  const power = i32x4.shr_s(i32x4.add(wide, i32x4.splat(1 << (FRACTION_BITS - 1))), FRACTION_BITS);
  const rest = log(asFloat(i32x4.sub(wide, i32x4.shl(power, FRACTION_BITS))));
  return f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(power), all(<f32>Math.LN2)), rest);
}
