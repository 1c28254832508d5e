import type { Registry } from "@polarweave/core/internal";
import type { Blueprint } from "../link/blueprint.js";
import type { Executor } from "../schedule/executor.js";
import { TaskRunner } from "./task-runner.js";

/** Runs tasks in the calling thread, in slices short enough for its timers and signals to have their turn in `pause`. */
export function inlineExecutor(pause: () => Promise<void>, plugins: Registry): Executor {
  const runner = new TaskRunner<Blueprint>(plugins);
  return {
    cores: 1,
    capacity: 1,
    taskSeconds: 0.05,
    run: (task) => pause().then(() => runner.run(task.blueprint, task)),
    close: async () => {},
  };
}
