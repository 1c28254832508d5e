import { type Assignment, finish, type Procedure, type TaskSource } from "./procedure.js";
import { addSums, type Sums } from "./sums.js";
import { sumsAt, type Task, type TaskResult } from "./task.js";

/** Consecutive batches of one measurement, which are handed out as tasks and taken back in order. */
export class BatchSeries {
  /** The batches from the first on that have come back, and those that have been handed out. */
  ready = 0;
  /** From the latest task. */
  secondsPerBatch?: number;
  #assigned = 0;
  #seconds = 0;
  /** Results that came ahead of their turn, by first batch. */
  readonly #early = new Map<number, TaskResult>();

  constructor(
    private readonly task: Omit<Task, "stride" | "count">,
    private readonly take: (result: TaskResult) => void,
  ) {}

  /** The work of having this many batches. */
  upTo(batches: number): TaskSource {
    const series = this;
    return {
      get isOpen() {
        return series.ready < batches;
      },
      get secondsAssigned() {
        return series.#seconds;
      },
      assign: (capacity, seconds) => this.#assign(batches, capacity, seconds),
    };
  }

  #assign(batches: number, capacity: number, seconds: number): Assignment | undefined {
    const first = this.#assigned;
    if (first >= batches) return undefined;
    const fitting = Math.floor(seconds / (this.secondsPerBatch ?? seconds));
    const count = Math.max(1, Math.min(fitting, Math.ceil((batches - first) / capacity)));
    this.#assigned += count;
    this.#seconds += count * (this.secondsPerBatch ?? 1e-3);
    return {
      task: { ...this.task, first: this.task.first + first, stride: 1, count },
      complete: (result) => {
        this.secondsPerBatch = result.seconds / count;
        this.#early.set(first, result);
        for (let due = this.#early.get(this.ready); due; due = this.#early.get(this.ready)) {
          this.#early.delete(this.ready);
          this.ready += due.batches;
          this.take(due);
        }
      },
    };
  }
}

/** The total of a measurement over its batches from `first` on. */
export class BatchTotal extends BatchSeries {
  readonly sums: Sums;

  constructor(task: Pick<Task, "blueprint" | "value" | "seed">, first = 0) {
    const sums: Sums = {};
    super({ ...task, first }, (result) => addSums(sums, sumsAt(result, 0)));
    this.sums = sums;
  }
}

/** The total of the first `batches` of a measurement, from `first` on. */
export function* totalOf(task: Pick<Task, "blueprint" | "value" | "seed">, batches = 1, first = 0): Procedure<Sums> {
  const total = new BatchTotal(task, first);
  yield* finish(total.upTo(batches));
  return total.sums;
}
