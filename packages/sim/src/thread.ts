// The entry of a worker thread.
import { workerData } from "piscina";
import { type Task, type TaskResult, TaskRunner } from "./engine/task.js";
import { PluginSet } from "./plugins/plugin-set.js";

let runner: TaskRunner | undefined;

export default async function runTask(task: Task): Promise<TaskResult> {
  runner ??= new TaskRunner(await PluginSet.load(workerData as string[]));
  return runner.run(task);
}
