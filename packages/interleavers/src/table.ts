import type { Geometry, Layout } from "@polarweave/core";
import { checkPeriod, PADDING } from "@polarweave/core/internal";
import { z } from "zod";

export const depthOption = z.int().min(1).default(16).describe("words a period");

/** A table of `blocks` blocks of padding. */
export function emptySlots(blocks: number, geometry: Geometry): Int32Array {
  checkPeriod(blocks, geometry);
  return new Int32Array(blocks * geometry.inner.k).fill(PADDING);
}

/** A layout with no gaps: slot i carries `bitAt(i)`, and padding fills the end of the last block. */
export function denseLayout(outerWords: number, geometry: Geometry, bitAt: (slot: number) => number): Layout {
  const bits = outerWords * geometry.outer.n;
  const slots = emptySlots(Math.ceil(bits / geometry.inner.k), geometry);
  for (let slot = 0; slot < bits; slot++) slots[slot] = bitAt(slot);
  return { outerWords, slots };
}
