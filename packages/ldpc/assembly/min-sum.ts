// The min-sum rule, on LLRs: the least magnitude among the other edges, less an offset and times a scale, with the
// product of their signs.
import { signBit } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { beliefs, edges, messages, nextBeliefs, replyBase } from "./schedules";

/** No message is larger, so beliefs stay finite however long a frame runs. */
const LARGEST_MESSAGE: f32 = 1e6;

/** Updates the checks whose ends lie in the table from `check` to `stop`. `kept` is 0 in newly filled lanes. */
// @inline
export function minSum(check: usize, stop: usize, kept: v128, scale: v128, offset: v128, layered: bool): void {
  const table = edges;
  const from = beliefs;
  const to = layered ? from : nextBeliefs;
  let first = table;
  let replies = messages;
  do {
    const end = table + load<u32>(check);
    let least = all(LARGEST_MESSAGE);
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

    const usual = f32x4.mul(f32x4.pmax(f32x4.sub(least, offset), all(0)), scale);
    const change = v128.xor(usual, f32x4.mul(f32x4.pmax(f32x4.sub(second, offset), all(0)), scale));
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
