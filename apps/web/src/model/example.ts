export const EXAMPLE_NAME = "mine";

export const EXAMPLE_SOURCE = `// An interleaver says which bit of which word goes in each slot.
import type { InterleaverPlugin } from "@polarweave/core";

export default {
  kind: "interleaver",
  name: "${EXAMPLE_NAME}",
  layout({ outer, inner }) {
    const outerWords = 8; // Try 3, or 30.
    const bits = outerWords * outer.n;
    const blocks = Math.ceil(bits / inner.k);

    // slots[block * inner.k + position] = word * outer.n + bit
    const slots = new Int32Array(blocks * inner.k).fill(-1); // padding
    for (let i = 0; i < bits; i++) {
      const word = i % outerWords;
      const bit = Math.floor(i / outerWords);
      slots[i] = word * outer.n + bit;
    }
    return { outerWords, slots };
  },
} satisfies InterleaverPlugin;
`;
