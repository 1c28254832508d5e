import { sumCounts } from "../estimate/counts.js";
import { valueAt } from "../estimate/place.js";
import type { LinkDescription, Point, Segment } from "../generated/result-types.js";
import { DEFAULT_CHANNEL_BITS, type Limits } from "../options/limits.js";
import type { PlannedPoint } from "../plan/plan.js";
import { summarise } from "../results/point.js";
import { combineWork } from "../results/work.js";
import type { Assignment, TaskSource } from "../schedule/procedure.js";
import type { TaskResult } from "../schedule/task.js";
import { remainingWorkOf } from "./resume.js";
import { secondsPerBatchOf, Tally } from "./tally.js";

/**
 * A recording runs to its end unless the user sets a limit. Its errors are the same under any seed, so all its work is
 * done under one, and none can be pooled with itself.
 */
const limitsOfRecording = (limits: Limits): Limits => ({
  ...limits,
  seed: 1,
  minErrors: limits.askedErrors === undefined ? Number.MAX_SAFE_INTEGER : limits.minErrors,
});

function batchLimitOf({ batch, blueprint: { recordedPeriods } }: PlannedPoint, { maxFrames }: Limits): number {
  const end = recordedPeriods ? recordedPeriods / batch.periods : 2 ** 52;
  const usual = recordedPeriods ? end : DEFAULT_CHANNEL_BITS / batch.channelBits;
  return Math.ceil(Math.min(end, maxFrames === undefined ? usual : maxFrames / batch.frames));
}

/** The work on one point: what it has, and the tasks that it still needs. */
export class PointRun implements TaskSource {
  /** The batches that would reach the frame limit, or the end of a recording. */
  readonly batchLimit: number;
  secondsAssigned = 0;
  /** From the latest task. */
  secondsPerBatch?: number;
  skipped = false;
  readonly #limits: Limits;
  #finished: Segment[];
  #tally?: Tally;
  /** Kept until more is counted, since intervals take time. */
  #summary?: Point;

  constructor(
    readonly plan: PlannedPoint,
    limits: Limits,
    stored: readonly Point[],
  ) {
    this.#limits = plan.blueprint.recordedPeriods ? limitsOfRecording(limits) : limits;
    this.batchLimit = batchLimitOf(plan, limits);
    this.#finished = combineWork(stored.flatMap(({ work }) => work));
    if (stored.length === 1) this.#summary = { ...stored[0], ...plan.place };
    this.#resume();
  }

  get isOpen(): boolean {
    return this.#tally !== undefined && !this.skipped;
  }

  /** All that has been counted, stored work included. */
  get work(): Segment[] {
    return this.#tally?.counted.periods ? combineWork([...this.#finished, this.#tally.counted]) : this.#finished;
  }

  /** The figures so far, if anything has been counted. */
  summary(link: LinkDescription): Point | undefined {
    if (!this.#summary && this.work.length > 0) this.#summary = summarise(this.plan.place, this.work, link);
    return this.#summary;
  }

  /** The batches that it may still count before its cap. */
  get batchesAllowed(): number {
    return this.#tally?.uncounted ?? 0;
  }

  /** The failed periods that would end it. */
  get failuresLeft(): number {
    return this.#tally?.failuresLeft ?? 0;
  }

  /** An estimate of the batches that are still to be counted. It is low while there have been few errors. */
  get batchesLeft(): number {
    if (!this.#tally) return 0;
    const { periods, failedPeriods } = sumCounts([...this.#finished, this.#tally.counted]);
    const batchesPerFailure = (periods / this.plan.batch.periods || 1e-9) / (failedPeriods + 1);
    return Math.min(Math.ceil(this.#tally.failuresLeft * batchesPerFailure), this.#tally.uncounted);
  }

  assign(capacity: number, seconds: number, speculating: boolean): Assignment | undefined {
    const tally = this.#tally;
    if (!tally?.unassigned) return undefined;
    const needed = this.batchesLeft - (tally.uncounted - tally.unassigned);
    if (needed <= 0 && !speculating) return undefined;
    const fitting = Math.floor(seconds / (this.secondsPerBatch ?? seconds));
    const batches = tally.take(Math.max(1, Math.min(fitting, Math.ceil(needed / capacity))));
    this.secondsAssigned += batches.count * (this.secondsPerBatch ?? 1e-3);
    return {
      task: { blueprint: this.plan.blueprint, value: valueAt(this.plan.place), ...batches },
      complete: (result) => this.#complete(tally, batches.first, result),
    };
  }

  #complete(tally: Tally, first: number, result: TaskResult): void {
    if (tally.isOver) return;
    this.secondsPerBatch = secondsPerBatchOf(result);
    this.#summary = undefined;
    tally.add(first, result);
    if (!tally.isOver) return;
    this.#finished = this.work;
    this.#resume();
  }

  #resume(): void {
    const remaining = remainingWorkOf(this.#finished, this.#limits, this.batchLimit, this.plan.place);
    this.#tally = remaining && new Tally(remaining, this.plan, this.#limits.seed);
  }
}
