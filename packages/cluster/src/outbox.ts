import type { Task } from "@polarweave/sim/internal";
import { Queue } from "bullmq";
import { briefly, type Connection, commit } from "./connection.js";
import { pack } from "./parcel.js";
import { EXPIRY_SECONDS, type JobData, QUEUE, RELEASE, repliesKey, runKey } from "./protocol.js";

/** The jobs that Redis knows of, by whether a worker has them. */
export interface Holdings {
  waiting: Set<string>;
  active: Set<string>;
}

/** What one run puts into Redis: its blueprints and its jobs. */
export class Outbox {
  /** Why the last job did not go out, until one does. */
  trouble?: string;
  readonly #queue: Queue<JobData>;
  readonly #uploads = new Map<string, Promise<void>>();
  #jobs = 0;
  #isClosed = false;

  constructor(
    private readonly connection: Connection,
    private readonly run: string,
  ) {
    this.#queue = new Queue(QUEUE.name, {
      connection: connection.redis,
      prefix: QUEUE.prefix,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 0 } },
      skipVersionCheck: true,
    });
    this.#queue.on("error", (error) => connection.explain(error));
  }

  /** Sends a task as a new job. `sent` resolves either way: a job that fails to go out is found missing later. */
  send(number: number, { blueprint, ...batches }: Task): { jobId: string; sent: Promise<void> } {
    const parcel = pack(blueprint);
    const key = runKey(this.run);
    const upload =
      this.#uploads.get(parcel.id) ??
      commit(this.connection.redis.multi().hset(key, parcel.id, parcel.bytes).expire(key, EXPIRY_SECONDS));
    this.#uploads.set(parcel.id, upload);
    const jobId = `${this.run}-${++this.#jobs}`;
    const data: JobData = { ...batches, release: RELEASE, run: this.run, task: number, blueprint: parcel.id };
    const sent = upload
      .then(() => (this.#isClosed ? undefined : this.#queue.add("batches", data, { jobId })))
      .then(
        () => undefined,
        (error) => this.connection.explain(error),
      )
      .then((trouble) => {
        this.trouble = trouble;
      });
    return { jobId, sent };
  }

  /** Keeps the blueprints from expiring, and forgets those that Redis has lost, so that they go up again. */
  async renew(): Promise<void> {
    const { redis } = this.connection;
    const asked = [...this.#uploads];
    const [kept] = await Promise.all([redis.hkeys(runKey(this.run)), redis.expire(runKey(this.run), EXPIRY_SECONDS)]);
    for (const [id] of asked) if (!kept.includes(id)) this.#uploads.delete(id);
  }

  /** A job's own key proves nothing, since eviction can take it or its list alone. */
  async holdings(): Promise<Holdings> {
    // In this order, a job that a worker takes meanwhile is seen twice and not missed.
    const waiting = new Set(await this.#queue.getRanges(["wait"], 0, -1));
    return { waiting, active: new Set(await this.#queue.getRanges(["active"], 0, -1)) };
  }

  async close(jobIds: readonly string[]): Promise<void> {
    this.#isClosed = true;
    const { redis } = this.connection;
    if (redis.status === "ready") {
      const removals = jobIds.map((jobId) => this.#queue.remove(jobId));
      await briefly(Promise.allSettled([...removals, redis.del(runKey(this.run), repliesKey(this.run))]), 2000);
    }
    await briefly(this.#queue.close(), 500);
  }
}
