import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { checkThreads, nodeHost, PluginSet, threadExecutor } from "@polarweave/sim/internal";
import { Worker } from "bullmq";
import { briefly, Connection, commit, parseAddress, type RedisAddress } from "./connection.js";
import { JobRunner } from "./job-runner.js";
import {
  EXPIRY_SECONDS,
  HEARTBEAT_MS,
  type JobData,
  PATIENCE_SECONDS,
  QUEUE,
  type Reply,
  repliesKey,
  SILENCE_MS,
  WORKERS_KEY,
} from "./protocol.js";
import { watch } from "./watchdog.js";

/** What a worker serves, and with what. */
export interface WorkerOptions extends RedisAddress {
  /** The URLs or paths of the plugin modules that this worker may run. A job can name no others. */
  plugins: readonly (string | URL)[];
  /** The default is one for each core. */
  threads?: number;
  /** Makes the worker finish its jobs and leave. */
  signal?: AbortSignal;
  onNotice?(message: string): void;
}

/** How long a worker that is leaving waits for its jobs. Any that take longer go to another worker. */
const LEAVING_MS = 5000;

/** Serves every run on a Redis server until the signal fires. It fails after 60 s without Redis. */
export async function runWorker(options: WorkerOptions): Promise<void> {
  const { signal, onNotice: notify = () => {} } = options;
  parseAddress(options);
  const threads = checkThreads(options.threads ?? nodeHost.cores);
  const plugins = await PluginSet.load(options.plugins, nodeHost.modules, notify);
  const id = `${hostname()}-${process.pid}-${randomUUID().slice(0, 4)}`;
  const member = `${threads}/${id}`;

  let isEnding = false;
  let fail: (error: Error) => void = () => {};
  const ended = new Promise<void>((resolve, reject) => {
    fail = (error) => {
      isEnding = true;
      reject(error);
    };
    if (signal?.aborted) resolve();
    signal?.addEventListener("abort", () => resolve(), { once: true });
  });
  const connection = new Connection(options, fail);
  const { redis } = connection;
  const executor = threadExecutor(nodeHost.startWorker, plugins.workerUrls, threads);
  const runner = new JobRunner(redis, plugins, executor);
  let hasLeft = false;
  let lastRefused: string | undefined;

  const serve = async ({ data }: { data: JobData }): Promise<void> => {
    const outcome = await runner.run(data);
    if (!outcome || hasLeft) return;
    if ("failure" in outcome) {
      notify(`A job failed, so this worker steps aside from its run: ${outcome.failure}`);
      lastRefused = data.run;
    }
    if ("refusal" in outcome && lastRefused !== data.run) {
      notify(`This worker refuses a run: ${outcome.refusal}`);
      lastRefused = data.run;
    }
    const reply: Reply = { task: data.task, worker: id, ...outcome };
    const key = repliesKey(data.run);
    await commit(redis.multi().rpush(key, JSON.stringify(reply)).expire(key, EXPIRY_SECONDS));
    // Otherwise this worker would snatch the job back, ahead of one that can do it.
    if (!("result" in outcome)) await sleep(HEARTBEAT_MS);
  };
  const worker = new Worker<JobData>(QUEUE.name, serve, {
    connection: redis,
    prefix: QUEUE.prefix,
    concurrency: threads,
    lockDuration: SILENCE_MS,
    stalledInterval: SILENCE_MS / 3,
    maxStalledCount: 1000,
    runRetryDelay: HEARTBEAT_MS,
    drainDelay: 1,
    skipVersionCheck: true,
  });
  // A refusal ends the worker. Anything else may pass, but BullMQ would try again without a pause or a word.
  let lastTrouble: string | undefined;
  const report = (error: Error): void => {
    const trouble = connection.explain(error);
    if (error.name !== "ReplyError" || isEnding || worker.isPaused()) return;
    if (trouble !== lastTrouble) notify(`${trouble}.`);
    lastTrouble = trouble;
    Promise.all([worker.pause(true), sleep(HEARTBEAT_MS)])
      .then(() => (isEnding ? undefined : worker.resume()))
      .catch(fail);
  };
  worker.on("error", report).on("failed", (_, error) => report(error));

  redis.once("ready", () =>
    notify(`Worker ${id} is serving Redis at ${connection.name} with ${threads} thread${threads > 1 ? "s" : ""}.`),
  );
  const stopWatching = watch(connection, { notify, fail }, async () => {
    const now = await connection.now();
    const forgotten = now - PATIENCE_SECONDS * 1000;
    await commit(
      redis
        .multi()
        .zadd(WORKERS_KEY, now, member)
        .zremrangebyscore(WORKERS_KEY, 0, forgotten)
        .expire(WORKERS_KEY, PATIENCE_SECONDS),
    );
    return undefined;
  });
  try {
    await ended;
  } finally {
    stopWatching();
    const hasFailed = isEnding;
    isEnding = true;
    const isConnected = redis.status === "ready";
    await briefly(
      Promise.all([worker.close(!isConnected || hasFailed), isConnected && redis.zrem(WORKERS_KEY, member)]),
      LEAVING_MS,
    );
    hasLeft = true;
    await executor.close();
    redis.disconnect();
  }
}
