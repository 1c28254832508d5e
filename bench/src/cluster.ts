import { type ChildProcess, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { redisBackend } from "@polarweave/cluster";
import type { Backend } from "@polarweave/sim";
import { openBackend } from "@polarweave/sim/internal";
import { CBI_LINK } from "./cases.js";
import { inBench, median, plannedPoint, repeated, simulate } from "./measure.js";

const WORDS = 1e7;
const FLOOD = { seconds: 10, underWay: 1000 };

function startWorker(url: string): ChildProcess {
  const program = inBench("node_modules/polarweave/bin/polarweave.js");
  return spawn(process.execPath, [program, "worker", "--threads", "1"], {
    env: { ...process.env, POLARWEAVE_REDIS_URL: url },
    stdio: "ignore",
  });
}

async function wallSeconds(backend?: Backend): Promise<number> {
  const start = performance.now();
  await simulate(CBI_LINK, { maxFrames: WORDS, threads: 2, backend });
  return (performance.now() - start) / 1000;
}

/** Keeps as many jobs under way as 500 cores would, but tiny ones, so that coordination is all that they cost. */
async function flood(backend: Backend): Promise<void> {
  const { blueprint } = await plannedPoint({ code: "uncoded:n=1", esn0: 20 });
  const executor = openBackend(backend, { notify: console.error });
  const [start, usage] = [performance.now(), process.cpuUsage()];
  let jobs = 0;
  const feed = async (): Promise<void> => {
    while (performance.now() - start < FLOOD.seconds * 1000) {
      await executor.run({ blueprint, value: 20, seed: 1, first: jobs++, stride: 1, count: 1 });
    }
  };
  await Promise.all(Array.from({ length: FLOOD.underWay }, feed));
  const { user, system } = process.cpuUsage(usage);
  const rate = Math.round((1000 * jobs) / (performance.now() - start));
  console.log(
    `Tiny jobs: ${rate} a second, at ${((user + system) / 1000 / jobs).toFixed(2)} ms of the coordinator's CPU each`,
  );
  console.log(`500 cores need ${500 / executor.taskSeconds} a second`);
  await executor.close();
}

/** Two one-thread workers against two local threads, on the server that POLARWEAVE_REDIS_URL names. */
export async function benchCluster(): Promise<void> {
  const url = process.env.POLARWEAVE_REDIS_URL;
  if (!url) throw new Error("Start a Redis server, and set POLARWEAVE_REDIS_URL to it.");
  const backend = redisBackend({ url, password: process.env.POLARWEAVE_REDIS_PASSWORD });
  const workers = [startWorker(url), startWorker(url)];
  try {
    await sleep(3000);
    const shares = await repeated(async () => (await wallSeconds()) / (await wallSeconds(backend)));
    console.log(`Two workers reach ${(100 * median(shares)).toFixed(0)}% of the speed of two threads`);
    await flood(backend);
  } finally {
    for (const worker of workers) worker.kill();
  }
}
