import { createRandom, defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, depthOption } from "./table.js";

/** One fixed, uniformly random permutation of the bits of `depth` words. */
export const random: InterleaverPlugin<{ depth: number; seed: number }> = defineInterleaver({
  name: "random",
  summary: "One fixed random permutation of the bits of a number of words",
  revision: 1,
  options: z.object({ depth: depthOption, seed: z.int().default(1).describe("chooses the permutation") }),
  layout(geometry, options) {
    const { depth, seed } = checkOptions(random, options);
    const { outerWords, slots } = denseLayout(depth, geometry, (slot) => slot);
    const generator = createRandom("random interleaver", seed);
    for (let i = depth * geometry.outer.n - 1; i > 0; i--) {
      const j = generator.below(i + 1);
      [slots[i], slots[j]] = [slots[j], slots[i]];
    }
    return { outerWords, slots };
  },
});
