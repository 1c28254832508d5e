import type { Geometry, Layout } from "./contracts.js";
import { PADDING } from "./layout.js";
import type { LayoutMetrics } from "./layout-metrics.js";

/** The metrics that a run needs. */
export type LayoutCost = Pick<LayoutMetrics, "outerWords" | "innerBlocks" | "padding" | "rate" | "latency" | "buffer">;

/** What the receiver of a layout costs, if it cannot let a word go before it has the whole period. */
export function wholePeriodCost(cost: LayoutCost, { outer }: Geometry): LayoutCost {
  return { ...cost, latency: cost.innerBlocks, buffer: cost.outerWords * outer.n };
}

/** The first and the last slot of each word. Around a circle a word starts after its longest absence, and may end past the period. */
export function extentsOf(
  { outerWords, slots, cyclic }: Layout,
  wordBits: number,
): { firsts: Int32Array; lasts: Int32Array } {
  const [firsts, lasts, gaps, gapEnds] = [-1, -1, 0, 0].map((start) => new Int32Array(outerWords).fill(start));
  slots.forEach((bit, slot) => {
    if (bit === PADDING) return;
    const word = Math.floor(bit / wordBits);
    if (firsts[word] < 0) firsts[word] = slot;
    else if (slot - lasts[word] > gaps[word]) [gaps[word], gapEnds[word]] = [slot - lasts[word], slot];
    lasts[word] = slot;
  });
  for (let word = 0; cyclic && word < outerWords; word++) {
    if (gaps[word] <= firsts[word] + slots.length - lasts[word]) continue;
    [firsts[word], lasts[word]] = [gapEnds[word], gapEnds[word] - gaps[word] + slots.length];
  }
  return { firsts, lasts };
}

export function layoutCost(layout: Layout, { outer, inner }: Geometry): LayoutCost {
  const { outerWords, slots } = layout;
  const blockOf = (slot: number): number => Math.floor(slot / inner.k);
  const innerBlocks = blockOf(slots.length);
  const { firsts, lasts } = extentsOf(layout, outer.n);
  // What the receiver gains and frees at each block of this period and the next.
  const held = new Int32Array(2 * innerBlocks + 1);
  slots.forEach((bit, slot) => {
    if (bit !== PADDING) held[blockOf(slot) + (slot < firsts[Math.floor(bit / outer.n)] ? innerBlocks : 0)]++;
  });
  for (const last of lasts) held[blockOf(last) + 1] -= outer.n;
  for (let block = 1; block < held.length; block++) held[block] += held[block - 1];
  return {
    outerWords,
    innerBlocks,
    padding: slots.length - outerWords * outer.n,
    rate: (outerWords * outer.k) / (innerBlocks * inner.n),
    latency: lasts.reduce((most, last, word) => Math.max(most, blockOf(last) - blockOf(firsts[word]) + 1), 0),
    buffer: held
      .subarray(0, innerBlocks)
      .reduce((most, bits, block) => Math.max(most, bits + held[block + innerBlocks]), 0),
  };
}
