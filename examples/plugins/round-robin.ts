// An interleaver is a table, so these few lines run as fast as a built-in.
import type { InterleaverPlugin } from "@polarweave/core";

export default {
  kind: "interleaver",
  name: "round-robin",
  layout({ outer, inner }) {
    const outerWords = 8;
    const bits = outerWords * outer.n;
    const slots = new Int32Array(Math.ceil(bits / inner.k) * inner.k).fill(-1); // -1 is padding
    for (let i = 0; i < bits; i++) slots[i] = (i % outerWords) * outer.n + Math.floor(i / outerWords);
    return { outerWords, slots }; // slots[block * inner.k + position] = word * outer.n + bit
  },
} satisfies InterleaverPlugin;
