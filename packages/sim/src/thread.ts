// The entry of a worker thread.
import { workerData } from "piscina";
import { type Task, type TaskResult, TaskRunner } from "./engine/task.js";
import { PluginSet } from "./plugins/plugin-set.js";

// What a plugin logs must not get into the caller's results on stdout.
globalThis.console = new console.Console(process.stderr);

const runner = PluginSet.load(workerData as string[]).then((plugins) => new TaskRunner(plugins));
runner.catch(() => {}); // The first task reports it.

export default async function runTask(task: Task): Promise<TaskResult> {
  return (await runner).run(task);
}
