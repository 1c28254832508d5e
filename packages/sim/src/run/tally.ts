import type { Batches, TaskResult } from "../engine/task.js";
import { STREAM_VERSION } from "../link/batching.js";
import { ERROR_FIELDS, sumCounts } from "../results/counts.js";
import { nextOf, sizeOf } from "../results/spans.js";
import type { Segment } from "../results/types.js";
import type { Stint } from "./next-stint.js";
import type { Workload } from "./plan.js";

export const secondsPerBatchOf = ({ seconds, errors }: TaskResult): number =>
  (seconds * ERROR_FIELDS.length) / errors.length;

/**
 * The count of one stint. Tasks may finish in any order, but batches are counted in number order and the stopping rule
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
    private readonly stint: Stint,
    private readonly batch: Workload["batch"],
    seed: number,
  ) {
    const { shard, from } = stint.span;
    this.counted = { seed, streams: STREAM_VERSION, shard, from, to: from, ...sumCounts([]) };
    this.#unassigned = nextOf(shard, from);
  }

  get failuresLeft(): number {
    return this.stint.failuresWanted - this.counted.failedPeriods;
  }

  get uncounted(): number {
    return sizeOf({ ...this.stint.span, from: this.counted.to });
  }

  get unassigned(): number {
    return sizeOf({ ...this.stint.span, from: this.#unassigned });
  }

  /** Hands out the next `count` batches. */
  take(count: number): Omit<Batches, "value"> {
    const [first, stride] = [this.#unassigned, this.counted.shard.count];
    this.#unassigned += count * stride;
    return { seed: this.counted.seed, first, stride, count, enoughFailures: this.failuresLeft };
  }

  /** Takes the result of the batches from `first` on, and counts all whose turn has come. */
  add(first: number, result: TaskResult): void {
    this.#early.set(first, result);
    for (let due = this.#takeDue(); due; due = this.#takeDue()) {
      for (let at = 0; at < due.errors.length && !this.isOver; at += ERROR_FIELDS.length) this.#countBatch(due, at);
    }
  }

  #takeDue(): TaskResult | undefined {
    const next = nextOf(this.counted.shard, this.counted.to);
    const due = this.#early.get(next);
    this.#early.delete(next);
    return due;
  }

  #countBatch(result: TaskResult, at: number): void {
    const { counted, batch } = this;
    counted.to = nextOf(counted.shard, counted.to) + 1;
    counted.periods += batch.periods;
    counted.frames += batch.frames;
    counted.bits += batch.bits;
    counted.seconds += secondsPerBatchOf(result);
    for (let i = 0; i < ERROR_FIELDS.length; i++) counted[ERROR_FIELDS[i]] += result.errors[at + i];
    if (result.rounds) counted.rounds = (counted.rounds ?? 0) + result.rounds[at / ERROR_FIELDS.length];
    // A finished shard claims the whole range, so that a merge can tell which shards are missing.
    if (this.uncounted === 0) counted.to = this.stint.span.to;
    this.isOver = this.uncounted === 0 || this.failuresLeft <= 0;
  }
}
