import type { ModuleLoader } from "../plugins/modules.js";
import type { ResultsStore } from "../results/store.js";
import type { StartWorker } from "../schedule/threads.js";

/** All that the simulator needs of the place where it runs. Each folder of `hosts/` has one. */
export interface Host {
  readonly cores: number;
  readonly modules: ModuleLoader;
  /** The content of a file that an option names. Throws an InputError if it cannot be had. */
  readFile(path: string, directory?: string, maxBytes?: number): Uint8Array;
  /** The way from the working directory to a file that an option or a URL names. It is never absolute. */
  pathTo(file: string | URL, directory?: string): string;
  /** By name, the versions of the runtime, and of the packages that these modules are the entries of. */
  versionsOf(urls: readonly string[]): Record<string, string>;
  readonly startWorker: StartWorker;
  /** Takes sole charge of the results that are kept under a name. */
  openResults(name: string, notify: (message: string) => void): Promise<ResultsStore>;
  /** Lets timers and events have their turn. */
  pause(): Promise<void>;
}
