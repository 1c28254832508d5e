// What every call shares: loading the plugins, and for those that simulate, starting the workers and ending them.

import { checkThreads } from "../options/limits.js";
import { partsOf } from "../plan/built-link.js";
import { PartBuilder } from "../plan/part-builder.js";
import type { Workload } from "../plan/plan.js";
import { PluginSet, type PluginSource } from "../plugins/plugin-set.js";
import type { Progress } from "../run/run.js";
import { type Backend, type Executor, openBackend } from "../schedule/executor.js";
import { threadExecutor } from "../schedule/threads.js";
import { inlineExecutor } from "../worker/inline-executor.js";
import type { Host } from "./host.js";

/** Where the parts of links come from. */
export interface PluginOptions {
  /** The codes, interleavers and channels that the links name. Nothing is built in. */
  plugins: readonly PluginSource[];
  /** Contents by name. A `file` option looks here before it looks on a disk, which a browser does not have. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Gives the content of a file that `files` lacks, in place of the disk. */
  readFile?(path: string): Uint8Array;
  /** Called with anything that the user should know, such as a skipped point. */
  onNotice?(message: string): void;
}

/** Where a simulation runs, and how to follow it. */
export interface WorkOptions extends PluginOptions {
  /** The default is one for each core. It never changes a count. */
  threads?: number;
  /** Runs the work on a cluster instead of on threads. */
  backend?: Backend;
  /** Ends the run early. The promise then resolves with what has been counted. */
  signal?: AbortSignal;
  /** Called when the work starts, then a few times a second, and at the end. */
  onProgress?(progress: Progress): void;
}

type Planned = { example: Pick<Workload, "link"> };

export interface Session {
  builder: PartBuilder;
  notify(message: string): void;
  /** Call it once, when the links are planned. */
  executorFor(plans: readonly Planned[]): Promise<Executor>;
}

export async function builderFor(host: Host, options: PluginOptions): Promise<PartBuilder> {
  const { files = {}, onNotice: notify = () => {} } = options;
  const readFile: Host["readFile"] = (path, directory, maxBytes) => {
    if (!Object.hasOwn(files, path))
      return options.readFile ? options.readFile(path) : host.readFile(path, directory, maxBytes);
    return typeof files[path] === "string" ? new TextEncoder().encode(files[path]) : files[path];
  };
  return new PartBuilder(await PluginSet.load(options.plugins, host.modules, notify), readFile, notify);
}

/** Whether a link needs a code or a channel that only the calling thread has. */
const needsBarePlugin = (plans: readonly Planned[], plugins: PluginSet): boolean =>
  plans.some(({ example }) =>
    partsOf(example.link).some(({ kind, plugin }) => kind !== "interleaver" && plugins.urlOf(plugin) === undefined),
  );

export async function inSession<Result>(
  host: Host,
  options: WorkOptions,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const { backend, onNotice: notify = () => {} } = options;
  const threads = checkThreads(options.threads ?? host.cores);
  const builder = await builderFor(host, options);
  const { plugins } = builder;
  // The threads start up while this one builds the codes.
  let executor =
    backend || plugins.workerUrls.length === 0
      ? undefined
      : threadExecutor(host.startWorker, plugins.workerUrls, threads, options.threads === undefined);
  const executorFor = async (plans: readonly Planned[]): Promise<Executor> => {
    if (backend) executor = openBackend(backend, { notify });
    else if (!executor || needsBarePlugin(plans, plugins)) {
      await executor?.close();
      executor = inlineExecutor(host.pause, plugins);
    }
    return executor;
  };
  try {
    return await work({ builder, notify, executorFor });
  } finally {
    await executor?.close();
  }
}
