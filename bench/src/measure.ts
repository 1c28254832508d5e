import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Registry, withArena } from "@polarweave/core/internal";
import { type CompareOptions, compare, type LinkSpec, type Point } from "@polarweave/sim";
import {
  type Blueprint,
  bindLink,
  builderFor,
  errorCounts,
  nodeHost,
  planCurves,
  type Step,
  valueAt,
} from "@polarweave/sim/internal";

export const PLUGINS = ["core", "polar", "ldpc", "algebraic", "convolutional", "interleavers", "channels"].map((name) =>
  import.meta.resolve(`@polarweave/${name}`),
);
export const RUNS = 5;
export const SECONDS = 2;

export const inBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export interface Speed {
  framesPerSecond: number;
  frames: number;
  frameErrors: number;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function repeated<T>(measure: () => T | Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < RUNS) results.push(await measure());
  return results;
}

export function outputOf(command: string, args: string[]): string {
  const { stdout, stderr, status, error } = spawnSync(command, args, { encoding: "utf8" });
  // AFF3CT only warns of an option that it does not know.
  if (status !== 0 || stderr.includes("Unknown argument"))
    throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** Frames a second of plain scalar JavaScript, which makes figures comparable across machines. */
export const yardstick = (): number => Number(outputOf(process.execPath, [inBench("yardstick.mjs")]));

export async function simulate(link: LinkSpec, options: Partial<CompareOptions>): Promise<Point> {
  const { curves } = await compare({
    plugins: PLUGINS,
    channel: "awgn",
    links: [link],
    minErrors: 1e15,
    maxFrames: 1e15,
    threads: 1,
    ...options,
  });
  return curves[0].points[0];
}

/** The first point of a link, as a worker gets it. */
export async function plannedPoint(
  link: LinkSpec,
): Promise<{ blueprint: Blueprint; value: number; plugins: Registry }> {
  const builder = await builderFor(nodeHost, { plugins: PLUGINS, onNotice: console.error });
  const { blueprint, place } = planCurves([link], { channel: "awgn" }, builder)[0].example;
  return { blueprint, value: valueAt(place), plugins: builder.plugins };
}

/** The whole chain on one thread, warm-up included. */
export async function speedOf(link: LinkSpec): Promise<Speed> {
  const { frames, seconds, frameErrors } = await simulate(link, { maxSeconds: SECONDS });
  return { framesPerSecond: frames / seconds, frames, frameErrors };
}

/** The memory of an engine for one period of a link. */
export async function bytesOf(link: LinkSpec): Promise<number> {
  const { blueprint, plugins } = await plannedPoint(link);
  return withArena((arena) => {
    errorCounts.bind(bindLink(arena, blueprint, 1, plugins), undefined);
    return arena.bytes.length;
  });
}

/** The share of the time that each stage takes. This is a run of its own, since reading the clock costs a little. */
export async function stagesOf(link: LinkSpec): Promise<Map<Step, number>> {
  const { blueprint, value, plugins } = await plannedPoint(link);
  const totals = new Map<Step, number>();
  let [batch, last] = [0, 0];
  const lap = (stage: Step): void => {
    const now = performance.now();
    totals.set(stage, (totals.get(stage) ?? 0) + now - last);
    last = now;
  };
  const measure = withArena((arena) =>
    errorCounts.bind(bindLink(arena, blueprint, blueprint.periodsPerBatch, plugins), { lap }),
  );
  for (const milliseconds of [400, 1000]) {
    totals.clear(); // The first pass is a warm-up.
    last = performance.now();
    for (const end = last + milliseconds; last < end; ) measure({ value, seed: 1, number: batch++ }, {});
  }
  const sum = [...totals.values()].reduce((a, b) => a + b);
  return new Map([...totals].map(([stage, time]) => [stage, time / sum]));
}
