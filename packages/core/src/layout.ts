import type { Geometry, Layout } from "./contracts.js";
import { InputError } from "./errors.js";

export const PADDING = -1;

/** The most channel bits in a period. It bounds the memory of a run. */
const MAX_PERIOD_BITS = 2 ** 25;

/** Refuses a period that is past the limit. Call it before allocating the table. */
export function checkPeriod(
  blocks: number,
  { inner }: Geometry,
  advice = "Use a smaller depth or shorter codes.",
): void {
  if (blocks * inner.n <= MAX_PERIOD_BITS) return;
  throw new InputError(
    `a period of ${blocks} blocks is ${blocks * inner.n} channel bits, past the limit of ${MAX_PERIOD_BITS}. ${advice}`,
  );
}

/** Throws an InputError unless the layout carries each bit of each word exactly once, in whole blocks. */
export function checkLayout(layout: Layout, geometry: Geometry): void {
  const { outer, inner } = geometry;
  const { outerWords, slots } = layout ?? {};
  if (!(slots instanceof Int32Array)) throw new InputError("a layout is { outerWords, slots }, with an Int32Array.");
  if (!Number.isInteger(outerWords) || outerWords < 1) {
    throw new InputError(`outerWords is ${outerWords}, but must be a whole number from 1.`);
  }
  if (slots.length % inner.k !== 0) {
    throw new InputError(`${slots.length} slots are not whole blocks of ${inner.k}. Fill the last block with -1.`);
  }
  checkPeriod(slots.length / inner.k, geometry);
  const bits = outerWords * outer.n;
  if (bits > slots.length) {
    throw new InputError(
      `${slots.length} slots cannot carry ${outerWords} words of ${outer.n} bits: some are missing.`,
    );
  }
  const name = (bit: number): string => `bit ${bit % outer.n} of word ${Math.floor(bit / outer.n)}`;
  const carrier = new Int32Array(bits).fill(-1);
  slots.forEach((bit, slot) => {
    if (bit === PADDING) return;
    if (bit < 0 || bit >= bits) throw new InputError(`slot ${slot} holds ${bit}, outside -1 to ${bits - 1}.`);
    if (carrier[bit] >= 0) throw new InputError(`${name(bit)} is sent twice, in slots ${carrier[bit]} and ${slot}.`);
    carrier[bit] = slot;
  });
  const missing = carrier.indexOf(-1);
  if (missing >= 0) throw new InputError(`${name(missing)} is never sent.`);
}
