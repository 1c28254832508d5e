import { InputError } from "@polarweave/core";
import type { LimitOptions } from "../generated/option-types.js";
import type { Shard } from "../generated/result-types.js";
import { RUN_OPTIONS } from "./run-options.js";
import { lackOf, type Takes, whole } from "./takes.js";

/** When a run stops, and which random numbers it uses. */
export interface RunLimits extends LimitOptions {
  /** Runs only the batches whose number is `index` modulo `count`. It needs `maxFrames` and ignores `minErrors`. */
  shard?: Shard;
}

/** With the defaults filled in. */
export interface Limits extends RunLimits {
  minErrors: number;
  seed: number;
  shard: Shard;
  /** `minErrors` as it was given, which the points of a search keep to as well. */
  askedErrors?: number;
}

export const WHOLE: Shard = { index: 0, count: 1 };
export const DEFAULT_CHANNEL_BITS = 1e9;
export const DEFAULT_PRECISION = 0.05;
export const MAX_SHARDS = 10000;
const MAX_THREADS = 1024;

export function check(noun: string, value: unknown, takes: Takes): void {
  const lack = value !== undefined && lackOf(value, takes);
  if (lack) throw new InputError(`The ${noun} must be ${lack}, but is ${value}.`);
}

/** Checks each option of the table that is given, and returns the limits. */
export function checkOptionsOfRun(options: RunLimits): Limits {
  for (const { name, libraryName = name, noun, takes } of RUN_OPTIONS)
    check(noun, Reflect.get(options, libraryName), takes);
  if (Reflect.get(options, "method") !== undefined && Reflect.get(options, "predict") === false)
    throw new InputError("A method is one of prediction, and predict is false. Keep one.");
  const names = RUN_OPTIONS.flatMap(({ name, libraryName = name, group }) => (group === "limits" ? libraryName : []));
  const given: LimitOptions = Object.fromEntries(names.map((name) => [name, Reflect.get(options, name)]));
  const { minErrors = 100, seed = 1, shard } = options;
  if (!shard) return { ...given, minErrors, askedErrors: options.minErrors, seed, shard: WHOLE };
  check("number of shards", shard.count, whole(1, MAX_SHARDS));
  check("index of the shard", shard.index, whole(0, shard.count - 1));
  if (given.maxFrames === undefined)
    throw new InputError("A shard needs --max-frames, because it cannot see the errors of the others.");
  return { ...given, minErrors: Number.MAX_SAFE_INTEGER, seed, shard };
}

export function checkThreads(threads: number): number {
  check("number of threads", threads, whole(1, MAX_THREADS));
  return threads;
}
