// What a check answers. Each rule takes one check: its edges from `edges` to `end`, and their messages.
import { signBit } from "../../core/assembly/lanes";
import { all, expNegative, log } from "../../core/assembly/math";
import { answer, receive } from "./schedules";

/** Bytes of scratch space for each edge of a check. */
export const SCRATCH_BYTES: usize = 48;
/** No min-sum message is larger, so beliefs stay finite however long a frame runs. */
const LARGEST_MESSAGE: f32 = 1e6;
/** No sum-product message claims a smaller error probability. It is an LLR of 60. */
const LEAST_PROBABILITY: f32 = 1e-26;

/** The least magnitude among the other edges, less `offset` and times `scale`, with the product of their signs. */
// @inline
export function minSum(
  edges: usize,
  end: usize,
  messages: usize,
  beliefs: usize,
  next: usize,
  kept: v128,
  scratch: usize,
  scale: v128,
  offset: v128,
  layered: bool,
): void {
  let least = all(LARGEST_MESSAGE);
  let second = least;
  let signs = all(0);
  for (let edge = edges, i: usize = 0; edge < end; edge += 4, i += 16) {
    const received = receive(beliefs, edge, messages + i, kept);
    const magnitude = v128.andnot(received, signBit());
    v128.store(scratch + i, received);
    second = f32x4.pmin(second, f32x4.pmax(magnitude, least));
    least = f32x4.pmin(least, magnitude);
    signs = v128.xor(signs, received);
  }
  const usual = f32x4.mul(f32x4.pmax(f32x4.sub(least, offset), all(0)), scale);
  const change = v128.xor(usual, f32x4.mul(f32x4.pmax(f32x4.sub(second, offset), all(0)), scale));
  const signed = v128.xor(usual, v128.and(signs, signBit()));
  for (let edge = edges, i: usize = 0; edge < end; edge += 4, i += 16) {
    const received = v128.load(scratch + i);
    const isLeast = i32x4.eq(v128.andnot(received, signBit()), least);
    const reply = v128.xor(v128.xor(signed, v128.and(received, signBit())), v128.and(isLeast, change));
    answer(next, edge, messages + i, received, reply, layered);
  }
}

/** The probability that exactly one of two independent decisions is wrong. */
// @inline
function eitherWrong(p: v128, q: v128): v128 {
  return f32x4.add(q, f32x4.mul(p, f32x4.sub(all(1), f32x4.add(q, q))));
}

/**
 * The exact rule, on error probabilities p = 1 / (1 + e^|LLR|). Unlike tanh(LLR / 2), they stay precise for large
 * LLRs. Running results from both ends leave one edge out without a division, so an erasure is no special case.
 */
// @inline
export function sumProduct(
  edges: usize,
  end: usize,
  messages: usize,
  beliefs: usize,
  next: usize,
  kept: v128,
  scratch: usize,
  layered: bool,
): void {
  let before = all(0);
  let signs = all(0);
  for (let edge = edges; edge < end; edge += 4, messages += 16, scratch += SCRATCH_BYTES) {
    const received = receive(beliefs, edge, messages, kept);
    const odds = expNegative(v128.andnot(received, signBit()));
    const wrong = f32x4.div(odds, f32x4.add(odds, all(1)));
    v128.store(scratch, received);
    v128.store(scratch, wrong, 16);
    v128.store(scratch, before, 32);
    before = eitherWrong(before, wrong);
    signs = v128.xor(signs, received);
  }
  let after = all(LEAST_PROBABILITY);
  for (let edge = end; edge > edges; ) {
    edge -= 4;
    messages -= 16;
    scratch -= SCRATCH_BYTES;
    const received = v128.load(scratch);
    const wrong = eitherWrong(v128.load(scratch, 32), after);
    const magnitude = log(f32x4.div(f32x4.sub(all(1), wrong), wrong));
    answer(
      next,
      edge,
      messages,
      received,
      v128.xor(magnitude, v128.and(v128.xor(signs, received), signBit())),
      layered,
    );
    after = eitherWrong(after, v128.load(scratch, 16));
  }
}
