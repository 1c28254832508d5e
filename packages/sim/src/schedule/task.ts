import type { Blueprint } from "../link/blueprint.js";
import type { Sums } from "./sums.js";

/** The batches `first`, `first + stride` and so on, at one value of the channel's parameter. */
export interface Batches {
  value: number;
  seed: number;
  first: number;
  stride: number;
  count: number;
  /** Asks for the sums of each batch apart, and not for their total. */
  keepsApart?: boolean;
  /** Once this sum has reached so much, the rest is sure not to be needed, so the task may end early. */
  enough?: { name: string; sum: number };
}

/** A link and a measurement, which the blueprint holds, and a run of batches. */
export interface Task extends Batches {
  blueprint: Blueprint;
}

export interface TaskResult {
  /** Those that were run. */
  batches: number;
  /** Under each name, the sum of each batch, or just their total. Naming each once keeps a reply small. */
  sums: Record<string, Sums[string][]>;
  seconds: number;
}

export const sumsAt = ({ sums }: TaskResult, index: number): Sums =>
  Object.fromEntries(Object.entries(sums).map(([name, values]) => [name, values[index]]));

/** First the plugin modules to load, and then tasks. A blueprint can be large, so it comes only when it is asked for. */
export type Request = { urls: readonly string[] } | { key: number; batches: Batches; blueprint?: Blueprint };

export type Reply =
  { isReady: true } | { result: TaskResult } | { needsBlueprint: true } | { failure: string; stack?: string };
