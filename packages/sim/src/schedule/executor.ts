import type { Task, TaskResult } from "./task.js";

/** Where tasks run. */
export interface Executor {
  /** Cores at work. It may change during a run. */
  readonly cores: number;
  /** Tasks to keep under way. */
  readonly capacity: number;
  /** How long a task should take. */
  readonly taskSeconds: number;
  run(task: Task): Promise<TaskResult>;
  /** Abandons what is under way. */
  close(): Promise<void>;
}

/** Runs the work somewhere else than on local threads. `redisBackend` of `@polarweave/cluster` makes one. */
export interface Backend {
  /** Only Polarweave's own packages call or implement this. */
  readonly open: (host: never) => unknown;
}

export interface BackendHost {
  notify(message: string): void;
}

export function createBackend(open: (host: BackendHost) => Executor): Backend {
  return { open };
}

export function openBackend(backend: Backend, host: BackendHost): Executor {
  return (backend.open as (host: BackendHost) => Executor)(host);
}
