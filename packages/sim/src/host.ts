import type { Reply, Request } from "./engine/serve.js";
import type { ModuleLoader } from "./plugins/modules.js";
import type { ResultsStore } from "./results/store.js";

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

/** All that the simulator needs of the place where it runs. `node/` and `browser/` each have one. */
export interface Host {
  readonly cores: number;
  readonly modules: ModuleLoader;
  /** The content of a file that an option names. Throws an InputError if it cannot be had. */
  readFile(path: string, directory?: string): Uint8Array;
  /** Starts a worker that runs `serve`. */
  startWorker(listener: WorkerListener): WorkerPort;
  /** Takes sole charge of the results that are kept under a name. */
  openResults(name: string, notify: (message: string) => void): Promise<ResultsStore>;
  /** Lets timers and events have their turn. */
  pause(): Promise<void>;
}
