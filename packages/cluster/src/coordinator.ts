import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Backend } from "@polarweave/sim";
import { type BackendHost, createBackend, type Executor, type Task, type TaskResult } from "@polarweave/sim/internal";
import { Connection, parseAddress, type RedisAddress } from "./connection.js";
import { Outbox } from "./outbox.js";
import { HEARTBEAT_MS, PATIENCE_SECONDS, type Reply, repliesKey, WORKERS_KEY } from "./protocol.js";
import { type Member, Roster } from "./roster.js";
import { watch } from "./watchdog.js";

/** At two seconds a job, 500 cores ask for 250 jobs a second. */
const TASK_SECONDS = 2;
/** A job is looked for once it has been out this long. */
const OVERDUE_MS = 3000;
/** A wait for replies lasts a second, so a connection that is silent for this long has stalled. */
const LISTENER_STALL_MS = 4000;
const REPLIES_AT_ONCE = 256;
/** One loss is a restart of Redis. This many in a row, with no result between them, will not mend itself. */
const REPEATED_LOSSES = 2;
/** A worker that has held a job this many times longer than any has taken is stuck, and another gets it too. */
const STRAGGLING = 15;

interface Pending {
  task: Task;
  jobId: string;
  /** Infinite while the job is on its way. */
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
  readonly #outbox: Outbox;
  readonly #roster: Roster;
  readonly #pending = new Map<number, Pending>();
  readonly #stopWatching: () => void;
  #tasks = 0;
  #losses = 0;
  #longestSeconds?: number;
  #failure?: Error;
  #isClosed = false;

  constructor(
    address: RedisAddress,
    private readonly host: BackendHost,
  ) {
    const fail = (error: Error): void => this.#fail(error);
    this.#connection = new Connection(address, fail);
    this.#listener = new Connection(address, fail, LISTENER_STALL_MS);
    this.#outbox = new Outbox(this.#connection, this.#run);
    this.#roster = new Roster(this.#connection.name);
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
      const pending = { task, jobId: "", sentAt: Infinity, resolve, reject };
      this.#pending.set(++this.#tasks, pending);
      this.#send(this.#tasks, pending);
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#stopWatching();
    this.#listener.redis.disconnect();
    await this.#outbox.close([...this.#pending.values()].map(({ jobId }) => jobId));
    this.#connection.redis.disconnect();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#pending.values()) reject(error);
  }

  #send(number: number, pending: Pending): void {
    const { jobId, sent } = this.#outbox.send(number, pending.task);
    Object.assign(pending, { jobId, sentAt: Infinity });
    void sent.then(() => Object.assign(pending, { sentAt: performance.now() }));
  }

  async #listen(): Promise<void> {
    while (!this.#isClosed) {
      try {
        const first = await this.#listener.redis.blpop(repliesKey(this.#run), 1);
        if (first) this.#receive(JSON.parse(first[1]));
        if (first) await this.#collect(this.#listener);
      } catch (error) {
        if (this.#isClosed) return;
        this.#listener.explain(error);
        await sleep(HEARTBEAT_MS);
      }
    }
  }

  async #collect({ redis }: Connection): Promise<void> {
    for (const reply of (await redis.lpop(repliesKey(this.#run), REPLIES_AT_ONCE)) ?? [])
      this.#receive(JSON.parse(reply));
  }

  #receive(reply: Reply): void {
    const pending = this.#pending.get(reply.task);
    if (!pending) return;
    if ("result" in reply) {
      this.#pending.delete(reply.task);
      this.#losses = 0;
      this.#longestSeconds = Math.max(this.#longestSeconds ?? TASK_SECONDS, reply.result.seconds);
      pending.resolve(reply.result);
      return;
    }
    const reason =
      "failure" in reply ? `failed, and steps aside: ${reply.failure}` : `refuses this run: ${reply.refusal}`;
    if (this.#roster.setAside(reply.worker, reason)) this.host.notify(`The worker ${reply.worker} ${reason}`);
    this.#send(reply.task, pending);
  }

  async #members(): Promise<Member[]> {
    const now = await this.#connection.now();
    const flat = await this.#connection.redis.zrangebyscore(
      WORKERS_KEY,
      now - PATIENCE_SECONDS * 1000,
      "+inf",
      "WITHSCORES",
    );
    return flat.flatMap((member, i) => {
      const [threads, id] = member.split("/");
      return i % 2 === 0 ? { id, threads: Number(threads), silentMs: now - Number(flat[i + 1]) } : [];
    });
  }

  /** Mends what it can, and returns what keeps the run from going on, if anything does. */
  async #check(): Promise<string | undefined> {
    const [members] = await Promise.all([this.#members(), this.#outbox.renew()]);
    const { cores, trouble, ending } = this.#roster.assess(members);
    this.cores = cores;
    if (ending) this.#fail(new Error(ending));
    const isUnclaimed = await this.#resendLost();
    const { name } = this.#connection;
    if (this.#outbox.trouble) return this.#outbox.trouble;
    if (this.#losses >= REPEATED_LOSSES) {
      return `Redis at ${name} keeps losing this run's keys, as it does when it is full and evicts (raise its maxmemory, and set maxmemory-policy to noeviction)`;
    }
    return trouble ?? (cores > 0 && isUnclaimed ? `The workers of Redis at ${name} take no jobs` : undefined);
  }

  /**
   * BullMQ hands on the jobs of a dead worker. Those that Redis itself has lost, or that a worker sits on, are sent
   * again from here. Returns whether jobs are waiting while no worker has any.
   */
  async #resendLost(): Promise<boolean> {
    const now = performance.now();
    const overdue = [...this.#pending].flatMap(([number, { jobId, sentAt }]) =>
      now - sentAt > OVERDUE_MS ? { number, jobId, seconds: (now - sentAt) / 1000 } : [],
    );
    if (overdue.length === 0) return false;
    const { waiting, active } = await this.#outbox.holdings();
    // A job that is gone may simply be done, with its reply behind a listener that has stalled.
    await this.#collect(this.#connection);
    let hasLost = false;
    for (const { number, jobId, seconds } of overdue) {
      const pending = this.#pending.get(number);
      if (pending?.jobId !== jobId || waiting.has(jobId)) continue;
      hasLost ||= !active.has(jobId);
      const isStuck = waiting.size === 0 && seconds > STRAGGLING * (this.#longestSeconds ?? Infinity);
      if (!active.has(jobId) || isStuck) this.#send(number, pending);
    }
    this.#losses += Number(hasLost);
    return active.size === 0 && overdue.some(({ jobId }) => waiting.has(jobId));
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
