import type { Blueprint, Library } from "../link/blueprint.js";
import type { Job } from "./job.js";

/** Samples take their batches from here on, so that they are independent of any counts. */
const FIRST_BATCH = 2 ** 48;

/** The error patterns of one inner code at one place. Links share it, and each reads as many batches as it asked for. */
export class PatternSample {
  /** By batch, as the Patterns probe lists them. */
  readonly #batches: Int32Array[] = [];
  /** The batches from the first on that have come back, and those that have been handed out. */
  #ready = 0;
  #assigned = 0;
  #seconds = 0;
  #secondsPerBatch?: number;

  constructor(private readonly source: { blueprint: Blueprint; value: number; seed: number }) {}

  /** The work of having this many batches. */
  upTo(batches: number): Job {
    const sample = this;
    return {
      get isOpen() {
        return sample.#ready < batches;
      },
      get secondsAssigned() {
        return sample.#seconds;
      },
      assign: (capacity, seconds) => this.#assign(batches, capacity, seconds),
    };
  }

  /** The failed blocks of the first batches. Each batch holds so many `blocks` of each class. */
  library(batches: number, blocks: readonly number[]): Library {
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

  #assign(batches: number, capacity: number, seconds: number): ReturnType<Job["assign"]> {
    const first = this.#assigned;
    if (first >= batches) return undefined;
    const fitting = Math.floor(seconds / (this.#secondsPerBatch ?? seconds));
    const count = Math.max(1, Math.min(fitting, Math.ceil((batches - first) / capacity)));
    this.#assigned += count;
    this.#seconds += count * (this.#secondsPerBatch ?? 1e-3);
    return {
      task: { ...this.source, first: FIRST_BATCH + first, stride: 1, count, enoughFailures: 0 },
      complete: ({ patterns = [], seconds: taken }) => {
        this.#secondsPerBatch = taken / count;
        for (const [i, found] of patterns.entries()) this.#batches[first + i] = Int32Array.from(found);
        while (this.#batches[this.#ready]) this.#ready++;
      },
    };
  }
}
