// @polarweave/interleavers exports this type. It imports this file by its path, so that its declarations get a copy.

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
  /** The bits of a symbol. This and the next two are given where the outer code has symbols. */
  symbolBits?: number;
  /** The most symbols of one word that one block has any bit of. */
  maxSharedSymbols?: number;
  /** Symbols of a period whose bits are not sent one after another. */
  splitSymbols?: number;
}
