import { InputError } from "@polarweave/core";
import { MAX_SHARDS } from "../results/schema.js";
import { WHOLE } from "../results/spans.js";
import type { Shard } from "../results/types.js";

/** When a run stops, and which random numbers it uses. */
export interface RunLimits {
  /** A point stops after this many failed periods. The default is 100. */
  minErrors?: number;
  /**
   * A point stops after this many words, rounded up to whole batches. Without it a point stops after 1e9 channel
   * bits, and if it had no errors by then, the curve's points on a better channel are skipped. A point that a search
   * adds may have 1e10, and the whole search of a link five times a point's cap.
   */
  maxFrames?: number;
  /** A prediction simulates at most this many blocks. The default is 4e9 channel bits' worth. */
  maxBlocks?: number;
  /** The whole run stops after this long, having shared the time among its points. Counts then depend on speed. */
  maxSeconds?: number;
  /** The default is 1. */
  seed?: number;
  /** Runs only the batches whose number is `index` modulo `count`. It needs `maxFrames` and ignores `minErrors`. */
  shard?: Shard;
}

export interface Limits extends RunLimits {
  minErrors: number;
  seed: number;
  shard: Shard;
  /** `minErrors` as it was given, which the points of a search keep to as well. */
  askedErrors?: number;
}

export const DEFAULT_CHANNEL_BITS = 1e9;
const MAX_THREADS = 1024;

export function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new InputError(
    `${name} must be a whole number from ${least} to ${most > 1e9 ? most.toExponential(0) : most}, but is ${value}.`,
  );
}

export function checkLimits(limits: RunLimits): Limits {
  const { minErrors = 100, maxFrames, maxBlocks, maxSeconds, seed = 1, shard } = limits;
  checkWhole("The number of errors", minErrors, 1, 1e18);
  checkWhole("The number of frames", maxFrames, 1, 1e18);
  checkWhole("The number of blocks", maxBlocks, 1, 1e18);
  checkWhole("The seed", seed, 0, Number.MAX_SAFE_INTEGER);
  if (maxSeconds !== undefined && !(maxSeconds > 0))
    throw new InputError(`The time limit must be positive, but is ${maxSeconds}.`);
  if (!shard) return { minErrors, askedErrors: limits.minErrors, maxFrames, maxBlocks, maxSeconds, seed, shard: WHOLE };
  checkWhole("The number of shards", shard.count, 1, MAX_SHARDS);
  checkWhole("The index of the shard", shard.index, 0, shard.count - 1);
  if (maxFrames === undefined)
    throw new InputError("A shard needs --max-frames, because it cannot see the errors of the others.");
  return { minErrors: Number.MAX_SAFE_INTEGER, maxFrames, maxSeconds, seed, shard };
}

export function checkThreads(threads: number): number {
  checkWhole("The number of threads", threads, 1, MAX_THREADS);
  return threads;
}
