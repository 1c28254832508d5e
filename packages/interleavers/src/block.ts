import { defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, depthOption, unitOf, unitOption } from "./slots.js";

/** The classic block interleaver: `depth` words are dealt to the slots round-robin, a unit at a time. */
export const block: InterleaverPlugin<{ depth: number; unit?: number }> = defineInterleaver({
  name: "block",
  summary: "Deals a number of words to the slots round-robin",
  revision: 1,
  options: z.object({ depth: depthOption, unit: unitOption }),
  layout(geometry, options) {
    const { depth, unit: given } = checkOptions(block, options);
    const unit = unitOf(geometry, given);
    const unitsPerWord = geometry.outer.n / unit;
    return denseLayout(depth, geometry, (i) => (i % depth) * unitsPerWord + Math.floor(i / depth), unit);
  },
});
