import { sumCounts } from "../results/counts.js";
import type { Limits } from "./limits.js";
import type { PointRun } from "./point-run.js";

/** A point that has not started is guessed to need this many times the batches of the one before. */
const GROWTH = 4;

/** A guess at the seconds of one core that the curves still need. Each lists its points from the worst channel on. */
export function secondsLeft(curves: readonly (readonly PointRun[])[], limits: Limits): number | undefined {
  // Most of the time goes to the good channels, where decoders are at their fastest.
  const fastest = curves.flat().reduce((least, point) => Math.min(least, point.secondsPerBatch ?? Infinity), Infinity);
  if (fastest === Infinity) return undefined;
  let seconds = 0;
  for (const points of curves) {
    let [batches, speed] = [0, fastest];
    for (const point of points.filter(({ skipped }) => !skipped)) {
      const { periods, failedPeriods } = sumCounts(point.work);
      const done = periods / point.plan.batch.periods;
      const most = point.batchLimit / limits.shard.count - done;
      const least = Math.min(most, limits.minErrors / point.plan.batch.periods);
      const guess = Math.min(most, Math.max(least, point.batchesLeft, batches * GROWTH));
      const left = failedPeriods > 0 || !point.isOpen ? point.batchesLeft : guess;
      if (done > GROWTH) speed = point.secondsPerBatch ?? speed;
      batches = done + left;
      seconds += left * (point.secondsPerBatch ?? speed);
    }
  }
  return seconds;
}
