import { defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout } from "./slots.js";

/**
 * The paper's blind interleaver. A period has inner.k words, and block p carries bit p of word w at position w, or
 * at (w + p) mod inner.k when `cyclic`, which shares the unreliable positions among all words.
 */
export const bi: InterleaverPlugin<{ cyclic: boolean }> = defineInterleaver({
  name: "bi",
  summary: "Blind interleaving: each bit of a word goes to a different block",
  revision: 1,
  options: z.object({ cyclic: z.boolean().default(false).describe("move each word on by one position a block") }),
  layout(geometry, options) {
    const { cyclic } = checkOptions(bi, options);
    const { outer, inner } = geometry;
    return denseLayout(inner.k, geometry, (slot) => {
      const block = Math.floor(slot / inner.k);
      const word = (cyclic ? slot - block : slot) % inner.k;
      return word * outer.n + block;
    });
  },
});
