// The entry of a worker thread. The pool requires it outside the load gate, so it is built as CommonJS, and imports
// the rest only inside.
import { workerData } from "node:worker_threads";
import type { Task, TaskResult } from "./engine/task.js";
import { insideGate, type LoadGate } from "./run/load-gate.js";

export interface ThreadData {
  /** The plugin modules to load. */
  urls: readonly string[];
  gate: LoadGate;
}

const { urls, gate } = workerData as ThreadData;
const runner = insideGate(gate, async () => (await import("./thread.js")).setUpThread(urls));
runner.catch(() => {}); // The first task reports it.

export default async function runTask(task: Task): Promise<TaskResult> {
  return (await runner).run(task);
}
