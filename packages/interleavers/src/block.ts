import { defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, depthOption } from "./table.js";

/** The classic block interleaver: `depth` words are dealt to the slots round-robin. */
export const block: InterleaverPlugin<{ depth: number }> = defineInterleaver({
  name: "block",
  summary: "Deals a number of words to the slots round-robin",
  revision: 1,
  options: z.object({ depth: depthOption }),
  layout(geometry, options) {
    const { depth } = checkOptions(block, options);
    return denseLayout(depth, geometry, (slot) => (slot % depth) * geometry.outer.n + Math.floor(slot / depth));
  },
});
