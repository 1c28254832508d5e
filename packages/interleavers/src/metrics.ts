import { checkLayout, type Geometry, type Layout } from "@polarweave/core";
import { layoutCost, PADDING } from "@polarweave/core/internal";
import type { LayoutMetrics } from "../../core/src/layout-metrics.js";

/** For each block, how many of the given positions each word holds. */
function* sharesOf({ slots }: Layout, { outer, inner }: Geometry, positions: readonly number[]): Generator<number> {
  for (let first = 0; first < slots.length; first += inner.k) {
    const shares = new Map<number, number>();
    for (const position of positions) {
      const bit = slots[first + position];
      const word = Math.floor(bit / outer.n);
      if (bit !== PADDING) shares.set(word, (shares.get(word) ?? 0) + 1);
    }
    yield* shares.values();
  }
}

/** Checks and measures a layout. */
export function layoutMetrics(layout: Layout, geometry: Geometry): LayoutMetrics {
  checkLayout(layout, geometry);
  const { k, correlated } = geometry.inner;
  const cost = layoutCost(layout, geometry);
  let [maxSharedBits, pairs] = [0, 0];
  for (const share of sharesOf(layout, geometry, [...Array(k).keys()])) maxSharedBits = Math.max(maxSharedBits, share);
  for (const share of sharesOf(layout, geometry, correlated ?? [])) pairs += (share * (share - 1)) / 2;
  const averageDelay = cost.innerBlocks / cost.outerWords;
  return { ...cost, averageDelay, maxSharedBits, correlatedPairs: correlated ? pairs : null };
}
