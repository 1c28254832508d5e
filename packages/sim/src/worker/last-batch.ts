import { type Arena, withArena } from "@polarweave/core/internal";
import type { Blueprint } from "../link/blueprint.js";
import type { MeasureBatch } from "../measure/measurement.js";

/**
 * Binds a measurement whose last batch ends with the channel's recording. That batch is run as smaller ones, each of a
 * power of two of periods and the largest first, so that each starts at a multiple of its own size.
 */
export function bindToEnd(
  arena: Arena,
  { periodsPerBatch, recordedPeriods = Infinity }: Blueprint,
  bind: (arena: Arena, periods: number) => MeasureBatch,
): MeasureBatch {
  const measure = bind(arena, periodsPerBatch);
  return (asked, sums) => {
    const batch = { ...asked, isRecorded: recordedPeriods < Infinity };
    let first = batch.number * periodsPerBatch;
    if (first + periodsPerBatch <= recordedPeriods) return measure(batch, sums);
    for (let periods = periodsPerBatch / 2; periods >= 1; periods /= 2) {
      if (first + periods > recordedPeriods) continue;
      withArena((own) => bind(own, periods)({ ...batch, number: first / periods }, sums));
      first += periods;
    }
  };
}
