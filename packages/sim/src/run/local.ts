// Executors on this machine: the host's workers, or the calling thread.
import { messageOf, type Registry } from "@polarweave/core/internal";
import type { Reply, Request } from "../engine/serve.js";
import { type Task, type TaskResult, TaskRunner } from "../engine/task.js";
import type { Host, WorkerPort } from "../host.js";
import type { Blueprint } from "../link/blueprint.js";
import type { Executor } from "./executor.js";

/** A worker that is still loading its modules after this long is stuck. */
const LOADING_MS = 5000;

/** A run that is over within this long is quicker without a worker that would take the caller's core to load. */
const SHORT_RUN_MS = 400;

/** One worker, which does the tasks that it is given in turn. */
class Hand {
  /** The tasks that it has not finished. */
  backlog = 0;
  crash?: unknown;
  readonly #port: WorkerPort;
  readonly #loaded: Promise<unknown>;
  #last: Promise<unknown>;
  #waiting?: { resolve(reply: Reply): void; reject(error: unknown): void };

  constructor(host: Host, urls: readonly string[]) {
    this.#port = host.startWorker({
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
export function threadExecutor(host: Host, urls: readonly string[], threads: number, isLastLate = false): Executor {
  let hands = Array.from({ length: isLastLate ? Math.max(1, threads - 1) : threads }, () => new Hand(host, urls));
  let lastStart: ReturnType<typeof setTimeout> | undefined;
  const keys = new WeakMap<Blueprint, number>();
  let blueprints = 0;
  return {
    cores: threads,
    get capacity() {
      return hands.length;
    },
    taskSeconds: 0.25,
    async run(task) {
      if (hands.length < threads) lastStart ??= setTimeout(() => hands.push(new Hand(host, urls)), SHORT_RUN_MS);
      const key = keys.get(task.blueprint) ?? ++blueprints;
      keys.set(task.blueprint, key);
      const hand = hands.reduce((idlest, other) => (other.backlog < idlest.backlog ? other : idlest));
      try {
        return await hand.run(key, task);
      } catch (error) {
        if (hand.crash) hands = hands.map((other) => (other === hand ? new Hand(host, urls) : other));
        throw new Error(`A worker thread failed: ${messageOf(error)}`, { cause: error });
      }
    },
    async close() {
      clearTimeout(lastStart);
      await Promise.all(hands.splice(0).map((hand) => hand.dismiss()));
    },
  };
}

/** The calling thread, in slices short enough for its timers and signals to keep working. */
export function inlineExecutor(host: Host, plugins: Registry): Executor {
  const runner = new TaskRunner<Blueprint>(plugins);
  return {
    cores: 1,
    capacity: 1,
    taskSeconds: 0.05,
    run: (task) => host.pause().then(() => runner.run(task.blueprint, task)),
    close: async () => {},
  };
}
