// The floor of a turbo receiver, as a power of how firmly the inner decoder holds a bit that it has been misled about. A word
// stays wrong only if several of its bits are held. The factor is found by simulating the whole link just past its cliff.
import { valueAt } from "../../estimate/place.js";
import { targetOf } from "../../estimate/target.js";
import type { PlannedPoint } from "../../plan/plan.js";
import { BatchTotal } from "../../schedule/batch-series.js";
import { finish, type Procedure } from "../../schedule/procedure.js";
import type { DesignTask } from "../designer.js";

/** About the size of a small trapping set. The factor is found again and again, so the power need not be exact. */
const POWER = 7;
/** The floor is to be this share of the target just past the cliff. */
const SHARE = 0.05;
const [ENOUGH_FAILURES, MOST_BITS] = [12, 2 ** 27];
/** Each simulation counts for this share of the next. */
const MEMORY = 0.5;

/** The errors that have been seen, and how many there would have been with a factor of 1. */
export interface FloorModel {
  errors: number;
  exposure: number;
}

/** How many dB past the opening of the tunnel nearly all periods get through. That is some five deviations of a period's noise. */
export const cliffWidthOf = ({ link }: PlannedPoint): number =>
  Math.max(0.3, 100 / Math.sqrt(link.channelBitsPerPeriod));

/** Adds a simulation of a link whose inner code has this `hold`. */
export function* calibrated(
  model: FloorModel,
  task: DesignTask,
  point: PlannedPoint,
  hold: number,
  first: number,
): Procedure<FloorModel> {
  const total = new BatchTotal({ blueprint: point.blueprint, value: valueAt(point.place), seed: task.seed }, first);
  const { sums } = total;
  while (!(Number(sums.failedPeriods) >= ENOUGH_FAILURES) && total.ready * point.batch.channelBits < MOST_BITS)
    yield* finish(total.upTo(2 * total.ready || 2));
  // A period that does not get through is no part of the floor, so each failure counts as one word.
  const isOfBits = targetOf(task.targets).measure === "ber";
  const lossOfWord = isOfBits ? Number(sums.bitErrors) / Math.max(1, Number(sums.frameErrors)) : 1;
  const units = total.ready * point.batch[isOfBits ? "bits" : "frames"];
  return {
    errors: MEMORY * model.errors + Number(sums.failedPeriods) * lossOfWord,
    exposure: MEMORY * model.exposure + units * hold ** POWER,
  };
}

/** The greatest hold that keeps the floor down. */
export const allowedHold = ({ errors, exposure }: FloorModel, task: DesignTask): number =>
  errors > 0 ? ((SHARE * targetOf(task.targets).rate * exposure) / errors) ** (1 / POWER) : Infinity;
