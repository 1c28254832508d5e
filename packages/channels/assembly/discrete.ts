// Channels on which each bit is struck with some probability: erased or flipped.
import { item, ROW_BYTES, signsOf, spread } from "../../core/assembly/lanes";
import { fillRandom } from "../../core/assembly/random";

const TWO_TO_31: f64 = 2147483648;

/** Settles the lanes whose uniform equals the threshold, with 32 more bits, so that a tiny p keeps its precision. */
function breakTies(state: usize, spare: usize, fraction: f64): v128 {
  fillRandom(state, spare, 16);
  return i32x4.lt_u(v128.load(spare), i32x4.splat(<u32>(fraction * 2 * TWO_TO_31)));
}

/** A bit that is spared has the LLR `magnitude`, signed by its value. One that is struck has 0, or the other sign. */
export function transmitDiscrete(
  state: usize,
  bits: usize,
  llrs: usize,
  rows: i32,
  p: f64,
  magnitude: f32,
  erases: bool,
): void {
  const whole = floor(p * TWO_TO_31);
  const threshold = i32x4.splat(<u32>whole);
  for (let i = 0; i < rows; i++, llrs += ROW_BYTES) {
    fillRandom(state, llrs, ROW_BYTES);
    const word = spread(item(bits, i));
    for (let v = 0; v < 8; v++) {
      const at = llrs + (v << 4);
      const uniform = i32x4.shr_u(v128.load(at), 1);
      let struck = i32x4.lt_u(uniform, threshold);
      const tied = i32x4.eq(uniform, threshold);
      if (v128.any_true(tied)) struck = v128.or(struck, v128.and(tied, breakTies(state, at, p * TWO_TO_31 - whole)));
      const clean = v128.xor(f32x4.splat(magnitude), signsOf(word, v));
      // An erasure is +0: a signed zero would tell the decoder the bit.
      v128.store(at, erases ? v128.andnot(clean, struck) : v128.xor(clean, i32x4.shl(struck, 31)));
    }
  }
}
