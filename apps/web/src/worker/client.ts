import { launcherOf } from "./launcher.js";
import type { Failure, News, Reply, Request, Tasks } from "./protocol.js";

const START = launcherOf(new URL("worker.js", location.href));

export const failureOf = (error: unknown): Failure => ({
  message: (error as Failure).message,
  line: (error as Failure).line,
});

/** The page's end of a worker, which has one task at a time. */
export class Client {
  #worker?: Worker;
  #reject?: (failure: Failure) => void;

  ask<Task extends keyof Tasks>(
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    onNews: (news: News) => void = () => {},
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    this.#worker ??= new Worker(START, { type: "module" });
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      worker.onerror = ({ message }) =>
        this.end(`A worker failed: ${message ?? "it could not be loaded. Reload the page."}`);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("news" in data) onNews(data.news);
        else if ("failure" in data) reject(data.failure);
        else if ("output" in data) resolve(data.output as Awaited<ReturnType<Tasks[Task]>>);
      };
      worker.postMessage({ task, input } satisfies Request);
    });
  }

  /** Asks a run to end, and to answer with what it has. */
  stop(): void {
    this.#worker?.postMessage({ stop: true } satisfies Request);
  }

  /** Ends the worker, whatever it is doing. Its task fails with this message. */
  end(message = ""): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#reject?.({ message });
  }
}
