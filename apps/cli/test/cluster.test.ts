// These tests start a real redis-server on the loopback address.
import { existsSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";
import { hasRedis, PASSWORD, redisServer } from "./redis.js";

const { start, run, json, read, write, path, hold } = sandbox();
const RUN = "compare --interleaver cbi --esn0 -4,-3 --min-errors 450 --max-frames 1e7";

describe.skipIf(!hasRedis)("a cluster", () => {
  const state = { workers: [] };
  const server = redisServer();
  const { command: redis, start: startRedis, stop: stopRedis } = server;

  async function startWorker(more = "", held = undefined) {
    const env = { POLARWEAVE_REDIS_URL: `redis://127.0.0.1:${state.port}`, POLARWEAVE_REDIS_PASSWORD: PASSWORD };
    const worker = start(`worker --threads 1${more}`, held?.args, { ...env, ...held?.env });
    state.workers.push(worker);
    await until(() => worker.output.stderr.includes("is serving"));
    return worker;
  }

  const onCluster = (command) => `${command} --redis redis://:${PASSWORD}@127.0.0.1:${state.port}`;
  const isUnderWay = (name) => existsSync(path(name)) && readResults(path(name)).curves[0].points.length > 0;

  async function expectLocalCounts({ ended }) {
    const { status, stdout, stderr } = await ended;
    expect(status, stderr).toBe(0);
    expect(countsOf(JSON.parse(stdout))).toEqual(state.local);
  }

  beforeAll(async () => {
    state.local = countsOf(await json(RUN));
    await startRedis();
    state.port = server.port;
  }, 120000);
  afterEach(async () => {
    for (const { child } of state.workers) child.kill("SIGKILL");
    await Promise.all(state.workers.splice(0).map(({ ended }) => ended));
    redis("flushall");
  });
  afterAll(stopRedis);

  test("waits for a worker, sends it a matrix as data, cleans up and keeps the password to itself", async () => {
    await json("inspect --code tanner --export h.alist");
    const command = "compare --code ldpc:file=h.alist --ebn0 2,3";
    const local = countsOf(await json(command));
    const coordinator = start(onCluster(`${command} --json --out plain.json`));
    await until(() => coordinator.output.stderr.includes("No workers"));
    write("h.alist", "gone");
    const worker = await startWorker();
    const { stdout, stderr } = await coordinator.ended;
    expect(countsOf(JSON.parse(stdout))).toEqual(local);
    worker.child.kill("SIGTERM");
    expect(stdout + stderr + read("plain.json") + (await worker.ended).stderr).not.toContain(PASSWORD);
    expect(
      redis("keys", "*")
        .split("\n")
        .filter((key) => /polarweave:(run:|jobs:[0-9a-f]{8}-)/.test(key)),
    ).toEqual([]);
  });

  test("searches and predicts as the local threads do", async () => {
    const command =
      "compare --code rs:n=63,k=47 --channel bsc --target-fer 1e-9 --predict --precision 0.2 --max-frames 1e4";
    await startWorker();
    const [local, remote] = await Promise.all([json(command), json(onCluster(command))]);
    expect(countsOf(remote)).toEqual(countsOf(local));
    expect(remote.curves[0].predictions).toEqual(local.curves[0].predictions);
    expect(remote.curves[0].verdict).toMatchObject({ status: "reached", predicted: true });
  });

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

  describe("and a plugin", () => {
    const channel = (body) =>
      `export default { kind: "channel", name: "mine", parameter: "p", create: () => ({ transmit(bits) { ${body} } }) };`;
    const CLEAN = "return Float32Array.from(bits, (bit) => 1 - 2 * bit);";
    const command = (module) =>
      onCluster(`compare --plugin ${module} --channel mine --code uncoded:n=8 --p 0 --max-frames 1e5`);

    test("is refused by name where it is absent or different, and runs where it is the same", async () => {
      write("mine.ts", channel(CLEAN));
      write("other.ts", channel(`${CLEAN} /* changed */`));
      await startWorker();
      expect(await run(command("mine.ts"))).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/has no channel "mine"/),
      });
      await startWorker(" --plugin other.ts");
      expect(await run(command("mine.ts"))).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/"mine" is a different version/),
      });
      expect((await run(command("other.ts"))).status).toBe(0);
    });

    test("that shadows a built-in runs only on a worker where it does so too", async () => {
      write("bsc.js", channel(CLEAN).replace("mine", "bsc"));
      const shadowed = onCluster(
        "compare --plugin bsc.js --channel bsc --code uncoded:n=8 --p 0.3 --max-frames 1e5 --json",
      );
      await startWorker();
      expect((await run(shadowed)).stderr).toMatch(/"bsc" is a different version/);
      expect((await startWorker(" --plugin bsc.js")).output.stderr).toMatch(/used in place of the built-in/);
      expect(JSON.parse((await run(shadowed)).stdout).curves[0].points[0].ber).toBe(0);
    });

    test("that throws ends the run with the cause", async () => {
      write("thrower.js", channel('throw new Error("out of cheese");'));
      await startWorker(" --plugin thrower.js");
      expect(await run(command("thrower.js"))).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/"mine" threw: out of cheese/),
      });
    });
  });

  test("fails at once on a wrong password, without printing it", async () => {
    const { status, stderr } = await run(`${RUN} --redis redis://:swordfish@127.0.0.1:${state.port}`);
    expect([status, /rejected/.test(stderr), stderr.includes("swordfish")]).toEqual([1, true, false]);
  });
});
