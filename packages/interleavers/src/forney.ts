import { defineInterleaver, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, checkPeriod, FIRST_REVISION, gcd } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, unitOf, unitOption } from "./slots.js";

const LARGEST = 2 ** 16;
/** A period is at least this many of the longest delay, so that no word meets itself around the circle. */
const DELAYS_PER_PERIOD = 4;

const lcm = (a: number, b: number): number => (a / gcd(a, b)) * b;
const size = (): z.ZodInt => z.int().min(1).max(LARGEST, `past the limit of ${LARGEST}`);

/**
 * Forney's convolutional interleaver: unit j of the stream of words moves `(j mod branches) * delay * branches` units
 * later. It has no period of its own, so its layout is cyclic.
 */
export const forney: InterleaverPlugin<{ branches: number; delay?: number; unit?: number }> = defineInterleaver({
  name: "forney",
  summary: "Forney's convolutional interleaver, as in DVB",
  revision: FIRST_REVISION,
  options: z.object({
    branches: size().default(12).describe("delay lines, which take a unit each in turn"),
    delay: size()
      .optional()
      .describe("the units that each line holds more than the last; by default a word's over the branches"),
    unit: unitOption,
  }),
  layout(geometry, options) {
    const { outer, inner } = geometry;
    const { branches, ...given } = checkOptions(forney, options);
    const unit = unitOf(geometry, given.unit);
    const step = (given.delay ?? Math.ceil(outer.n / unit / branches)) * branches;
    const shortest = lcm(lcm(outer.n, branches * unit), inner.k);
    const bits = shortest * Math.max(1, Math.ceil((DELAYS_PER_PERIOD * (branches - 1) * step * unit) / shortest));
    checkPeriod(
      bits / inner.k,
      geometry,
      "Use shorter delays, or words, blocks and branches whose sizes have more factors in common.",
    );
    const units = bits / unit;
    const sourceOf = (i: number): number => (i + units - (i % branches) * step) % units;
    return { ...denseLayout(bits / outer.n, geometry, sourceOf, unit), cyclic: true };
  },
});
