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

/** How the layout treats the symbols of an outer code that has them. */
function symbolMetrics(
  { slots, outerWords }: Layout,
  { outer, inner }: Geometry,
  symbolBits: number,
): Partial<LayoutMetrics> {
  const lastSlot = new Int32Array((outerWords * outer.n) / symbolBits).fill(-1);
  const [split, sharedSymbols] = [new Set<number>(), new Map<number, number>()];
  let maxSharedSymbols = 0;
  for (const [slot, bit] of slots.entries()) {
    if (slot % inner.k === 0) sharedSymbols.clear();
    if (bit === PADDING) continue;
    const [symbol, word] = [symbolBits, outer.n].map((size) => Math.floor(bit / size));
    const last = lastSlot[symbol];
    lastSlot[symbol] = slot;
    if (last >= 0 && last !== slot - 1) split.add(symbol);
    if (last >= slot - (slot % inner.k)) continue;
    sharedSymbols.set(word, (sharedSymbols.get(word) ?? 0) + 1);
    maxSharedSymbols = Math.max(maxSharedSymbols, sharedSymbols.get(word) ?? 0);
  }
  return { symbolBits, maxSharedSymbols, splitSymbols: split.size };
}

/** Checks and measures a layout. */
export function layoutMetrics(layout: Layout, geometry: Geometry): LayoutMetrics {
  checkLayout(layout, geometry);
  const { k, correlated } = geometry.inner;
  const { symbolBits = 1 } = geometry.outer;
  const cost = layoutCost(layout, geometry);
  let [maxSharedBits, pairs] = [0, 0];
  for (const share of sharesOf(layout, geometry, [...Array(k).keys()])) maxSharedBits = Math.max(maxSharedBits, share);
  for (const share of sharesOf(layout, geometry, correlated ?? [])) pairs += (share * (share - 1)) / 2;
  const averageDelay = cost.innerBlocks / cost.outerWords;
  const symbols = symbolBits > 1 && symbolMetrics(layout, geometry, symbolBits);
  return { ...cost, averageDelay, maxSharedBits, correlatedPairs: correlated ? pairs : null, ...symbols };
}
