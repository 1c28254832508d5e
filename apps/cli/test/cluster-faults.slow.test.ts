// Each test has a Redis of its own. They mostly wait, so they run side by side.
import { existsSync } from "node:fs";
import { connect, createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { readResults } from "@polarweave/sim";
import { beforeAll, describe, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";
import { hasRedis, listen, PASSWORD, redisServer } from "./redis.js";

const { start, run, json, write, path, hold } = sandbox();

// On a worker each batch sleeps, so that a run lasts some seconds on any machine and costs none of its time.
write(
  "paced.mjs",
  `const pause = new Int32Array(new SharedArrayBuffer(4));
  let frames = 0;
  export default { kind: "channel", name: "paced", parameter: "p", create: (p) => ({ transmit(bits, random) {
    if (process.env.SICK) new Uint8Array(2 ** 53);
    if (++frames % 8192 === 0 && process.env.PACED) Atomics.wait(pause, 0, 0, 400);
    return Float32Array.from(bits, (bit) => (Number(random.float() < p) === bit ? 1 : -1));
  } }) };`,
);
const PACED = "compare --plugin paced.mjs --channel paced --code uncoded:n=1 --p 0.1 --min-errors 1e9 --max-frames 2e5";
const LARGE = "compare --interleaver cbi --interleaver block:depth=8000 --esn0 -5";

describe.skipIf(!hasRedis).concurrent("a cluster", () => {
  const local = {};
  beforeAll(async () => {
    for (const command of [PACED, LARGE]) local[command] = countsOf(await json(command));
  }, 120000);

  /** A Redis, and ways to start processes that end with the test. */
  async function cluster({ expect, onTestFinished, task }, ...settings) {
    const redis = redisServer(...settings);
    await redis.start();
    const started = [];
    onTestFinished(async () => {
      for (const { child } of started) child.kill("SIGKILL");
      await redis.stop();
    });
    const out = `${task.id}.json`;
    const launch = (...args) => started[started.push(start(...args)) - 1];
    return {
      redis,
      out,
      async worker({ url = redis.url(), env = { PACED: "1" }, plugin = " --plugin paced.mjs", held } = {}) {
        const worker = launch(`worker --threads 1 --redis ${url}${plugin}`, held?.args, { ...env, ...held?.env });
        await until(() => worker.output.stderr !== "");
        return worker;
      },
      coordinator: (command, url = redis.url()) => launch(`${command} --json --out ${out} --redis ${url}`),
      isUnderWay: () => existsSync(path(out)) && readResults(path(out)).curves[0].points.length > 0,
      /** Waits until the workers have sent so many more heartbeats. */
      async heartbeats(count) {
        const roll = () => redis.command("zrange", "polarweave:workers", "0", "-1", "withscores");
        for (let beat = 0; beat < count; beat++) {
          const before = roll();
          await until(() => ![before, ""].includes(roll()));
        }
      },
      async finishes({ ended }, command) {
        const { status, stdout, stderr } = await ended;
        expect(status, stderr).toBe(0);
        expect(countsOf(JSON.parse(stdout))).toEqual(local[command]);
        return stderr;
      },
    };
  }

  test.for([
    ["noeviction", /is full \(raise its maxmemory\)/],
    ["allkeys-lru", /is full|keeps losing this run's keys/],
  ])("too small for a run, with %s, ends it with the cause and the counts saved", async ([policy, cause], context) => {
    const { worker, coordinator, out } = await cluster(context, "--maxmemory", "4mb", "--maxmemory-policy", policy);
    await worker();
    const { status, stderr } = await coordinator(LARGE).ended;
    context.expect([status, stderr.split("error:")[1]]).toEqual([1, context.expect.stringMatching(cause)]);
    context.expect(readResults(path(out)).curves).toHaveLength(2);
  });

  test("that is full says so, and carries on when it is given room", async (context) => {
    const { redis, worker, coordinator, finishes } = await cluster(context, "--maxmemory", "4mb");
    await worker();
    const running = coordinator(LARGE);
    await until(() => running.output.stderr.includes("is full"));
    redis.command("config", "set", "maxmemory", "0");
    await finishes(running, LARGE);
  });

  test("whose ACL forbids scripts ends the run and the worker at once", async (context) => {
    const { redis, worker, coordinator } = await cluster(context);
    redis.command("acl", "setuser", "meek", "on", `>${PASSWORD}`, "~*", "&*", "+@all", "-@scripting");
    const url = redis.url(redis.port, "meek");
    for (const { ended } of [await worker({ url }), coordinator(PACED, url)]) {
      context
        .expect(await ended)
        .toMatchObject({ status: 1, stderr: context.expect.stringMatching(/error: .*must allow scripts/) });
    }
  });

  test("works under the ACL that its refusal prescribes", async (context) => {
    const { redis, worker, coordinator, finishes } = await cluster(context);
    redis.command("acl", "setuser", "meek", "on", `>${PASSWORD}`, "~*", "+@all", "-@scripting");
    const { stderr } = await (await worker({ url: redis.url(redis.port, "meek") })).ended;
    const rules = /as "(.*)" does/.exec(stderr)[1].split(" ");
    redis.command("acl", "setuser", "least", "on", `>${PASSWORD}`, ...rules);
    redis.command("acl", "log", "reset");
    const url = `${redis.url(redis.port, "least")}/1`;
    await worker({ url, env: {} });
    await finishes(coordinator(PACED, url), PACED);
    context.expect(redis.command("acl", "log")).toBe("");
  });

  test("whose keys are evicted, one kind after another, has the local counts", async (context) => {
    const { redis, worker, coordinator, isUnderWay, heartbeats, finishes } = await cluster(context);
    const held = hold(1);
    await worker({ held });
    const running = coordinator(PACED);
    await until(isUnderWay);
    held.release();
    for (const pattern of ["jobs:wait", "jobs:*-*", "run:*", "jobs:active", "jobs:meta", "workers", "jobs:wait"]) {
      redis.command("del", ...redis.command("keys", `polarweave:${pattern}`).split("\n"));
      await heartbeats(1);
    }
    await finishes(running, PACED);
  });

  test.for(["blpop", "bzpopmin", "time"])(
    "whose connection stalls in %s has the local counts",
    async (word, context) => {
      const { redis, worker, coordinator, finishes } = await cluster(context);
      // The first connection to send the command hears no more, and is never closed.
      let stalled = null;
      const proxy = createServer((client) => {
        const upstream = connect(redis.port, "127.0.0.1");
        client.pipe(upstream).on("data", (data) => client !== stalled && client.write(data));
        client.on("data", (data) => {
          if (data.includes(`\r\n${word}\r\n`)) stalled ??= client;
        });
        for (const socket of [client, upstream]) socket.on("error", () => {});
      });
      context.onTestFinished(() => proxy.close());
      const url = redis.url(await listen(proxy));
      await worker({ url });
      await finishes(coordinator(PACED, url), PACED);
      context.expect(stalled).not.toBeNull();
    },
  );

  test("lets a worker that is short of memory step aside", async (context) => {
    const { worker, coordinator, finishes } = await cluster(context);
    const held = hold(0);
    await Promise.all([worker({ held }), worker({ env: { SICK: "1" } })]);
    const running = coordinator(PACED);
    await until(() => running.output.stderr.includes("steps aside"));
    held.release();
    context.expect(await finishes(running, PACED)).toMatch(/failed, and steps aside/);
  });

  test("waits for a paused worker, though the only other lacks the plugin", async (context) => {
    const { worker, coordinator, isUnderWay, heartbeats, finishes } = await cluster(context);
    const held = hold(1);
    const good = await worker({ held });
    const running = coordinator(PACED);
    await until(isUnderWay);
    // It joins only now, or it might take the first batch, which would then be held when it came round again.
    await worker({ plugin: "" });
    good.child.kill("SIGSTOP");
    await until(() => running.output.stderr.includes("are silent"));
    await heartbeats(4);
    held.release();
    good.child.kill("SIGCONT");
    await finishes(running, PACED);
  });

  test("refuses a database that the server lacks, and leaves database 0 alone", async (context) => {
    const { redis, worker, coordinator } = await cluster(context);
    const url = `${redis.url()}/99`;
    for (const { ended } of [await worker({ url }), coordinator(PACED, url)]) {
      context
        .expect(await ended)
        .toMatchObject({ status: 1, stderr: context.expect.stringMatching(/has no database 99/) });
    }
    context.expect(redis.command("dbsize")).toBe("0");
    context.expect((await run(`${PACED} --redis ${redis.url()}?db=3`)).status).toBe(2);
  });

  test("names the server in its TLS greeting", async (context) => {
    const { worker } = await cluster(context);
    const names = [];
    const gate = createTlsServer({ SNICallback: (name, done) => names.push(name) && done(new Error("enough")) });
    context.onTestFinished(() => gate.close());
    await worker({ url: `rediss://localhost:${await listen(gate)}` });
    await until(() => names.length > 0);
    context.expect(names[0]).toBe("localhost");
  });
});
