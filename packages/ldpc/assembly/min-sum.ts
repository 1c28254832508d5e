// The min-sum rule, on LLRs: the least magnitude among the other edges, less an offset and times a scale, with the
// product of their signs.
import { signBit } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { beliefs, edges, messages, nextBeliefs, replyBase } from "./schedules";

/** No message is larger, so beliefs stay finite however long a frame runs. */
let largest: f32 = 1e6;
/** In fixed point, the value of a message's last bit. Otherwise 0. */
let step: f32 = 0;

export function configureFixedPoint(lastBit: f32, limit: f32): void {
  step = lastBit;
  largest = limit;
}

// @inline
function replyFor(magnitude: v128, scale: v128, offset: v128): v128 {
  const reply = f32x4.mul(f32x4.pmax(f32x4.sub(magnitude, offset), all(0)), scale);
  return step === 0 ? reply : f32x4.mul(f32x4.trunc(f32x4.div(reply, all(step))), all(step));
}

/** Updates the checks whose ends lie in the table from `check` to `stop`. `kept` is 0 in newly filled lanes. */
// @inline
export function minSum(check: usize, stop: usize, kept: v128, scale: v128, offset: v128, layered: bool): void {
  const table = edges;
  const from = beliefs;
  const to = layered ? from : nextBeliefs;
  const ceiling = all(largest);
  let first = table;
  let replies = messages;
  do {
    const end = table + load<u32>(check);
    let least = ceiling;
    let second = least;
    let signs = all(0);
    let edge = first;
    let message = replies;
    do {
      const received = f32x4.sub(v128.load(from + load<u32>(edge)), v128.and(v128.load(message), kept));
      const magnitude = v128.andnot(received, signBit());
      v128.store(message, received);
      second = f32x4.pmin(second, f32x4.pmax(magnitude, least));
      least = f32x4.pmin(least, magnitude);
      signs = v128.xor(signs, received);
      message += 16;
      edge += 4;
    } while (edge < end);

    const usual = replyFor(least, scale, offset);
    const change = v128.xor(usual, replyFor(second, scale, offset));
    const signed = v128.xor(usual, v128.and(signs, signBit()));
    do {
      const received = v128.load(replies);
      const isLeast = i32x4.eq(v128.andnot(received, signBit()), least);
      const reply = v128.xor(v128.xor(signed, v128.and(received, signBit())), v128.and(isLeast, change));
      const belief = to + load<u32>(first);
      v128.store(replies, reply);
      v128.store(belief, f32x4.add(replyBase(belief, received, layered), reply));
      replies += 16;
      first += 4;
    } while (first < end);
    check += 4;
  } while (check < stop);
}
