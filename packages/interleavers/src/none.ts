import { defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { gcd } from "@polarweave/core/internal";
import { denseLayout } from "./slots.js";

/** Direct concatenation: words follow one another, until a word and a block end together. */
export const none: InterleaverPlugin = defineInterleaver({
  name: "none",
  summary: "Direct concatenation: words one after another",
  revision: 1,
  layout(geometry) {
    const { outer, inner } = geometry;
    return denseLayout(inner.k / gcd(outer.n, inner.k), geometry, (slot) => slot);
  },
});
