import { InputError } from "@polarweave/core";
import { parityOf, type Trellis } from "./trellis.js";

/** Where the register goes in k steps with no message, from each state. */
function driftOf({ delays, feedback }: Trellis, k: number): (state: number) => number {
  const images = Array.from({ length: delays }, (_, bit) => {
    let state = 1 << bit;
    for (let step = 0; step < k; step++) state = ((parityOf(state & feedback) << delays) | state) >> 1;
    return state;
  });
  return (state) => images.reduce((sum, image, bit) => sum ^ ((state >> bit) & 1 ? image : 0), 0);
}

/**
 * A message that takes the register from 0 to e takes it from s to e + drift(s), so it bites its tail from the s with
 * s + drift(s) = e. This gives a row for each bit of that s, over the bits of e.
 */
export function circulationOf(trellis: Trellis, k: number): number[] {
  const { delays } = trellis;
  const drift = driftOf(trellis, k);
  const ends = Array.from({ length: 2 ** delays }, (_, state) => state ^ drift(state));
  if (ends.lastIndexOf(0) > 0) {
    throw new InputError(
      `with this feedback, some messages of k = ${k} bits have no state that they start and end in, since k is a multiple of a period of its register. Change k or the ending.`,
    );
  }
  const starts = Array.from({ length: delays }, (_, bit) => ends.indexOf(1 << bit));
  return starts.map((_, row) => starts.reduce((sum, start, bit) => sum | (((start >> row) & 1) << bit), 0));
}
