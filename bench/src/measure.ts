import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { withArena } from "@polarweave/core/internal";
import { type CompareOptions, compare, type LinkSpec, type Point } from "@polarweave/sim";
import { CodeBuilder, Counting, Engine, PluginSet, planCurves, type Stage, valueAt } from "@polarweave/sim/internal";
import { nodeHost } from "@polarweave/sim/internal/node";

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

export const codeBuilder = async (): Promise<CodeBuilder> =>
  new CodeBuilder(await PluginSet.load(PLUGINS, nodeHost.modules, console.error), nodeHost.readFile, console.error);

/** The whole chain on one thread, warm-up included. */
export async function speedOf(link: LinkSpec): Promise<Speed> {
  const { frames, seconds, frameErrors } = await simulate(link, { maxSeconds: SECONDS });
  return { framesPerSecond: frames / seconds, frames, frameErrors };
}

/** The memory of an engine for one period of a link. */
export async function bytesOf(link: LinkSpec): Promise<number> {
  const codes = await codeBuilder();
  const { blueprint } = planCurves([link], { channel: "awgn" }, codes)[0].example;
  return withArena((arena) => new Engine(arena, { ...blueprint, periodsPerBatch: 1 }, codes.plugins)).chain.arena.bytes
    .length;
}

/** The share of the time that each stage takes. This is a run of its own, since reading the clock costs a little. */
export async function stagesOf(link: LinkSpec): Promise<Map<Stage, number>> {
  const codes = await codeBuilder();
  const [{ blueprint, place }] = planCurves([link], { channel: "awgn" }, codes)[0].points;
  const [engine, counting] = withArena((arena) => {
    const made = new Engine(arena, blueprint, codes.plugins);
    return [made, new Counting(made.chain)] as const;
  });
  const totals = new Map<Stage, number>();
  let [batch, last] = [0, 0];
  const lap = (stage: Stage): void => {
    const now = performance.now();
    totals.set(stage, (totals.get(stage) ?? 0) + now - last);
    last = now;
  };
  for (const milliseconds of [400, 1000]) {
    totals.clear(); // The first pass is a warm-up.
    last = performance.now();
    for (const end = last + milliseconds; last < end; ) {
      counting.observe(engine.runBatch(valueAt(place), 1, batch++, lap));
      lap("count");
    }
  }
  const sum = [...totals.values()].reduce((a, b) => a + b);
  return new Map([...totals].map(([stage, time]) => [stage, time / sum]));
}
