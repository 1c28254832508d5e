import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Backend } from "@polarweave/sim";
import { type BackendHost, createBackend, type Executor, type Task, type TaskResult } from "@polarweave/sim/internal";
import { Queue } from "bullmq";
import { briefly, Connection, parseAddress, type RedisAddress } from "./connection.js";
import {
  EXPIRY_SECONDS,
  HEARTBEAT_MS,
  type JobData,
  QUEUE,
  RELEASE,
  type Reply,
  repliesKey,
  runKey,
  SILENCE_MS,
  WORKERS_KEY,
} from "./protocol.js";
import { watch } from "./watchdog.js";

/** At two seconds a job, 500 cores ask for 250 jobs a second. */
const TASK_SECONDS = 2;
/** A job is looked for once it has been out this long. */
const OVERDUE_MS = 3000;
const REPLIES_AT_ONCE = 256;

interface Pending {
  task: Task;
  jobId: string;
  sentAt: number;
  resolve(result: TaskResult): void;
  reject(error: Error): void;
}

/**
 * Sends tasks to the workers of a Redis server. Redis holds nothing that cannot be sent again: a task stays here until
 * its reply arrives, and a second reply to it is ignored.
 */
class Coordinator implements Executor {
  readonly taskSeconds = TASK_SECONDS;
  cores = 0;
  readonly #run = randomUUID();
  readonly #connection: Connection;
  /** A second connection, since waiting for replies blocks it. */
  readonly #listener: Connection;
  readonly #queue: Queue<JobData>;
  readonly #pending = new Map<number, Pending>();
  readonly #uploads = new Map<string, Promise<unknown>>();
  /** Why each worker that refused this run did so. */
  readonly #refusals = new Map<string, string>();
  readonly #stopWatching: () => void;
  #tasks = 0;
  #jobs = 0;
  #failure?: Error;
  #isClosed = false;

  constructor(
    address: RedisAddress,
    private readonly host: BackendHost,
  ) {
    const fail = (error: Error): void => this.#fail(error);
    this.#connection = new Connection(address, fail);
    this.#listener = new Connection(address, fail);
    this.#queue = new Queue(QUEUE.name, {
      connection: this.#connection.redis,
      prefix: QUEUE.prefix,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 0 } },
      skipVersionCheck: true,
    });
    this.#queue.on("error", () => {}); // The watchdog reports it.
    this.#stopWatching = watch(this.#connection, { notify: host.notify, fail }, () => this.#check());
    this.#listen().catch(fail);
  }

  /** One job at work and one waiting, for each core. */
  get capacity(): number {
    return Math.max(1, 2 * this.cores);
  }

  run(task: Task): Promise<TaskResult> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      const pending = { task, jobId: "", sentAt: 0, resolve, reject };
      this.#pending.set(++this.#tasks, pending);
      this.#send(this.#tasks, pending);
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#stopWatching();
    this.#listener.redis.disconnect();
    const { redis } = this.#connection;
    if (redis.status === "ready") {
      const removals = [...this.#pending.values()].map(({ jobId }) => this.#queue.remove(jobId));
      await briefly(Promise.allSettled([...removals, redis.del(runKey(this.#run), repliesKey(this.#run))]), 2000);
    }
    await briefly(this.#queue.close(), 500);
    redis.disconnect();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#pending.values()) reject(error);
  }

  #send(number: number, pending: Pending): void {
    const { blueprint, ...batches } = pending.task;
    const key = runKey(this.#run);
    const upload =
      this.#uploads.get(blueprint.id) ??
      this.#connection.redis
        .multi()
        .hset(key, blueprint.id, Buffer.from(blueprint.bytes))
        .expire(key, EXPIRY_SECONDS)
        .exec();
    this.#uploads.set(blueprint.id, upload);
    const jobId = `${this.#run}-${++this.#jobs}`;
    Object.assign(pending, { jobId, sentAt: performance.now() });
    const data: JobData = { ...batches, release: RELEASE, run: this.#run, task: number, blueprint: blueprint.id };
    // A job that fails to go out is found missing, and sent again.
    upload.then(() => (this.#isClosed ? undefined : this.#queue.add("batches", data, { jobId }))).catch(() => {});
  }

  async #listen(): Promise<void> {
    const { redis } = this.#listener;
    const key = repliesKey(this.#run);
    while (!this.#isClosed) {
      const first = await redis.blpop(key, 1).catch(() => sleep(this.#isClosed ? 0 : HEARTBEAT_MS, null));
      if (!first) continue;
      this.#receive(JSON.parse(first[1]));
      for (const reply of (await redis.lpop(key, REPLIES_AT_ONCE).catch(() => null)) ?? [])
        this.#receive(JSON.parse(reply));
    }
  }

  #receive(reply: Reply): void {
    const pending = this.#pending.get(reply.task);
    if (!pending) return;
    if ("result" in reply) {
      this.#pending.delete(reply.task);
      pending.resolve(reply.result);
    } else if ("failure" in reply) {
      this.#fail(new Error(`On the worker ${reply.worker}: ${reply.failure}`));
    } else {
      if (!this.#refusals.has(reply.worker))
        this.host.notify(`The worker ${reply.worker} refuses this run: ${reply.refusal}`);
      this.#refusals.set(reply.worker, reply.refusal);
      this.#send(reply.task, pending);
    }
  }

  async #check(): Promise<string | undefined> {
    const { redis, name } = this.#connection;
    const since = (await this.#connection.now()) - SILENCE_MS;
    const [members] = await Promise.all([
      redis.zrangebyscore(WORKERS_KEY, since, "+inf"),
      redis.expire(runKey(this.#run), EXPIRY_SECONDS),
    ]);
    const workers = members.map((member) => member.split("/"));
    const willing = workers.filter(([, id]) => !this.#refusals.has(id));
    this.cores = willing.reduce((sum, [threads]) => sum + Number(threads), 0);
    if (workers.length === 0)
      return `No workers are connected to Redis at ${name} (start one with "polarweave worker")`;
    if (willing.length === 0)
      this.#fail(new Error(`Every worker refuses this run: ${this.#refusals.get(workers[0][1])}`));
    else await this.#resendLost();
    return undefined;
  }

  /** BullMQ hands on the jobs of a dead worker. Those that Redis itself has lost are sent again from here. */
  async #resendLost(): Promise<void> {
    const overdue = [...this.#pending].filter(([, { sentAt }]) => performance.now() - sentAt > OVERDUE_MS);
    const jobs = await Promise.all(overdue.map(([, { jobId }]) => this.#queue.getJob(jobId)));
    const lost = overdue.filter(([number], i) => !jobs[i] && this.#pending.has(number));
    if (lost.length > 0) this.#uploads.clear();
    for (const [number, pending] of lost) this.#send(number, pending);
  }
}

/**
 * The `backend` option of `compare` that sends its work to the workers of a Redis server. The counts are those of a
 * local run. Without Redis or workers for 60 s, the run saves and fails.
 */
export function redisBackend(address: RedisAddress): Backend {
  parseAddress(address);
  return createBackend((host) => new Coordinator(address, host));
}
