// The magnitudes of fading gains, of mean power 1. A receiver that knows the gain undoes its phase, so that is left out.
import { item, LANES, ROW_BYTES } from "../../core/assembly/lanes";
import { all, expm1Negative, expNegative, log, scaledLog, twiceAtanh } from "../../core/assembly/math";
import { fillRandom } from "../../core/assembly/random";
import { fillNormal } from "./awgn";

const TWO_TO_MINUS_31: f32 = 1.0 / 2147483648.0;

/** A 31-bit uniform as a fraction that is neither 0 nor 1. */
// @inline
function shareOf(uniform: v128): v128 {
  return f32x4.mul(f32x4.add(f32x4.convert_i32x4_s(uniform), all(0.5)), all(TWO_TO_MINUS_31));
}

/**
 * Rayleigh powers are exponential. The sum of two is -ln of a product of two uniforms, and a third splits it, so one
 * logarithm serves both. Deep fades come from the split, which is right down to -90 dB.
 */
function fillRayleigh(state: usize, out: usize, end: usize): void {
  fillRandom(state, out, end - out);
  for (let at = out; at < end; at += 32) {
    const halves = v128.load(at);
    const first = f32x4.add(f32x4.convert_i32x4_s(i32x4.shr_u(halves, 16)), all(0.5));
    const second = f32x4.add(f32x4.convert_i32x4_s(v128.and(halves, i32x4.splat(0xffff))), all(0.5));
    v128.store(at, scaledLog(f32x4.mul(first, second), -1, 32));
  }
  for (let at = out; at < end; at += 32) {
    const sum = v128.load(at);
    const split = i32x4.shr_u(v128.load(at, 16), 1);
    v128.store(at, f32x4.sqrt(f32x4.mul(sum, shareOf(split))));
    v128.store(at, f32x4.sqrt(f32x4.mul(sum, shareOf(v128.xor(split, i32x4.splat(i32.MAX_VALUE))))), 16);
  }
}

/** `rice` is the K factor, and `spare` has room for two rows. */
export function fillGains(state: usize, out: usize, rows: i32, rice: f32, spare: usize): void {
  const end = out + <usize>rows * ROW_BYTES;
  if (rice === 0) {
    fillRayleigh(state, out, end);
    return;
  }
  for (; out < end; out += ROW_BYTES) {
    fillNormal(state, spare, 2);
    riceRow(spare, out, rice);
  }
}

/** From two rows of normal numbers. */
// @inline
function riceRow(numbers: usize, out: usize, rice: f32): void {
  const direct = all(sqrt<f32>(rice / (rice + 1)));
  const sigma = all(sqrt<f32>(0.5 / (rice + 1)));
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    const x = f32x4.add(direct, f32x4.mul(sigma, v128.load(numbers + at)));
    const y = f32x4.mul(sigma, v128.load(numbers + at, ROW_BYTES));
    v128.store(out + at, f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y))));
  }
}

/**
 * With r half the sum of their squares, u = exp(-r) is uniform and -ln(1 - u) exponential. So a deep fade lies far out, where small
 * steps of the numbers change it by a ratio, and not in a tiny circle that every step would leave.
 */
function rayleighRow(numbers: usize, out: usize): void {
  for (let at: usize = 0; at < ROW_BYTES; at += 16) {
    const x = v128.load(numbers + at);
    const y = v128.load(numbers + at, ROW_BYTES);
    const r = f32x4.pmax(f32x4.mul(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), all(0.5)), all(1e-20));
    const u = expNegative(r);
    const deep = twiceAtanh(f32x4.div(u, f32x4.sub(all(2), u)));
    const strong = f32x4.neg(log(f32x4.neg(expm1Negative(r))));
    v128.store(out + at, f32x4.sqrt(v128.bitselect(deep, strong, f32x4.lt(u, all(0.5)))));
  }
}

/** A row of gains for each of `symbols`. Each gain lasts `coherence` of them, and is made of two rows of normal numbers. */
export function gainsFromNumbers(numbers: usize, out: usize, symbols: i32, coherence: i32, rice: f32): void {
  for (let i = 0; i < symbols; i++, out += ROW_BYTES) {
    const pair = numbers + <usize>(i / coherence) * 2 * ROW_BYTES;
    if (i % coherence !== 0) memory.copy(out, out - ROW_BYTES, ROW_BYTES);
    else if (rice === 0) rayleighRow(pair, out);
    else riceRow(pair, out, rice);
  }
}

/**
 * The gains of `count` symbols from `first`, where each lasts `coherence` symbols. Row i of `fades` has each lane's
 * i-th gain, and `ages` says for how many symbols its first had already lasted when the frame began.
 */
export function holdGains(fades: usize, ages: usize, coherence: i32, first: i32, count: i32, out: usize): void {
  const end = out + <usize>count * ROW_BYTES;
  for (let lane = 0; lane < LANES; lane++) {
    const since = item(ages, lane) + first;
    let fade = fades + <usize>(since / coherence) * ROW_BYTES + (lane << 2);
    for (let at = out + (lane << 2), left = coherence - (since % coherence); at < end; at += ROW_BYTES) {
      store<f32>(at, load<f32>(fade));
      if (--left > 0) continue;
      left = coherence;
      fade += ROW_BYTES;
    }
  }
}
