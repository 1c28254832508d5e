// What every kind of run shares: loading the plugins, starting the workers, keeping the file, and cleaning up.
import { InputError, type Spec } from "@polarweave/core";
import type { Host } from "./host.js";
import { CodeBuilder } from "./link/codes.js";
import { PluginSet, type PluginSource } from "./plugins/plugin-set.js";
import type { ResultsStore } from "./results/store.js";
import { checkTargets } from "./results/target.js";
import type { Results } from "./results/types.js";
import { Campaign, type Progress } from "./run/campaign.js";
import { type Backend, openBackend } from "./run/executor.js";
import { checkLimits, checkThreads, type RunLimits } from "./run/limits.js";
import { inlineExecutor, threadExecutor } from "./run/local.js";
import type { PlannedCurve } from "./run/plan.js";
import { supervise } from "./run/supervise.js";

/** What a run looks for, for how long, and where. */
export interface RunOptions extends RunLimits {
  /** The codes, interleavers and channels that the links name. Nothing is built in. */
  plugins: readonly PluginSource[];
  /** The channel of every link that names none. */
  channel?: Spec;
  /** The bit error rate of the verdicts. The default is 1e-5. */
  targetBer?: number;
  /** A frame error rate, in place of `targetBer`. */
  targetFer?: number;
  /** How narrow a search makes a verdict's interval, in dB either side or that ratio in p. The default is 0.05. */
  precision?: number;
  /** The default is one for each core. It never changes a count. */
  threads?: number;
  /** Runs the work on a cluster instead of on threads. */
  backend?: Backend;
  /** Contents by name. A `file` option looks here before it looks on a disk, which a browser does not have. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** A results file to continue from and to keep up to date. In a browser it is a name in local storage. */
  out?: string;
  /** Ends the run early. The promise then resolves with what has been counted. */
  signal?: AbortSignal;
  /** Called when the work starts, then a few times a second, and at the end. */
  onProgress?(progress: Progress): void;
  /** Called with anything that the user should know, such as a skipped point. */
  onNotice?(message: string): void;
}

/** The links of a run, and what is to be done with them. */
export interface Programme {
  plans: readonly PlannedCurve[];
  start(campaign: Campaign): void;
}

const PRECISION = { usual: 0.05, finest: 0.001, coarsest: 10 };

export function checkPrecision(precision: number = PRECISION.usual): number {
  if (precision >= PRECISION.finest && precision <= PRECISION.coarsest) return precision;
  throw new InputError(
    `The precision must be from ${PRECISION.finest} to ${PRECISION.coarsest} dB, but is ${precision}.`,
  );
}

/** Whether a link needs a code or a channel that only the calling thread has. */
function needsBarePlugin(plans: readonly PlannedCurve[], plugins: PluginSet): boolean {
  const used = plans.flatMap(({ channel, example: { link } }) => [
    channel,
    link.outer,
    link.concatenation?.inner ?? link.outer,
  ]);
  return used.some(({ plugin }) => plugins.urlOf(plugin) === undefined);
}

export function readerOf(host: Host, files: RunOptions["files"] = {}): Host["readFile"] {
  return (path, directory) => {
    if (!Object.hasOwn(files, path)) return host.readFile(path, directory);
    return typeof files[path] === "string" ? new TextEncoder().encode(files[path]) : files[path];
  };
}

export async function conduct(
  host: Host,
  options: RunOptions,
  prepare: (codes: CodeBuilder) => Programme,
): Promise<Results> {
  const { backend, onNotice: notify = () => {} } = options;
  const [targets, limits] = [checkTargets(options), checkLimits(options)];
  const threads = checkThreads(options.threads ?? host.cores);
  const plugins = await PluginSet.load(options.plugins, host.modules, notify);
  // The threads start up while this one builds the codes.
  let executor =
    backend || plugins.workerUrls.length === 0
      ? undefined
      : threadExecutor(host, plugins.workerUrls, threads, options.threads === undefined);
  let file: ResultsStore | undefined;
  try {
    const { plans, start } = prepare(new CodeBuilder(plugins, readerOf(host, options.files), notify));
    file = options.out === undefined ? undefined : await host.openResults(options.out, notify);
    const campaign = new Campaign(plans, limits, targets, file?.stored, notify);
    start(campaign);
    if (backend) executor = openBackend(backend, { notify });
    else if (!executor || needsBarePlugin(plans, plugins)) {
      await executor?.close();
      executor = inlineExecutor(host, plugins);
    }
    return await supervise(campaign, executor, { ...options, notify, file });
  } finally {
    await executor?.close();
    file?.close();
  }
}
