// What passes between the two decoders of a parallel or a product join. They work on `lanes` frames side by side, four or
// eight, so the LLRs of a bit that they share are one vector or two.
import { item, masksOf, putBit } from "../../core/assembly/lanes";
import { all, inRegister } from "../../core/assembly/math";

/** Max-log LLRs can grow in every round. This keeps them finite, and above any channel's. */
const LARGEST_LLR: f32 = 1e6;
/** A belief below this is rounding, and agrees with nothing. */
const LEAST_BELIEF: f32 = 1e-4;

/** Returns the beliefs of four frames. */
// @inline
function passVector(told: usize, learnt: usize, next: usize, channel: usize, damping: v128, limit: v128): v128 {
  const extrinsic = v128.load(learnt);
  const belief = f32x4.add(v128.load(told), extrinsic);
  const passed = f32x4.pmax(f32x4.pmin(f32x4.mul(extrinsic, damping), limit), f32x4.neg(limit));
  v128.store(next, f32x4.add(v128.load(channel), passed));
  return belief;
}

/**
 * One decoder was `told` the LLRs of the shared bits and has `learnt` more. The `next` is told the `channel`'s, which lie
 * bit after bit, plus that times `damping`, except in the `undamped` lanes.
 * `from` and `to` are the byte offsets of each bit in the buffers of the two.
 * `decisions` has a byte of lanes for each bit. Returns the lanes in which a decision has changed.
 */
export function exchangeBeliefs(
  told: usize,
  learnt: usize,
  from: usize,
  next: usize,
  to: usize,
  channel: usize,
  decisions: usize,
  count: i32,
  lanes: i32,
  damping: f32,
  undamped: i32,
): i32 {
  const factorLow = v128.bitselect(all(1), all(damping), masksOf(undamped, 0));
  const factorHigh = v128.bitselect(all(1), all(damping), masksOf(undamped, 4));
  const limit = inRegister(all(LARGEST_LLR), told);
  const magnitude = inRegister(i32x4.splat(i32.MAX_VALUE), told);
  let changed = 0;
  let leastLow = limit;
  let leastHigh = limit;
  for (let i = 0; i < count; i++, channel += lanes << 2) {
    const source = item(from, i);
    const target = next + item(to, i);
    const low = passVector(told + source, learnt + source, target, channel, factorLow, limit);
    let signs = i32x4.bitmask(low);
    leastLow = i32x4.min_s(leastLow, v128.and(low, magnitude));
    if (lanes === 8) {
      const high = passVector(told + source + 16, learnt + source + 16, target + 16, channel + 16, factorHigh, limit);
      signs |= i32x4.bitmask(high) << 4;
      leastHigh = i32x4.min_s(leastHigh, v128.and(high, magnitude));
    }
    changed |= signs ^ load<u8>(decisions + i);
    store<u8>(decisions + i, signs);
  }
  const least = all(LEAST_BELIEF);
  return changed | i32x4.bitmask(f32x4.lt(leastLow, least)) | (i32x4.bitmask(f32x4.lt(leastHigh, least)) << 4);
}

/** Copies the LLRs of `lanes` neighbouring frames at `count` places, whose addresses are in bytes. */
export function copyLanes(from: usize, to: usize, sources: usize, targets: usize, count: i32, lanes: i32): void {
  for (let i = 0; i < count; i++) {
    const source = from + item(sources, i);
    const target = to + item(targets, i);
    v128.store(target, v128.load(source));
    if (lanes === 8) v128.store(target, v128.load(source, 16), 16);
  }
}

/** Copies one lane's decisions on `count` of the shared `bits` to a lane of a tile. */
export function gatherDecisions(
  decisions: usize,
  lane: i32,
  bits: usize,
  count: i32,
  tile: usize,
  tileLane: i32,
): void {
  for (let i = 0; i < count; i++) putBit(tile + (i << 2), tileLane, (load<u8>(decisions + item(bits, i)) >> lane) & 1);
}
