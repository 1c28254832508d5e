import { checkLayout, type Geometry, type Layout } from "@polarweave/core";
import { layoutCost, PADDING } from "@polarweave/core/internal";

/** What a layout costs, and how well it scatters the errors of a block. */
export interface LayoutMetrics {
  /** Words in a period. */
  outerWords: number;
  /** Blocks in a period. */
  innerBlocks: number;
  /** Slots of a period that carry no bit. */
  padding: number;
  /** Payload bits per channel bit over a whole period. */
  rate: number;
  /** The most blocks that any word spans, first to last inclusive. */
  latency: number;
  /** Blocks per word, which the paper calls the average delay. */
  averageDelay: number;
  /** The most bits that the receiver holds at once, if it decodes and frees each word as soon as it is whole. */
  buffer: number;
  /** The most bits that one word shares with one block. */
  maxSharedBits: number;
  /** Pairs of correlated positions of a block that carry the same word, over a period. Null without `correlated`. */
  correlatedPairs: number | null;
}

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
