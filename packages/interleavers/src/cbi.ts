// Meng, Li and Hu, "A Novel Interleaving Scheme for Polar Codes", arXiv:1603.00644, Algorithm 1.
// The algorithm as printed suits only the paper's example. This rule equals it there, and works for every geometry.
import { defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import { PADDING } from "@polarweave/core/internal";
import { emptySlots } from "./slots.js";

/**
 * The correlation-breaking interleaver. With Kc correlated positions a period has Kc + 1 words, which own the blocks
 * in turn. A block takes its uncorrelated positions from its owner, and one correlated position from each other word.
 */
export const cbi: InterleaverPlugin = defineInterleaver({
  name: "cbi",
  summary: "Correlation-breaking interleaving: the correlated bits of a block come from different words",
  revision: 1,
  layout(geometry) {
    const { outer, inner } = geometry;
    if (!inner.correlated) {
      throw new InputError(
        "it needs an inner code with the `correlated` capability, such as polar. This one has none.",
      );
    }
    const correlated = new Set(inner.correlated);
    const outerWords = correlated.size + 1;
    const sent = new Int32Array(outerWords);
    const nextBit = (word: number): number => (sent[word] < outer.n ? word * outer.n + sent[word]++ : PADDING);

    // A round of Kc + 1 blocks takes inner.k bits from every word. After the whole rounds, each block takes at least
    // one bit from every word, unless all positions are correlated: then an owner gives none, and needs a block more.
    const rest = outer.n % inner.k;
    const lastRound = rest > 0 && correlated.size === inner.k ? rest + 1 : Math.min(rest, outerWords);
    const blocks = Math.floor(outer.n / inner.k) * outerWords + lastRound;
    const slots = emptySlots(blocks, geometry);
    for (let block = 0; block < blocks; block++) {
      const owner = block % outerWords;
      let other = 0;
      for (let position = 0; position < inner.k; position++) {
        if (other === owner) other++;
        slots[block * inner.k + position] = nextBit(correlated.has(position) ? other++ : owner);
      }
    }
    return { outerWords, slots };
  },
});
