// Parts of a cluster that are killed, or that differ. Redis is a real one, on the loopback address.
import { existsSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { beforeAll, describe, expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";
import { hasRedis, sharedCluster } from "./redis.js";

const { start, run, json, write, path, hold } = sandbox();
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

  test("predicts by splitting, and designs, as threads do", async () => {
    await startWorker();
    const split = "compare --code polar:n=16,k=8 --ebn0 10 --max-frames 1 --max-blocks 2e5 --predict";
    expect((await json(onCluster(split))).curves[0].predictions).toEqual((await json(split)).curves[0].predictions);
    const design = "design --find interleaver --join parallel --outer conv:k=24,feedback=7,poly=5 --tries 100";
    expect(await json(onCluster(design))).toEqual(await json(design));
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
});
