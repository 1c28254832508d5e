// The sum-product rule, on likelihood ratios. With t = (ratio - 1) / (ratio + 1), which is tanh(LLR / 2), a check
// replies with the product of the other edges' t. Running products from both ends leave an edge out without a
// division, so an erasure is no special case.
import { all } from "../../core/assembly/math";
import { narrow, scaleWide } from "./ratios";
import { beliefs, edges, messages, nextBeliefs, replyBase } from "./schedules";

/** For each edge of a check: its t, and the product of those before it. */
export const SCRATCH_BYTES: usize = 32;
/** The float below 1. Starting a product from it keeps every message finite, and within an LLR of 17.3. */
const ALMOST_ONE: f32 = 0.99999994;

/** Updates the checks whose ends lie in the table from `check` to `stop`. `kept` is 0 in newly filled lanes. */
// @inline
export function sumProduct(check: usize, stop: usize, kept: v128, scratch: usize, layered: bool): void {
  const table = edges;
  const from = beliefs;
  const to = layered ? from : nextBeliefs;
  const fresh = v128.andnot(all(1), kept);
  let first = table;
  let replies = messages;
  do {
    const end = table + load<u32>(check);
    let edge = first;
    let at = scratch;
    let product = all(ALMOST_ONE);
    do {
      const belief = v128.load(from + load<u32>(edge));
      const last = v128.or(v128.and(v128.load(replies), kept), fresh);
      const ratio = narrow(belief);
      const t = f32x4.div(f32x4.sub(ratio, last), f32x4.add(ratio, last));
      if (layered) v128.store(replies, scaleWide(belief, last, true));
      v128.store(at, t);
      v128.store(at, product, 16);
      product = f32x4.mul(product, t);
      replies += 16;
      at += SCRATCH_BYTES;
      edge += 4;
    } while (edge < end);

    let message = replies;
    product = all(1);
    do {
      message -= 16;
      at -= SCRATCH_BYTES;
      edge -= 4;
      const t = f32x4.mul(product, v128.load(at, 16));
      const reply = f32x4.div(f32x4.add(all(1), t), f32x4.sub(all(1), t));
      const belief = to + load<u32>(edge);
      v128.store(belief, scaleWide(replyBase(belief, v128.load(message), layered), reply, false));
      v128.store(message, reply);
      product = f32x4.mul(product, v128.load(at));
    } while (edge > first);
    first = end;
    check += 4;
  } while (check < stop);
}
