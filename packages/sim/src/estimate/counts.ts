import type { Segment } from "../generated/result-types.js";
import { addSums } from "../schedule/sums.js";

/** The errors of a batch, in the order in which the kernel sums them. Its sizes follow from the link. */
export const ERROR_FIELDS = [
  "failedPeriods",
  "frameErrors",
  "frameErrorsSquared",
  "bitErrors",
  "bitErrorsSquared",
] as const;

const COUNT_FIELDS = ["periods", "frames", "bits", ...ERROR_FIELDS, "seconds"] as const;

export type Counts = Pick<Segment, (typeof COUNT_FIELDS)[number] | "rounds" | "sums">;

/** Whether a sum has a field of its own in a segment. Any other goes under `sums`. */
export const isCountField = (name: string): name is (typeof ERROR_FIELDS)[number] | "rounds" =>
  name === "rounds" || ERROR_FIELDS.some((field) => field === name);

export function sumCounts(parts: readonly Counts[]): Counts {
  const sums = {} as Counts;
  for (const field of COUNT_FIELDS) {
    sums[field] = 0;
    for (const part of parts) sums[field] += part[field];
  }
  for (const { rounds } of parts) if (rounds !== undefined) sums.rounds = (sums.rounds ?? 0) + rounds;
  for (const part of parts) if (part.sums) sums.sums = addSums(sums.sums ?? {}, part.sums);
  return sums;
}
