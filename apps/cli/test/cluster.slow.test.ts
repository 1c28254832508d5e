// Each part of a cluster is killed in turn. Redis is a real one, on the loopback address.
import { existsSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { beforeAll, describe, expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";
import { hasRedis, sharedCluster } from "./redis.js";

const { start, json, path, hold } = sandbox();
const RUN = "compare --interleaver cbi --esn0 -4,-3 --min-errors 450 --max-frames 1e7";

describe.skipIf(!hasRedis)("a cluster", () => {
  const { state, redis, startRedis, stopRedis, startWorker, onCluster } = sharedCluster(start);
  const isUnderWay = (name) => existsSync(path(name)) && readResults(path(name)).curves[0].points.length > 0;

  async function expectLocalCounts({ ended }) {
    const { status, stdout, stderr } = await ended;
    expect(status, stderr).toBe(0);
    expect(countsOf(JSON.parse(stdout))).toEqual(state.local);
  }

  beforeAll(async () => {
    state.local = countsOf(await json(RUN));
  }, 120000);

  test("has the local counts when a worker is killed in the middle of a job", async () => {
    const held = hold(1);
    const [victim] = await Promise.all([startWorker("", held), startWorker("", held)]);
    const coordinator = start(onCluster(`${RUN} --json --out worker.json`));
    await until(() => isUnderWay("worker.json") && redis("llen", "polarweave:jobs:active") === "2");
    victim.child.kill("SIGKILL");
    held.release();
    await expectLocalCounts(coordinator);
  });

  test("has the local counts when the coordinator is killed and restarted", async () => {
    const held = hold(1);
    await startWorker("", held);
    const command = onCluster(`${RUN} --json --out coordinator.json`);
    const first = start(command);
    await until(() => isUnderWay("coordinator.json"));
    first.child.kill("SIGKILL");
    expect((await first.ended).status).toBe(null);
    held.release();
    await startWorker();
    await expectLocalCounts(start(command));
  });

  test("has the local counts when Redis restarts and forgets everything", async () => {
    const held = hold(1);
    await startWorker("", held);
    const coordinator = start(onCluster(`${RUN} --json --out redis.json`));
    await until(() => isUnderWay("redis.json"));
    await stopRedis();
    held.release();
    await until(() => coordinator.output.stderr.includes("Cannot reach Redis"));
    await startRedis();
    await startWorker();
    await expectLocalCounts(coordinator);
  });
});
