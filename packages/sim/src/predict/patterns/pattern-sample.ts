import { BatchSeries } from "../../schedule/batch-series.js";
import type { Task } from "../../schedule/task.js";
import { FIRST_BATCH } from "../method.js";
import type { FailedBlocks } from "./replay-plan.js";

/** The error patterns of one inner code at one place. Links share it, and each reads as many batches as it asked for. */
export class PatternSample {
  readonly series: BatchSeries;
  /** By batch, as `errorPatterns` lists them. */
  readonly #batches: Int32Array[] = [];

  constructor(task: Pick<Task, "blueprint" | "value" | "seed">) {
    this.series = new BatchSeries({ ...task, first: FIRST_BATCH, keepsApart: true }, ({ sums }) => {
      for (const found of sums.patterns) this.#batches.push(Int32Array.from(found as number[]));
    });
  }

  /** The failed blocks of the first batches. Each batch holds so many `blocks` of each class. */
  failedBlocks(batches: number, blocks: readonly number[]): FailedBlocks {
    const [classes, starts, positions]: number[][] = [[], [0], []];
    for (const patterns of this.#batches.slice(0, batches)) {
      for (let at = 0; at < patterns.length; starts.push(positions.length)) {
        classes.push(patterns[at++]);
        for (let left = patterns[at++]; left > 0; left--) positions.push(patterns[at++]);
      }
    }
    return {
      blocks: blocks.map((count) => count * batches),
      classes: Int32Array.from(classes),
      starts: Int32Array.from(starts),
      positions: Int32Array.from(positions),
    };
  }
}
