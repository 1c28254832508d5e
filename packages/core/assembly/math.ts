// Elementary functions on four floats, right to about 2e-7. The coefficients are Chebyshev interpolants.
// Only fully specified operations are used, so every processor gives the same bits. `pmin` and `pmax` stand in for
// `min` and `max`, which cost several instructions on x86.

export const ONE_BITS: i32 = 0x3f800000;
const SQRT_HALF_BITS: i32 = 0x3f3504f3;
const MANTISSA_BITS: i32 = 23;
const LN2: f32 = <f32>Math.LN2;
const LOG2E: f32 = <f32>Math.LOG2E;
/** Adding 1.5 * 2^23 rounds a small float to an integer, which is left in the low bits of the mantissa. */
export const ROUNDER: f32 = 12582912;
/** exp(-60) is far below any probability that matters, and its products stay clear of subnormal floats. */
const LARGEST_EXPONENT: f32 = 60;

// @inline
export function all(value: f32): v128 {
  return f32x4.splat(value);
}

/** V8 builds a constant vector anew at each use, and keeps a computed one in a register. `pointer` is any even address. */
// @inline
export function inRegister(constant: v128, pointer: usize): v128 {
  return v128.or(constant, i32x4.splat(<i32>pointer & 1));
}

// @inline
export function saturated(x: v128, limit: f32): v128 {
  return f32x4.pmax(f32x4.pmin(x, all(limit)), all(-limit));
}

// @inline
function linear(x: v128, c0: f32, c1: f32): v128 {
  return f32x4.add(all(c0), f32x4.mul(x, all(c1)));
}

/** c0 + c1 x + ... + c4 x^4 by Estrin's scheme, whose chain of dependent operations is shorter than Horner's. */
// @inline
export function quartic(x: v128, c0: f32, c1: f32, c2: f32, c3: f32, c4: f32): v128 {
  const square = f32x4.mul(x, x);
  const upper = f32x4.add(linear(x, c2, c3), f32x4.mul(square, all(c4)));
  return f32x4.add(linear(x, c0, c1), f32x4.mul(square, upper));
}

/** 2^r - 1 for |r| <= 1/2. */
// @inline
export function exp2Fraction(r: v128): v128 {
  return f32x4.mul(r, quartic(r, LN2, 0.24022349, 0.0555038101, 0.00966636852, 0.00133813025));
}

/** exp(-x) - offset for x >= 0. With offset 1 the result keeps its relative precision near x = 0. */
// @inline
function expNegativeLess(x: v128, offset: f32): v128 {
  const power = f32x4.mul(f32x4.pmin(x, all(LARGEST_EXPONENT)), all(-LOG2E));
  const rounded = f32x4.add(power, all(ROUNDER));
  const r = f32x4.sub(power, f32x4.sub(rounded, all(ROUNDER)));
  const scale = i32x4.add(i32x4.shl(rounded, MANTISSA_BITS), i32x4.splat(ONE_BITS));
  const growth = f32x4.mul(scale, exp2Fraction(r));
  return f32x4.add(offset === 0 ? scale : f32x4.sub(scale, all(offset)), growth);
}

/** exp(x) for |x| <= 87. */
// @inline
export function exp(x: v128): v128 {
  const power = f32x4.mul(x, all(LOG2E));
  const rounded = f32x4.add(power, all(ROUNDER));
  const mantissa = f32x4.add(all(1), exp2Fraction(f32x4.sub(power, f32x4.sub(rounded, all(ROUNDER)))));
  return i32x4.add(i32x4.shl(rounded, MANTISSA_BITS), mantissa);
}

/** exp(-x) for x >= 0. */
// @inline
export function expNegative(x: v128): v128 {
  return expNegativeLess(x, 0);
}

/** exp(-x) - 1 for x >= 0. */
// @inline
export function expm1Negative(x: v128): v128 {
  return expNegativeLess(x, 1);
}

/** ln((1 + s) / (1 - s)) for |s| <= 1/3. */
// @inline
export function twiceAtanh(s: v128): v128 {
  return f32x4.mul(s, quartic(f32x4.mul(s, s), 2, 0.666663216, 0.400245952, 0.279651578, 0.281577783));
}

/** factor * ln(x / 2^shift) for a normal x > 0. Constant arguments fold into the coefficients. */
// @inline
export function scaledLog(x: v128, factor: f32, shift: i32): v128 {
  const offset = i32x4.sub(x, i32x4.splat(SQRT_HALF_BITS + (shift << MANTISSA_BITS)));
  const exponent = f32x4.convert_i32x4_s(i32x4.shr_s(offset, MANTISSA_BITS));
  const mantissa = i32x4.add(v128.and(offset, i32x4.splat((1 << MANTISSA_BITS) - 1)), i32x4.splat(SQRT_HALF_BITS));
  const s = f32x4.div(f32x4.sub(mantissa, all(1)), f32x4.add(mantissa, all(1)));
  const z = f32x4.mul(s, s);
  const leading = f32x4.add(f32x4.mul(exponent, all(factor * LN2)), f32x4.mul(s, all(factor * 2.00000024)));
  return f32x4.add(leading, f32x4.mul(f32x4.mul(s, z), linear(z, factor * 0.666522643, factor * 0.412950196)));
}

// @inline
export function log(x: v128): v128 {
  return scaledLog(x, 1, 0);
}
