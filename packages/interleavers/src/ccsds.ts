import { defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, FIRST_REVISION } from "@polarweave/core/internal";
import { z } from "zod";
import { permutedLayout, permutedOptions, tabulate } from "./permuted.js";

const PRIMES = [31, 37, 43, 47];
const LENGTHS = "the standard has k = 1784, 3568, 7136 and 8920";

function orderOf(k: number): Int32Array {
  if (k % 8 !== 0) throw new InputError(`ccsds needs a multiple of 8, and not k = ${k} (${LENGTHS}).`);
  const h = k / 8;
  const inputOf = (s: number): number => {
    const [m, i] = [s % 2, Math.floor(s / (2 * h))];
    const [j, t] = [Math.floor(s / 2) - i * h, (19 * i + 1) % 4];
    const c = (PRIMES[t] * j + 21 * m) % h;
    return 2 * (t + 4 * c + 1) - m - 1;
  };
  const causeOf = (): string => `its prime ${PRIMES.find((prime) => h % prime === 0)} divides k (${LENGTHS})`;
  return tabulate("ccsds", k, inputOf, causeOf);
}

/** The permutation of the turbo code of CCSDS 131.0-B, counted from 0. */
export const ccsds: InterleaverPlugin<{ depth?: number; unit?: number }> = defineInterleaver({
  name: "ccsds",
  summary: "The permutation of CCSDS's turbo code",
  revision: FIRST_REVISION,
  madeFor: "parallel",
  options: z.object(permutedOptions),
  layout: (geometry, options) => permutedLayout(geometry, checkOptions(ccsds, options), orderOf),
});
