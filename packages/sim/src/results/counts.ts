import type { Segment } from "./types.js";

/** What a worker reports of a batch, in this order. The sizes follow from the link. */
export const ERROR_FIELDS = [
  "failedPeriods",
  "frameErrors",
  "frameErrorsSquared",
  "bitErrors",
  "bitErrorsSquared",
] as const;

const COUNT_FIELDS = ["periods", "frames", "bits", ...ERROR_FIELDS, "seconds"] as const;

export type Counts = Pick<Segment, (typeof COUNT_FIELDS)[number] | "rounds">;

export function sumCounts(parts: readonly Counts[]): Counts {
  const sums = {} as Counts;
  for (const field of COUNT_FIELDS) {
    sums[field] = 0;
    for (const part of parts) sums[field] += part[field];
  }
  for (const { rounds } of parts) if (rounds !== undefined) sums.rounds = (sums.rounds ?? 0) + rounds;
  return sums;
}
