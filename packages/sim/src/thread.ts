import { TaskRunner } from "./engine/task.js";
import { PluginSet } from "./plugins/plugin-set.js";

/** Readies the current worker thread to run tasks with the plugin modules at `urls`. */
export async function setUpThread(urls: readonly string[]): Promise<TaskRunner> {
  // What a plugin logs must not get into the caller's results on stdout.
  globalThis.console = new console.Console(process.stderr);
  return new TaskRunner(await PluginSet.load(urls));
}
