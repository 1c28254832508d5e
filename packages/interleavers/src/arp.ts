// Berrou, Saouter, Douillard, Kerouédan and Jézéquel, "Designing good permutations for turbo codes", 2004.
import { defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, FIRST_REVISION, gcd, quote } from "@polarweave/core/internal";
import { z } from "zod";
import { permutedLayout, permutedOptions, tabulate } from "./permuted.js";

function shiftsIn(text: string): number[] {
  return text.split(/[/,]/).map((item) => {
    if (/^\s*-?\d{1,15}\s*$/.test(item)) return Number(item);
    throw new InputError(`shifts: ${quote(item)} is not a whole number. A list reads 24/24/0/12.`);
  });
}

function orderOf(k: number, step: number, shifts: number[], start: number): Int32Array {
  const count = shifts.length;
  const offsets = shifts.map((shift) => (shift % k) + k + (start % k));
  const causeOf = (first: number, second: number): string => {
    const shared = gcd(step, k % count === 0 ? k / count : k);
    if (shared > 1) return `step and k share the factor ${gcd(step, k)}`;
    if (k % count !== 0) return `the count of shifts, ${count}, does not divide k`;
    return `step × i + shifts[i] must differ modulo ${count} for each i, and is the same for i = ${first % count} and ${second % count}`;
  };
  return tabulate("arp", k, (i) => ((step % k) * i + offsets[i % count]) % k, causeOf);
}

/** An almost regular permutation: output i takes input (step i + shifts[i mod their count] + start) mod k. */
export const arp: InterleaverPlugin<{ step: number; shifts: string; start?: number; depth?: number; unit?: number }> =
  defineInterleaver({
    name: "arp",
    summary: "An almost regular permutation, for turbo codes",
    revision: FIRST_REVISION,
    madeFor: "parallel",
    options: z.object({
      step: z.int().min(1).describe("output i takes input (step i + shifts[i mod their count] + start) mod k"),
      shifts: z.string().describe("added in turn, as in 24/24/0/12"),
      start: z.int().min(0).default(0).describe("added to every input"),
      ...permutedOptions,
    }),
    layout(geometry, options) {
      const { step, shifts, start = 0, ...period } = checkOptions(arp, options);
      return permutedLayout(geometry, period, (k) => orderOf(k, step, shiftsIn(shifts), start));
    },
  });
