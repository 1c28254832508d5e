// The magnitudes of fading gains, of mean power 1. A receiver that knows the gain undoes its phase, so that is left out.
import { item, LANES, ROW_BYTES } from "../../core/assembly/lanes";
import { all, scaledLog } from "../../core/assembly/math";
import { fillRandom } from "../../core/assembly/random";
import { fillNormal, finerBits, TWO_TO_MINUS_31 } from "./awgn";

/** A 31-bit uniform u below this is a deep fade, for which 1 - u has too few digits in a float. */
const DEEP: i32 = 1 << 19;

/** -ln(1 - u). */
// @inline
function powerOf(uniform: v128): v128 {
  const rest = f32x4.convert_i32x4_s(i32x4.sub(i32x4.splat(i32.MAX_VALUE), uniform));
  return scaledLog(f32x4.add(rest, all(0.5)), -1, 31);
}

/** Turns random bits into gains. Returns early at a vector with a deep fade. */
function makeShallow(at: usize, end: usize): usize {
  for (; at < end; at += 16) {
    const uniform = i32x4.shr_u(v128.load(at), 1);
    if (v128.any_true(i32x4.lt_s(uniform, i32x4.splat(DEEP)))) break;
    v128.store(at, f32x4.sqrt(powerOf(uniform)));
  }
  return at;
}

function fillRayleigh(state: usize, out: usize, end: usize): void {
  fillRandom(state, out, end - out);
  for (let at = makeShallow(out, end); at < end; at = makeShallow(at + 16, end)) {
    const uniform = i32x4.shr_u(v128.load(at), 1);
    const u = f32x4.mul(f32x4.add(f32x4.convert_i32x4_s(uniform), finerBits(state, at)), all(TWO_TO_MINUS_31));
    const series = f32x4.mul(u, f32x4.add(all(1), f32x4.mul(u, all(0.5))));
    v128.store(at, f32x4.sqrt(v128.bitselect(series, powerOf(uniform), i32x4.lt_s(uniform, i32x4.splat(DEEP)))));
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
