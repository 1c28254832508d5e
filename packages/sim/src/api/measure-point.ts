// What the calls that measure one link at one point share.

import { InputError } from "@polarweave/core";
import { valueAt } from "../estimate/place.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Blueprint } from "../link/blueprint.js";
import { hasSweep, type Sweep } from "../link/sweep.js";
import { checkOptionsOfRun } from "../options/limits.js";
import { type PlannedCurve, type PlannedPoint, planCurves } from "../plan/plan.js";
import { BatchTotal } from "../schedule/batch-series.js";
import { drive } from "../schedule/drive.js";
import { PROGRESS_SECONDS, paced } from "../schedule/paced.js";
import { finish } from "../schedule/procedure.js";
import { Scheduler } from "../schedule/scheduler.js";
import type { Sums } from "../schedule/sums.js";
import type { Host } from "./host.js";
import type { RunOptions } from "./run-curves.js";
import { inSession, type WorkOptions } from "./session.js";

/** One value of the channel, and where to work. */
export interface PointOptions extends Sweep, WorkOptions, Pick<RunOptions, "channel" | "seed"> {}

/** What to measure of a link, and for how long. */
export interface PointTask {
  blueprint: Blueprint;
  batches: number;
}

export interface Measured<Task> {
  curve: PlannedCurve;
  task: Task;
  seed: number;
  /** Of the batches from the first on that were run. */
  sums: Sums;
  isFinished: boolean;
}

/** `name` is that of the measurement in messages. */
export async function measurePoint<Task extends PointTask>(
  host: Host,
  name: string,
  link: LinkSpec,
  options: PointOptions,
  taskFor: (point: PlannedPoint) => Task,
): Promise<Measured<Task>> {
  const { seed } = checkOptionsOfRun(options);
  if (![link, options].some(hasSweep))
    throw new InputError(`${name} needs a point. Give esn0, ebn0 or p, as in --ebn0 2.5.`);
  return inSession(host, options, async ({ builder, executorFor }) => {
    const [curve] = planCurves([link], options, builder);
    if (curve.points.length > 1) throw new InputError(`${name} is at one point, so give one number and not a range.`);
    const task = taskFor(curve.example);
    const total = new BatchTotal({ blueprint: task.blueprint, value: valueAt(curve.example.place), seed });
    const [scheduler, executor] = [new Scheduler(finish(total.upTo(task.batches))), await executorFor([curve])];
    const report = (): void => {
      const isFinished = !scheduler.isOpen;
      const secondsLeft =
        ((task.batches - total.ready) * (total.secondsPerBatch ?? Number.NaN)) / Math.max(1, executor.cores);
      options.onProgress?.({
        pointsDone: Number(isFinished),
        pointsTotal: 1,
        ...(secondsLeft >= 0 && { secondsLeft }),
        ...(isFinished && { isFinished }),
      });
    };
    report();
    await drive(scheduler, executor, { signal: options.signal, onTick: paced(PROGRESS_SECONDS, report) });
    report();
    return { curve, task, seed, sums: total.sums, isFinished: !scheduler.isOpen };
  });
}
