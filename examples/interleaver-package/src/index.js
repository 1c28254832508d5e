import { defineInterleaver } from "@polarweave/core";
import { z } from "zod";

/** Like a block interleaver, but the deal starts further on in each round, so no word keeps to the same positions. */
export default defineInterleaver({
  name: "helical",
  summary: "Deals words round-robin, and starts each round further on",
  options: z.object({
    depth: z.int().min(1).max(10000).default(16).describe("words a period"),
    twist: z.int().min(0).default(1).describe("how much further on each round starts"),
  }),
  layout({ outer, inner }, { depth, twist }) {
    const slots = new Int32Array(Math.ceil((depth * outer.n) / inner.k) * inner.k).fill(-1);
    for (let bit = 0; bit < outer.n; bit++) {
      for (let turn = 0; turn < depth; turn++)
        slots[bit * depth + turn] = ((turn + bit * twist) % depth) * outer.n + bit;
    }
    return { outerWords: depth, slots };
  },
});
