import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { createRandom } from "@polarweave/core";
import { createLdpc, formatAlist, parseMatrix } from "@polarweave/ldpc";
import type { CompareOptions, LinkSpec } from "@polarweave/sim";
import { regular, staircase } from "@polarweave/tools/matrices";
import { CBI_LINK, TURBO_LINK } from "./cases.js";
import { bytesOf, median, repeated, simulate, speedOf } from "./measure.js";

const WALL_SECONDS = 6;
const ITERATIONS = 10;

const secondsPerFrame = async (link: LinkSpec): Promise<number> =>
  1 / median((await repeated(() => speedOf(link))).map((speed) => speed.framesPerSecond));

/** Words a second by the wall clock, from the first counts on, and the share of that time that this thread was busy. */
async function wallSpeed(options: Partial<CompareOptions>): Promise<{ speed: number; busy: number }> {
  let start: ReturnType<typeof performance.eventLoopUtilization> | undefined;
  const onProgress = (): void => {
    start ??= performance.eventLoopUtilization();
  };
  const { frames } = await simulate(CBI_LINK, { maxSeconds: WALL_SECONDS, onProgress, ...options });
  return { speed: frames / WALL_SECONDS, busy: performance.eventLoopUtilization(start).utilization };
}

async function benchThreads(): Promise<void> {
  const runs = await repeated(async () => [await wallSpeed({ threads: 1 }), await wallSpeed({ threads: 2 })]);
  console.log(`Two threads over one: ${median(runs.map(([one, two]) => two.speed / one.speed)).toFixed(2)} times`);
  console.log(
    `Coordinating thread: ${(50 * median(runs.map(([, two]) => two.busy))).toFixed(2)}% of a core per worker`,
  );
}

async function benchLengths(folder: string): Promise<void> {
  for (const n of [1024, 4096, 16384]) {
    const seconds = await secondsPerFrame({ code: `polar:n=${n},k=${n / 2},systematic=true`, ebn0: 3 });
    console.log(`Polar SC, n = ${n}: ${((1e9 * seconds) / (n * Math.log2(n))).toFixed(3)} ns per n log2 n`);
  }
  for (const decoder of ["rule=spa", "rule=minsum,schedule=layered"]) {
    for (const columns of [1000, 10000]) {
      const file = join(folder, "regular.alist");
      writeFileSync(file, formatAlist(regular(columns, createRandom(1))));
      // At this SNR no frame converges, so each takes all its iterations.
      const seconds = await secondsPerFrame({
        code: `ldpc:file=${file},iterations=${ITERATIONS},${decoder}`,
        ebn0: -3,
      });
      console.log(
        `LDPC ${decoder}, ${columns} columns: ${((1e9 * seconds) / (3 * columns * ITERATIONS)).toFixed(2)} ns per edge and iteration`,
      );
    }
  }
}

async function benchTurbo(): Promise<void> {
  for (const depth of [40, 120, 400]) {
    // At this SNR no period converges, so each takes all its rounds.
    const link = { ...TURBO_LINK, interleaver: `block:depth=${depth}`, rounds: ITERATIONS, ebn0: 0.5 };
    const microseconds = (1e6 * depth * (await secondsPerFrame(link))) / ITERATIONS;
    console.log(
      `Turbo, depth ${depth}: ${microseconds.toFixed(0)} µs a round, and ${((await bytesOf(link)) / 2 ** 20).toFixed(1)} MiB for one period`,
    );
  }
}

function benchSetup(): void {
  for (const [name, generate, columns] of [
    ["staircase", staircase, 64800],
    ["(3,6)", regular, 8000],
  ] as const) {
    const text = formatAlist(generate(columns, createRandom(1)));
    const start = performance.now();
    const code = createLdpc(parseMatrix(text));
    code.encode(new Uint8Array(code.k));
    const peak = `${Math.round(process.resourceUsage().maxRSS / 1024)} MB at the peak`;
    console.log(
      `From alist to first word, ${name} code of ${columns} columns: ${((performance.now() - start) / 1000).toFixed(2)} s, ${peak}`,
    );
  }
}

/** How speed follows threads and sizes. */
export async function benchScaling(folder: string, filter = ""): Promise<void> {
  const parts = { setup: benchSetup, threads: benchThreads, lengths: benchLengths, turbo: benchTurbo };
  for (const [name, part] of Object.entries(parts)) if (name.includes(filter)) await part(folder);
}
