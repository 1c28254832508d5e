// The min-sum rule as in min-sum.ts, on 16-bit LLRs.
import { beliefs, edges, messages, nextBeliefs, replyBase } from "./schedules";

/** The bits after the point. Beliefs then saturate at 512. */
export const FRACTION: i32 = 6;
/** No message is larger, so a saturated belief outweighs any. */
const LARGEST_MESSAGE: i32 = 128 << FRACTION;

// @inline
export function int16Scale(scale: f32): v128 {
  return i16x8.splat(<i16>min(32767, <i32>nearest(scale * 32768)));
}

// @inline
export function int16Offset(offset: f32): v128 {
  return i16x8.splat(<i16>nearest(offset * <f32>(1 << FRACTION)));
}

// @inline
function replyFor(magnitude: v128, scale: v128, offset: v128): v128 {
  return i16x8.q15mulr_sat_s(i16x8.sub_sat_u(magnitude, offset), scale);
}

/** Updates the checks whose ends lie in the table from `check` to `stop`. `kept` is 0 in newly filled lanes. */
// @inline
export function int16MinSum(check: usize, stop: usize, kept: v128, scale: v128, offset: v128, layered: bool): void {
  const table = edges;
  const from = beliefs;
  const to = layered ? from : nextBeliefs;
  const ceiling = i16x8.splat(<i16>LARGEST_MESSAGE);
  let first = table;
  let replies = messages;
  do {
    const end = table + load<u32>(check);
    let least = ceiling;
    let second = least;
    let signs = i16x8.splat(0);
    let edge = first;
    let message = replies;
    do {
      const received = i16x8.sub_sat_s(v128.load(from + load<u32>(edge)), v128.and(v128.load(message), kept));
      const magnitude = i16x8.abs(received);
      v128.store(message, received);
      second = i16x8.min_u(second, i16x8.max_u(magnitude, least));
      least = i16x8.min_u(least, magnitude);
      signs = v128.xor(signs, received);
      message += 16;
      edge += 4;
    } while (edge < end);

    const usual = replyFor(least, scale, offset);
    const change = v128.xor(usual, replyFor(second, scale, offset));
    do {
      const received = v128.load(replies);
      const magnitude = v128.xor(usual, v128.and(i16x8.eq(i16x8.abs(received), least), change));
      const isNegative = i16x8.shr_s(v128.xor(signs, received), 15);
      const reply = i16x8.sub(v128.xor(magnitude, isNegative), isNegative);
      const belief = to + load<u32>(first);
      v128.store(replies, reply);
      v128.store(belief, i16x8.add_sat_s(replyBase(belief, received, layered), reply));
      replies += 16;
      first += 4;
    } while (first < end);
    check += 4;
  } while (check < stop);
}
