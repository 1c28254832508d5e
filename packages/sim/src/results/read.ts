import { InputError } from "@polarweave/core";
import { decodeText, messageOf } from "@polarweave/core/internal";
import { sumCounts } from "../estimate/counts.js";
import { nameOfPlace, valueAt } from "../estimate/place.js";
import type { Point, Results, Segment } from "../generated/result-types.js";
import { resultsSchema } from "./schema.js";
import { sizeOf } from "./spans.js";

/** The size of the largest results file. */
export const MAX_RESULTS_BYTES: number = 256 * 2 ** 20;

function isPossible(segment: Segment): boolean {
  const { shard, periods, failedPeriods, frames, frameErrors, bits, bitErrors } = segment;
  const isRising = (...values: number[]): boolean => values.every((value, i) => i === 0 || values[i - 1] <= value);
  return (
    shard.index < shard.count &&
    (periods + Number(segment.sums?.periodsPastEnd ?? 0)) % sizeOf(segment) === 0 &&
    isRising(failedPeriods, periods, frames, bits) &&
    isRising(failedPeriods, frameErrors, frames) &&
    isRising(frameErrors, bitErrors, bits)
  );
}

function addsUp(point: Point): boolean {
  const sums = sumCounts(point.work);
  const fields = ["periods", "failedPeriods", "frames", "frameErrors", "bits", "bitErrors"] as const;
  return (
    !Number.isNaN(valueAt(point)) &&
    point.work.every(isPossible) &&
    fields.every((field) => sums[field] === point[field])
  );
}

/** Reads and checks the content of a results file. Throws an InputError if it is not ours, is damaged or has a newer format. */
export function parseResults(content: string | Uint8Array, onNotice?: (message: string) => void): Results {
  const text = decodeText(content, MAX_RESULTS_BYTES, onNotice);
  let data: { format?: unknown; curves?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(`it is damaged, or not a Polarweave results file (${messageOf(error)}).`);
  }
  if (typeof data?.format === "number" && data.format > 1) {
    throw new InputError(`it has the newer format ${data.format}, and this version reads format 1. Update Polarweave.`);
  }
  if (data?.format !== 1 || data.curves === undefined) throw new InputError("it is not a Polarweave results file.");
  const parsed = resultsSchema.safeParse(data);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`it is damaged at ${path.join(".")} (${message}).`);
  }
  for (const { label, points, predictions = [] } of parsed.data.curves) {
    if (predictions.some((prediction) => Number.isNaN(valueAt(prediction))))
      throw new InputError(`it is damaged: a prediction of "${label}" has no place.`);
    const bad = points.find((point) => !addsUp(point));
    if (bad) throw new InputError(`it is damaged: the counts of "${label}" at ${nameOfPlace(bad)} do not add up.`);
  }
  // The schema changes no value, but it would reorder the fields.
  return data as Results;
}
