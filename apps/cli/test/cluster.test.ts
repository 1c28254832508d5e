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
