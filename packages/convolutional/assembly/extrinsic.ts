// What the rest of a frame says of each bit of one step of the trellis, from BCJR's probabilities. A bit's own LLR is left
// out and not subtracted, so it may be of any size.
import { item, ROW_BYTES } from "../../core/assembly/lanes";
import { all, log } from "../../core/assembly/math";
import { costs, firstLane, k, labels, outputs, positions, states } from "./trellis";
import { FLOOR } from "./weights";

/** A vector for each label: how likely the past and the future make it. */
let likelihoods: usize = 0;
/** Tiles of LLRs. The first may be 0, and with 0 for the second no extrinsic LLRs are wanted. */
let codewordOut: usize = 0;
export let messageOut: usize = 0;

export function aimExtrinsic(table: usize, codeword: usize, message: usize): void {
  likelihoods = table;
  codewordOut = codeword;
  messageOut = message;
}

/** `bit` is the offset between two labels that differ in it. The heavier of those has only the other bits' weights. */
function llrOfBit(bit: usize, bytes: usize): v128 {
  let ofZero = all(0);
  let ofOne = all(0);
  for (let label: usize = 0; label < bytes; label = (label + 16 + bit) & ~bit) {
    const others = f32x4.pmax(v128.load(costs + label), v128.load(costs + label + bit));
    ofZero = f32x4.add(ofZero, f32x4.mul(others, v128.load(likelihoods + label)));
    ofOne = f32x4.add(ofOne, f32x4.mul(others, v128.load(likelihoods + label + bit)));
  }
  return log(f32x4.div(ofZero, ofOne));
}

/** `before` and `after` are the weights of the states on either side of the step, whose labels have been weighed. */
export function emitExtrinsic(step: i32, before: usize, after: usize): void {
  const bytes = (<usize>32) << outputs;
  let total = all(0);
  for (let at: usize = 0; at < bytes; at += 16) v128.store(likelihoods + at, all(0));
  for (let branch = 0, count = states; branch < 2 * count; branch++) {
    const weight = f32x4.mul(
      v128.load(before + ((branch & (count - 1)) << 4)),
      v128.load(after + ((branch >> 1) << 4)),
    );
    const at = likelihoods + item(labels, branch);
    v128.store(at, f32x4.add(v128.load(at), weight));
    total = f32x4.add(total, weight);
  }
  const inverse = f32x4.div(all(1), total);
  for (let at = likelihoods; at < likelihoods + bytes; at += 16)
    v128.store(at, f32x4.pmax(f32x4.mul(v128.load(at), inverse), all(FLOOR)));

  const quad = (<usize>firstLane) << 2;
  if (step < k) v128.store(messageOut + <usize>step * ROW_BYTES + quad, llrOfBit(bytes >> 1, bytes));
  for (let j = 0; j < outputs && codewordOut !== 0; j++) {
    const position = item(positions, step * outputs + j);
    if (position >= 0) v128.store(codewordOut + <usize>position * ROW_BYTES + quad, llrOfBit(16 << j, bytes));
  }
}
