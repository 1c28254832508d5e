// What a worker can do with a blueprint: count errors, or sample them for a prediction.
import type { Arena, Registry } from "@polarweave/core/internal";
import type { Blueprint, Sampling } from "../link/blueprint.js";
import type { Forecast } from "../prediction/forecast.js";
import { Counting } from "../probes/counting.js";
import { Patterns } from "../probes/patterns.js";
import { Engine } from "./engine.js";

/** The batches `first`, `first + stride` and so on, of one point. */
export interface Batches {
  /** Es/N0 in dB, or p. */
  value: number;
  seed: number;
  first: number;
  stride: number;
  count: number;
  /** With this many failed periods the point is sure to be over, so the task may end early. */
  enoughFailures: number;
}

export interface Findings {
  /** The ERROR_FIELDS of each batch that was counted, one batch after another. */
  errors: number[];
  /** The rounds of each of those, if the receiver counts them. */
  rounds?: number[];
  /** The failed blocks of each batch that was sampled. */
  patterns?: number[][];
  forecast?: Forecast;
}

export type Bench = (batches: Batches) => Findings;

function countingBench(engine: Engine): Bench {
  const counting = new Counting(engine.chain);
  return ({ value, seed, first, stride, count, enoughFailures }) => {
    const [errors, rounds]: number[][] = [[], []];
    for (let i = 0, failures = 0; i < count && failures < enoughFailures; i++) {
      const outcome = engine.runBatch(value, seed, first + i * stride);
      const batch = counting.observe(outcome);
      if (outcome.rounds !== undefined) rounds.push(outcome.rounds);
      failures += batch[0];
      errors.push(...batch);
    }
    return { errors, ...(rounds.length > 0 && { rounds }) };
  };
}

function samplingBench(engine: Engine, sampling: Sampling): Bench {
  const { n, k } = engine.chain.sent.codec;
  const probe = new Patterns(sampling.cell === undefined ? k : n, sampling);
  return ({ value, seed, first, stride, count }) => ({
    errors: [],
    patterns: Array.from({ length: count }, (_, i) => probe.observe(engine.runBatch(value, seed, first + i * stride))),
  });
}

export function benchFor(arena: Arena, blueprint: Blueprint, plugins: Registry): Bench {
  const { study } = blueprint;
  const engine = new Engine(arena, blueprint, plugins);
  return study?.kind === "sample" ? samplingBench(engine, study) : countingBench(engine);
}
