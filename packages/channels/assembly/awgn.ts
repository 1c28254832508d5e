// BPSK in Gaussian noise, by the Box-Muller transform: a radius sqrt(-2 ln u) and an angle give two samples.
import { item, ROW_BYTES, signsOf, spread } from "../../core/assembly/lanes";
import { all, quartic, scaledLog } from "../../core/assembly/math";
import { fillRandom } from "../../core/assembly/random";

/**
 * Rows made in one go. The output first holds the random bits, then the radii, then the LLRs: three short loops on
 * data in the first-level cache overlap better in the processor than one long chain of dependent operations.
 */
const STRIP_ROWS: i32 = 32;
/** A 31-bit uniform below this (a radius past 4.4 sigma) gets 31 more bits, so the tails are right to 9.3 sigma. */
const COARSE: i32 = 1 << 17;
export const TWO_TO_MINUS_31: f32 = 1.0 / 2147483648.0;

/** The fraction to add to each 31-bit uniform: fresh random bits. */
function finerBits(state: usize, spare: usize): v128 {
  fillRandom(state, spare, 16);
  const bits = f32x4.convert_i32x4_s(i32x4.shr_u(v128.load(spare), 1));
  return f32x4.mul(f32x4.add(bits, all(0.5)), all(TWO_TO_MINUS_31));
}

// @inline
function radius(uniform: v128, fraction: v128): v128 {
  return f32x4.sqrt(f32x4.abs(scaledLog(f32x4.add(f32x4.convert_i32x4_s(uniform), fraction), -2, 31)));
}

/** Replaces the first vector of each pair by radii. Returns early at a pair that needs finer bits. */
function makeRadii(at: usize, end: usize): usize {
  for (; at < end; at += 32) {
    const uniform = i32x4.shr_u(v128.load(at), 1);
    if (v128.any_true(i32x4.lt_s(uniform, i32x4.splat(COARSE)))) break;
    v128.store(at, radius(uniform, all(0.5)));
  }
  return at;
}

/** Turns a vector of radii and a vector of random bits into vectors v and v + 1 of a row of LLRs. */
// @inline
function makePair(row: usize, v: i32, bits: v128, signal: v128, deviation: v128): void {
  const at = row + (v << 4);
  const length = f32x4.mul(v128.load(at), deviation);
  const random = v128.load(at, 16);
  // The angle is x pi / 2 for x in [-1, 1], and the lowest random bit mirrors it into the other half of the circle.
  const x = f32x4.mul(f32x4.convert_i32x4_s(random), all(TWO_TO_MINUS_31));
  const z = f32x4.mul(x, x);
  const sine = quartic(z, 1.57079632, -0.64596376, 0.0796899183, -0.00467414384, 0.000151671704);
  const cosine = quartic(z, 1, -1.2336982, 0.253650674, -0.0208105152, 0.000858134467);
  const mirrored = v128.xor(length, i32x4.shl(random, 31));
  v128.store(at, f32x4.add(v128.xor(signal, signsOf(bits, v)), f32x4.mul(f32x4.mul(length, x), sine)));
  v128.store(at, f32x4.add(v128.xor(signal, signsOf(bits, v + 1)), f32x4.mul(mirrored, cosine)), 16);
}

function makeLlrs(bits: usize, row: usize, rows: i32, mean: f32, sigma: f32): void {
  const signal = all(mean);
  const deviation = all(sigma);
  for (let i = 0; i < rows; i++, row += ROW_BYTES) {
    const word = spread(item(bits, i));
    makePair(row, 0, word, signal, deviation);
    makePair(row, 2, word, signal, deviation);
    makePair(row, 4, word, signal, deviation);
    makePair(row, 6, word, signal, deviation);
  }
}

/** Gaussian numbers about `mean` for each 0 of `bits`, and about its negative for each 1. */
function addNoise(state: usize, bits: usize, llrs: usize, rows: i32, mean: f32, sigma: f32): void {
  for (let first = 0; first < rows; first += STRIP_ROWS) {
    const count = min(STRIP_ROWS, rows - first);
    const strip = llrs + <usize>first * ROW_BYTES;
    const end = strip + <usize>count * ROW_BYTES;
    fillRandom(state, strip, end - strip);
    for (let at = makeRadii(strip, end); at < end; at = makeRadii(at + 32, end)) {
      const uniform = i32x4.shr_u(v128.load(at), 1);
      v128.store(at, radius(uniform, finerBits(state, at)));
    }
    makeLlrs(bits + (first << 2), strip, count, mean, sigma);
  }
}

/** The LLR of a 0 is Gaussian with this `mean` and twice that variance. */
export function transmitAwgn(state: usize, bits: usize, llrs: usize, rows: i32, mean: f32): void {
  addNoise(state, bits, llrs, rows, mean, sqrt<f32>(2 * mean));
}

/** Rows of Gaussian numbers with mean 0 and variance 1. With no mean, any memory will do for the bits. */
export function fillNormal(state: usize, out: usize, rows: i32): void {
  addNoise(state, out, out, rows, 0, 1);
}
