// What the rest of a frame says of each bit of one step of the trellis, from BCJR's weights. A bit's own LLR is left
// out and not subtracted, so it may be of any size.
import { item, ROW_BYTES } from "../../core/assembly/lanes";
import { all, log, saturated } from "../../core/assembly/math";
import { costs, firstLane, k, LARGEST_LLR, labels, outputs, positions, states } from "./trellis";
import { both, Domain, either, FLOOR, nothing } from "./weights";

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
// @inline
function llrOfBit(bit: usize, bytes: usize, domain: Domain): v128 {
  let ofZero = nothing(domain);
  let ofOne = ofZero;
  for (let label: usize = 0; label < bytes; label = (label + 16 + bit) & ~bit) {
    const zero = v128.load(costs + label);
    const one = v128.load(costs + label + bit);
    const others = domain === Domain.MinSum ? f32x4.pmin(zero, one) : f32x4.pmax(zero, one);
    ofZero = either(ofZero, both(others, v128.load(likelihoods + label), domain), domain);
    ofOne = either(ofOne, both(others, v128.load(likelihoods + label + bit), domain), domain);
  }
  return domain === Domain.MinSum ? saturated(f32x4.sub(ofOne, ofZero), LARGEST_LLR) : log(f32x4.div(ofZero, ofOne));
}

// @inline
function emit(step: i32, before: usize, after: usize, domain: Domain): void {
  const bytes = (<usize>32) << outputs;
  let total = all(0);
  for (let at: usize = 0; at < bytes; at += 16) v128.store(likelihoods + at, nothing(domain));
  for (let branch = 0, count = states; branch < 2 * count; branch++) {
    const weight = both(
      v128.load(before + ((branch & (count - 1)) << 4)),
      v128.load(after + ((branch >> 1) << 4)),
      domain,
    );
    const at = likelihoods + item(labels, branch);
    v128.store(at, either(v128.load(at), weight, domain));
    total = f32x4.add(total, weight);
  }
  const inverse = f32x4.div(all(1), total);
  for (let at = likelihoods; domain === Domain.Probabilities && at < likelihoods + bytes; at += 16)
    v128.store(at, f32x4.pmax(f32x4.mul(v128.load(at), inverse), all(FLOOR)));

  const quad = (<usize>firstLane) << 2;
  if (step < k) v128.store(messageOut + <usize>step * ROW_BYTES + quad, llrOfBit(bytes >> 1, bytes, domain));
  for (let j = 0; j < outputs && codewordOut !== 0; j++) {
    const position = item(positions, step * outputs + j);
    if (position >= 0) v128.store(codewordOut + <usize>position * ROW_BYTES + quad, llrOfBit(16 << j, bytes, domain));
  }
}

/** `before` and `after` are the weights of the states on either side of the step, whose labels have been weighed. */
export function emitExtrinsic(step: i32, before: usize, after: usize, isExact: bool): void {
  if (isExact) emit(step, before, after, Domain.Probabilities);
  else emit(step, before, after, Domain.MinSum);
}
