// What the interleavers of turbo codes share: each is a permutation of the k units of `depth` words.
import { type Geometry, InputError, type Layout } from "@polarweave/core";
import { checkPeriod } from "@polarweave/core/internal";
import { z } from "zod";
import { denseLayout, unitOf, unitOption } from "./slots.js";

export const permutedOptions = { depth: z.int().min(1).default(1).describe("words a period"), unit: unitOption };

/** The layout in which output i takes input `orderOf(k)[i]`. */
export function permutedLayout(
  geometry: Geometry,
  { depth = 1, unit: given }: { depth?: number; unit?: number },
  orderOf: (k: number) => Int32Array,
): Layout {
  const [unit, bits] = [unitOf(geometry, given), depth * geometry.outer.n];
  checkPeriod(Math.ceil(bits / geometry.inner.k), geometry);
  const order = orderOf(bits / unit);
  return denseLayout(depth, geometry, (i) => order[i], unit);
}

/** The values of a formula from 0 to k - 1. If two are the same it is refused, and `cause` says why they are. */
export function tabulate(
  name: string,
  k: number,
  inputOf: (output: number) => number,
  cause: (first: number, second: number) => string,
): Int32Array {
  const [order, outputOf] = [new Int32Array(k), new Int32Array(k).fill(-1)];
  for (let output = 0; output < k; output++) {
    const input = inputOf(output);
    const earlier = outputOf[input];
    if (earlier >= 0) {
      throw new InputError(
        `${name} gives no permutation of k = ${k}: ${cause(earlier, output)}. ` +
          `Outputs ${earlier} and ${output} both take input ${input}.`,
      );
    }
    order[output] = input;
    outputOf[input] = output;
  }
  return order;
}
