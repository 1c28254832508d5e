// The executor that runs tasks on the workers of this machine.

import { messageOf } from "@polarweave/core/internal";
import type { Blueprint } from "../link/blueprint.js";
import type { Executor } from "./executor.js";
import type { Reply, Request, Task, TaskResult } from "./task.js";

/** The way to a worker, which answers each request in turn. */
export interface WorkerPort {
  post(request: Request): void;
  terminate(): unknown;
}

export interface WorkerListener {
  onReply(reply: Reply): void;
  /** The worker is gone. */
  onCrash(cause: unknown): void;
}

/** Starts a worker that runs `serve`. */
export type StartWorker = (listener: WorkerListener) => WorkerPort;

/** A worker that is still loading its modules after this long is stuck. */
const LOADING_MS = 5000;

/** A run that is over within this long is quicker without a worker that would take the caller's core to load. */
const SHORT_RUN_MS = 400;

/** One worker, which does the tasks that it is given in turn. */
class WorkerHandle {
  /** The tasks that it has not finished. */
  backlog = 0;
  crash?: unknown;
  readonly #port: WorkerPort;
  readonly #loaded: Promise<unknown>;
  #last: Promise<unknown>;
  #waiting?: { resolve(reply: Reply): void; reject(error: unknown): void };

  constructor(startWorker: StartWorker, urls: readonly string[]) {
    this.#port = startWorker({
      onReply: (reply) => this.#waiting?.resolve(reply),
      onCrash: (cause) => {
        this.crash ??= cause;
        this.#waiting?.reject(cause);
      },
    });
    this.#loaded = this.#ask({ urls });
    this.#last = this.#loaded.catch(() => {}); // Each task reports it.
  }

  run(key: number, { blueprint, ...batches }: Task): Promise<TaskResult> {
    const work = async (): Promise<TaskResult> => {
      await this.#loaded;
      let reply = await this.#ask({ key, batches });
      while (!("result" in reply)) reply = await this.#ask({ key, batches, blueprint });
      return reply.result;
    };
    this.backlog++;
    const done = this.#last.then(work).finally(() => this.backlog--);
    this.#last = done.catch(() => {});
    return done;
  }

  /** Node aborts the whole process if a thread is ended while it requires an ES module, so loading finishes first. */
  async dismiss(): Promise<void> {
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, LOADING_MS);
      void Promise.allSettled([this.#loaded]).then(() => resolve(clearTimeout(timer)));
    });
    await this.#port.terminate();
  }

  async #ask(request: Request): Promise<Reply> {
    if (this.crash) throw this.crash;
    const reply = await new Promise<Reply>((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.#port.post(request);
    });
    if ("failure" in reply) throw Object.assign(new Error(reply.failure), { stack: reply.stack });
    return reply;
  }
}

/**
 * Workers of the host, each of which loads the plugin modules at `urls`. One that has crashed is replaced.
 * With `isLastLate`, the last starts only if the run goes on.
 */
export function threadExecutor(
  startWorker: StartWorker,
  urls: readonly string[],
  threads: number,
  isLastLate = false,
): Executor {
  let workers = Array.from(
    { length: isLastLate ? Math.max(1, threads - 1) : threads },
    () => new WorkerHandle(startWorker, urls),
  );
  let lastStart: ReturnType<typeof setTimeout> | undefined;
  const keys = new WeakMap<Blueprint, number>();
  let blueprints = 0;
  return {
    cores: threads,
    get capacity() {
      return workers.length;
    },
    taskSeconds: 0.25,
    async run(task) {
      if (workers.length < threads)
        lastStart ??= setTimeout(() => workers.push(new WorkerHandle(startWorker, urls)), SHORT_RUN_MS);
      const key = keys.get(task.blueprint) ?? ++blueprints;
      keys.set(task.blueprint, key);
      const worker = workers.reduce((idlest, other) => (other.backlog < idlest.backlog ? other : idlest));
      try {
        return await worker.run(key, task);
      } catch (error) {
        if (worker.crash)
          workers = workers.map((other) => (other === worker ? new WorkerHandle(startWorker, urls) : other));
        throw new Error(`A worker thread failed: ${messageOf(error)}`, { cause: error });
      }
    },
    async close() {
      clearTimeout(lastStart);
      await Promise.all(workers.splice(0).map((worker) => worker.dismiss()));
    },
  };
}
