import { sumCounts } from "../estimate/counts.js";
import type { PointRun } from "./point-run.js";

/** From this many failures on, their rate is known well enough to say when there will be enough. */
const TELLING_FAILURES = 10;
/** With none seen, the rate is almost surely below this many in as many batches. */
const UNSEEN_FAILURES = 4;

/**
 * The seconds of one core that a sweep still needs, if there is ground to say. `queue` lists its points from the worst
 * channel on. A point's length is known once it has a rate of failures, or is sure to run into its cap.
 */
export function secondsLeft(queue: readonly PointRun[]): number | undefined {
  let [seconds, speed, mostPerBatch] = [0, undefined as number | undefined, Infinity];
  for (const point of queue.filter(({ skipped }) => !skipped)) {
    const { periods, failedPeriods } = sumCounts(point.work);
    const perBatch = point.plan.batch.periods;
    // A better channel has no more failures than a worse one.
    mostPerBatch = Math.min(mostPerBatch, perBatch, ((2 * failedPeriods + UNSEEN_FAILURES) * perBatch) / periods);
    speed = point.secondsPerBatch ?? speed;
    if (!point.isOpen) continue;
    const isCapped = mostPerBatch * point.batchesAllowed <= point.failuresLeft;
    if (speed === undefined || !(isCapped || failedPeriods >= TELLING_FAILURES)) return undefined;
    seconds += speed * (isCapped ? point.batchesAllowed : point.batchesLeft);
  }
  return seconds;
}
