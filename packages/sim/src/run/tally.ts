import { isCountField, sumCounts } from "../estimate/counts.js";
import type { Segment } from "../generated/result-types.js";
import { STREAM_VERSION } from "../link/batching.js";
import type { Workload } from "../plan/plan.js";
import { nextOf, sizeOf } from "../results/spans.js";
import { addSums } from "../schedule/sums.js";
import type { Batches, TaskResult } from "../schedule/task.js";
import type { RemainingWork } from "./resume.js";

export const secondsPerBatchOf = ({ seconds, batches }: TaskResult): number => seconds / batches;

/**
 * The count of one range of batches. Tasks may finish in any order, but batches are counted in number order and the stopping rule
 * is applied after each. So the counts do not depend on how the work was divided.
 */
export class Tally {
  /** The batches counted so far, which have no gaps. */
  readonly counted: Segment;
  isOver = false;
  /** The first batch that no task has yet. */
  #unassigned: number;
  /** Results that came ahead of their turn, by first batch. */
  readonly #early = new Map<number, TaskResult>();

  constructor(
    private readonly remaining: RemainingWork,
    private readonly workload: Workload,
    seed: number,
  ) {
    const { shard, from } = remaining.span;
    this.counted = { seed, streams: STREAM_VERSION, shard, from, to: from, ...sumCounts([]) };
    this.#unassigned = nextOf(shard, from);
  }

  get failuresLeft(): number {
    return this.remaining.failuresWanted - this.counted.failedPeriods;
  }

  get uncounted(): number {
    return sizeOf({ ...this.remaining.span, from: this.counted.to });
  }

  get unassigned(): number {
    return sizeOf({ ...this.remaining.span, from: this.#unassigned });
  }

  /** Hands out the next `count` batches. */
  take(count: number): Omit<Batches, "value"> {
    const [first, stride] = [this.#unassigned, this.counted.shard.count];
    this.#unassigned += count * stride;
    return {
      seed: this.counted.seed,
      first,
      stride,
      count,
      keepsApart: true,
      enough: { name: "failedPeriods", sum: this.failuresLeft },
    };
  }

  /** Takes the result of the batches from `first` on, and counts all whose turn has come. */
  add(first: number, result: TaskResult): void {
    this.#early.set(first, result);
    for (let due = this.#takeDue(); due; due = this.#takeDue()) {
      for (let at = 0; at < due.batches && !this.isOver; at++) this.#countBatch(due, at);
    }
  }

  #takeDue(): TaskResult | undefined {
    const next = nextOf(this.counted.shard, this.counted.to);
    const due = this.#early.get(next);
    this.#early.delete(next);
    return due;
  }

  #countBatch(result: TaskResult, at: number): void {
    const [{ counted }, { batch, blueprint }] = [this, this.workload];
    const number = nextOf(counted.shard, counted.to);
    const periods = Math.min(batch.periods, (blueprint.recordedPeriods ?? Infinity) - number * batch.periods);
    counted.to = number + 1;
    counted.periods += periods;
    counted.frames += periods * (batch.frames / batch.periods);
    counted.bits += periods * (batch.bits / batch.periods);
    // With these, the periods of a stored segment can be checked against its batches.
    if (periods < batch.periods)
      counted.sums = addSums(counted.sums ?? {}, { periodsPastEnd: batch.periods - periods });
    counted.seconds += secondsPerBatchOf(result);
    for (const [name, values] of Object.entries(result.sums)) {
      if (isCountField(name)) counted[name] = (counted[name] ?? 0) + (values[at] as number);
      else counted.sums = addSums(counted.sums ?? {}, { [name]: values[at] });
    }
    // A finished shard claims the whole range, so that a merge can tell which shards are missing.
    if (this.uncounted === 0) counted.to = this.remaining.span.to;
    this.isOver = this.uncounted === 0 || this.failuresLeft <= 0;
  }
}
