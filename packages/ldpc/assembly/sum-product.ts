// The sum-product rule, on likelihood ratios. With t = (ratio - 1) / (ratio + 1), which is tanh(LLR / 2), a check
// replies with the product of the other edges' t. Running products from both ends leave an edge out without a
// division, so an erasure is no special case.
import { all } from "../../core/assembly/math";
import { checkEnds, checks, columnEdges, columnEnds, columns } from "./graph";
import { narrow, scaleWide } from "./ratios";
import { beliefs, channel, edges, messages, nextBeliefs } from "./schedules";

/** For each edge of a check: its t, and the product of those before it. */
export const SCRATCH_BYTES: usize = 32;
/** The float below 1. Starting a product from it keeps every message finite, and within an LLR of 17.3. */
const ALMOST_ONE: f32 = 0.99999994;

/** The product of this many messages is still a float. */
const MESSAGES_AT_ONCE: usize = 4;

/** Updates the checks whose ends lie in the table from `check` to `stop`. `kept` is 0 in newly filled lanes. */
// @inline
function updateChecks(check: usize, stop: usize, kept: v128, scratch: usize, layered: bool): void {
  const table = edges;
  const from = layered ? beliefs : nextBeliefs;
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
      const ratio = layered ? narrow(belief) : belief;
      const t = f32x4.div(f32x4.sub(ratio, last), f32x4.add(ratio, last));
      if (layered) v128.store(replies, last);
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
      if (layered) {
        const belief = from + load<u32>(edge);
        v128.store(belief, scaleWide(v128.load(belief), f32x4.div(reply, v128.load(message))));
      }
      v128.store(message, reply);
      product = f32x4.mul(product, v128.load(at));
    } while (edge > first);
    first = end;
    check += 4;
  } while (check < stop);
}

/** One iteration of the layered schedule. */
// @inline
export function sumProduct(check: usize, stop: usize, kept: v128, scratch: usize): void {
  updateChecks(check, stop, kept, scratch, true);
}

/** Each column joins its messages to its channel value, with one costly product of a wide ratio for several. */
function updateColumns(): void {
  const table = columnEdges;
  const replies = messages;
  const toChannel = channel - beliefs;
  let edge = table;
  let ends = columnEnds;
  let belief = beliefs;
  const stop = belief + (columns << 4);
  do {
    const end = table + load<u32>(ends);
    let wide = v128.load(belief + toChannel);
    do {
      let product = all(1);
      for (const last = min(end, edge + 4 * MESSAGES_AT_ONCE); edge < last; edge += 4)
        product = f32x4.mul(product, v128.load(replies + load<u32>(edge)));
      wide = scaleWide(wide, product);
    } while (edge < end);
    v128.store(belief, wide);
    belief += 16;
    ends += 4;
  } while (belief < stop);
}

/** One iteration of the flooding schedule. The checks read the beliefs as floats, from `nextBeliefs`. */
// @inline
export function floodSumProduct(kept: v128, scratch: usize): void {
  const from = beliefs;
  const to = nextBeliefs;
  let at = (<usize>columns) << 4;
  do {
    at -= 16;
    v128.store(to + at, narrow(v128.load(from + at)));
  } while (at > 0);
  updateChecks(checkEnds, checkEnds + (checks << 2), kept, scratch, false);
  updateColumns();
}
