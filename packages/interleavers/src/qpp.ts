// Sun and Takeshita, "Interleavers for turbo codes using permutation polynomials over integer rings", 2005.
import { defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, decodeText, FIRST_REVISION, gcd, readOwnFile, readTable } from "@polarweave/core/internal";
import { z } from "zod";
import { coefficientsFor } from "./files/coefficients.js";
import { permutedLayout, permutedOptions, tabulate } from "./permuted.js";

function primeFactors(whole: number): number[] {
  const primes: number[] = [];
  let rest = whole;
  for (let prime = 2; prime * prime <= rest; prime++) {
    if (rest % prime === 0) primes.push(prime);
    while (rest % prime === 0) rest /= prime;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** Each prime factor of k must divide f2 and not f1. Only where 2 divides k just once is it enough that f1 + f2 is odd. */
function causeOf(k: number, f1: number, f2: number): string {
  const isTwiceOdd = k % 4 === 2;
  if (isTwiceOdd && f1 % 2 === f2 % 2) return "f1 + f2 must be odd where k is twice an odd number";
  const rest = isTwiceOdd ? k / 2 : k;
  const shared = gcd(f1, rest);
  if (shared > 1) return `f1 and k share the factor ${shared}`;
  return `f2 must be a multiple of ${primeFactors(rest).find((prime) => f2 % prime !== 0)}, which is a prime factor of k`;
}

function orderOf(k: number, f1: number, f2: number): Int32Array {
  // Reduced at each step, so that no product passes 2^53.
  const inputOf = (i: number): number => ((((f1 % k) + (f2 % k) * i) % k) * i) % k;
  return tabulate(`f1=${f1},f2=${f2}`, k, inputOf, () => causeOf(k, f1, f2));
}

/** A quadratic permutation polynomial, as in LTE: output i takes input (f1 i + f2 i²) mod k. */
export const qpp: InterleaverPlugin<{ f1?: number; f2?: number; file?: string; depth?: number; unit?: number }> =
  defineInterleaver({
    name: "qpp",
    summary: "A quadratic permutation polynomial, as in LTE's turbo code",
    revision: FIRST_REVISION,
    madeFor: "parallel",
    options: z.object({
      f1: z.int().min(0).optional().describe("output i takes input (f1 i + f2 i²) mod k"),
      f2: z.int().min(0).optional().describe("the coefficient of i²"),
      file: z.string().min(1).optional().describe("a table of k, f1 and f2, such as LTE's, in place of f1 and f2"),
      ...permutedOptions,
    }),
    layout(geometry, options, context) {
      const { f1, f2, file, ...period } = checkOptions(qpp, options);
      if (file === undefined) {
        if (f1 === undefined || f2 === undefined)
          throw new InputError("qpp needs both f1 and f2, or a file with a table of k, f1 and f2.");
        return permutedLayout(geometry, period, (k) => orderOf(k, f1, f2));
      }
      if (f1 !== undefined || f2 !== undefined) throw new InputError("qpp takes f1 and f2, or a file, but not both.");
      if (!context) throw new InputError("qpp reads a file, so layout() needs a context with readFile and warn.");
      return readOwnFile(file, context, (content, reading) => {
        const table = readTable(decodeText(content), reading);
        return permutedLayout(geometry, period, (k) => orderOf(k, ...coefficientsFor(k, table, reading)));
      });
    },
  });
