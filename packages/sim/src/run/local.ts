import { setImmediate } from "node:timers/promises";
import { messageOf, type Registry } from "@polarweave/core/internal";
import { Piscina } from "piscina";
import { TaskRunner } from "../engine/task.js";
import type { ThreadData } from "../thread-entry.js";
import type { Executor } from "./executor.js";
import { closeGate, createGate } from "./load-gate.js";

/** Worker threads, each of which loads the plugin modules at `urls`. */
export function threadExecutor(urls: readonly string[], threads: number): Executor {
  const gate = createGate();
  const pool = new Piscina({
    filename: new URL("./thread-entry.cjs", import.meta.url).href,
    workerData: { urls, gate } satisfies ThreadData,
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
    // Flags of the calling process, such as --input-type, can keep a thread from starting.
    execArgv: [],
    atomics: "disabled",
    // By default each thread reserves half a gigabyte of addresses for compiled code.
    resourceLimits: { codeRangeSizeMb: 32 },
  });
  // A thread that dies between tasks fails the next task, and so ends the run.
  const crashes: unknown[] = [];
  pool.on("error", (error) => crashes.push(error));
  return {
    cores: threads,
    capacity: threads,
    taskSeconds: 0.25,
    async run(task) {
      try {
        if (crashes.length > 0) throw crashes.splice(0)[0];
        return await pool.run(task);
      } catch (error) {
        throw new Error(`A worker thread failed: ${messageOf(error)}`, { cause: error });
      }
    },
    close: () => closeGate(gate).then(() => pool.destroy()),
  };
}

/** The calling thread, in slices short enough for its timers and signals to keep working. */
export function inlineExecutor(plugins: Registry): Executor {
  const runner = new TaskRunner(plugins);
  return {
    cores: 1,
    capacity: 1,
    taskSeconds: 0.05,
    run: (task) => setImmediate().then(() => runner.run(task)),
    close: async () => {},
  };
}
