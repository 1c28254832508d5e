// The magnitudes of fading gains, of mean power 1. A receiver that knows the gain undoes its phase, so that is left out.
import { item, LANES, ROW_BYTES } from "../../core/assembly/lanes";
import { all, scaledLog } from "../../core/assembly/math";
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
  const direct = all(sqrt<f32>(rice / (rice + 1)));
  const sigma = all(sqrt<f32>(0.5 / (rice + 1)));
  for (; out < end; out += ROW_BYTES) {
    fillNormal(state, spare, 2);
    for (let at: usize = 0; at < ROW_BYTES; at += 16) {
      const x = f32x4.add(direct, f32x4.mul(sigma, v128.load(spare + at)));
      const y = f32x4.mul(sigma, v128.load(spare + at, ROW_BYTES));
      v128.store(out + at, f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y))));
    }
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
