import { createRandom, defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, checkPeriod, shuffle } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, depthOption, unitOf, unitOption } from "./slots.js";

/** One fixed, uniformly random permutation of the units of `depth` words. */
export const random: InterleaverPlugin<{ depth: number; seed: number; unit?: number }> = defineInterleaver({
  name: "random",
  summary: "One fixed random permutation of a number of words",
  revision: 1,
  options: z.object({
    depth: depthOption,
    seed: z.int().default(1).describe("chooses the permutation"),
    unit: unitOption,
  }),
  layout(geometry, options) {
    const { depth, seed, unit: given } = checkOptions(random, options);
    const unit = unitOf(geometry, given);
    const bits = depth * geometry.outer.n;
    checkPeriod(Math.ceil(bits / geometry.inner.k), geometry);
    const order = new Int32Array(bits / unit).map((_, i) => i);
    shuffle(order, createRandom("random interleaver", seed));
    return denseLayout(depth, geometry, (i) => order[i], unit);
  },
});
