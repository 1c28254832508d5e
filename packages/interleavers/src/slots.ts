import { type Geometry, InputError, type Layout } from "@polarweave/core";
import { checkPeriod, PADDING } from "@polarweave/core/internal";
import { z } from "zod";

export const depthOption = z.int().min(1).default(16).describe("words a period");

export const unitOption = z
  .int()
  .min(1)
  .optional()
  .describe("the bits that move together; by default a symbol of the outer code");

/** The bits that move together, of which a word is a whole number. */
export function unitOf({ outer }: Geometry, unit: number = outer.symbolBits ?? 1): number {
  if (outer.n % unit === 0) return unit;
  throw new InputError(`unit=${unit} does not divide the ${outer.n} bits of a word.`);
}

/** A table of `blocks` blocks of padding. */
export function emptySlots(blocks: number, geometry: Geometry): Int32Array {
  checkPeriod(blocks, geometry);
  return new Int32Array(blocks * geometry.inner.k).fill(PADDING);
}

/** A layout with no gaps: the i-th unit that is sent is unit `sourceOf(i)` of the words. Padding fills the last block. */
export function denseLayout(outerWords: number, geometry: Geometry, sourceOf: (i: number) => number, unit = 1): Layout {
  const bits = outerWords * geometry.outer.n;
  const slots = emptySlots(Math.ceil(bits / geometry.inner.k), geometry);
  for (let slot = 0; slot < bits; slot++) slots[slot] = sourceOf(Math.floor(slot / unit)) * unit + (slot % unit);
  return { outerWords, slots };
}
