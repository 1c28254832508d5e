import { describe, expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";
import { hasRedis, PASSWORD, sharedCluster } from "./redis.js";

const { start, run, json, read, write } = sandbox();
const RUN = "compare --interleaver cbi --esn0 -4,-3 --min-errors 450 --max-frames 1e7";

describe.skipIf(!hasRedis)("a cluster", () => {
  const { state, redis, startWorker, onCluster } = sharedCluster(start);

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

  test("fails at once on a wrong password, without printing it", async () => {
    const { status, stderr } = await run(`${RUN} --redis redis://:swordfish@127.0.0.1:${state.port}`);
    expect([status, /rejected/.test(stderr), stderr.includes("swordfish")]).toEqual([1, true, false]);
  });
});
