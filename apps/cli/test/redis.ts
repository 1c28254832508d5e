// A real redis-server on the loopback address.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { afterAll, afterEach, beforeAll } from "vitest";
import { until } from "./helpers.js";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis && process.env.CI) throw new Error("CI must have redis-server.");
if (!hasRedis) process.stderr.write("The cluster tests are skipped, because redis-server is not installed.\n");

export const PASSWORD = "hunter2";

export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return String(server.address().port);
}

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), "close");
  return port;
}

export function redisServer(...more) {
  let child = null;
  const server = {
    port: undefined,
    url: (port = server.port, user = "") => `redis://${user}:${PASSWORD}@127.0.0.1:${port}`,
    command: (...words) =>
      spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", server.port, "-a", PASSWORD, ...words], {
        encoding: "utf8",
      }).stdout.trim(),
    async start() {
      server.port ??= await freePort();
      const settings = [
        "--bind",
        "127.0.0.1",
        "--port",
        server.port,
        "--save",
        "",
        "--dbfilename",
        `none-${server.port}`,
        "--requirepass",
        PASSWORD,
      ];
      child = spawn("redis-server", [...settings, ...more], { cwd: tmpdir(), stdio: "ignore" });
      await until(() => server.command("ping") === "PONG");
    },
    async stop() {
      child.kill("SIGKILL");
      await once(child, "exit");
    },
  };
  return server;
}

/** One Redis for the tests of a suite, emptied after each, and workers that end with their test. */
export function sharedCluster(start) {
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

  beforeAll(async () => {
    await startRedis();
    state.port = server.port;
  }, 120000);
  afterEach(async () => {
    for (const { child } of state.workers) child.kill("SIGKILL");
    await Promise.all(state.workers.splice(0).map(({ ended }) => ended));
    redis("flushall");
  });
  afterAll(stopRedis);

  return { state, redis, startRedis, stopRedis, startWorker, onCluster };
}
