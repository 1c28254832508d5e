import type { ModuleLoader } from "../plugins/modules.js";
import type { ResultsStore } from "../results/store.js";
import type { StartWorker } from "../schedule/threads.js";

/** All that the simulator needs of the place where it runs. Each folder of `hosts/` has one. */
export interface Host {
  readonly cores: number;
  readonly modules: ModuleLoader;
  /** The content of a file that an option names. Throws an InputError if it cannot be had. */
  readFile(path: string, directory?: string, maxBytes?: number): Uint8Array;
  readonly startWorker: StartWorker;
  /** Takes sole charge of the results that are kept under a name. */
  openResults(name: string, notify: (message: string) => void): Promise<ResultsStore>;
  /** Lets timers and events have their turn. */
  pause(): Promise<void>;
}
