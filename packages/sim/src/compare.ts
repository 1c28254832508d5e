import { InputError, type Spec } from "@polarweave/core";
import { messageOf } from "@polarweave/core/internal";
import { CodeBuilder } from "./link/codes.js";
import type { LinkSpec, Sweep } from "./link/spec.js";
import { PluginSet, type PluginSource } from "./plugins/plugin-set.js";
import { ResultsFile } from "./results/results-file.js";
import type { Results } from "./results/types.js";
import { Campaign, type Progress } from "./run/campaign.js";
import { drive } from "./run/drive.js";
import { type Backend, type Executor, openBackend } from "./run/executor.js";
import { checkLimits, checkThreads, type RunLimits } from "./run/limits.js";
import { inlineExecutor, threadExecutor } from "./run/local.js";
import { type PlannedCurve, planCurves } from "./run/plan.js";

export interface CompareOptions extends Sweep, RunLimits {
  /** The codes, interleavers and channels that the links name. Nothing is built in. */
  plugins: readonly PluginSource[];
  links: readonly LinkSpec[];
  /** The channel of every link that names none. */
  channel?: Spec;
  /** The bit error rate of the verdicts. The default is 1e-5. */
  targetBer?: number;
  /** The default is one for each core. It never changes a count. */
  threads?: number;
  /** Runs the work on a cluster instead of on threads. */
  backend?: Backend;
  /** A results file to continue from and to keep up to date. */
  out?: string;
  /** Ends the run early. The promise then resolves with what has been counted. */
  signal?: AbortSignal;
  /** Called a few times a second, and once at the end. */
  onProgress?(progress: Progress): void;
  /** Called with anything that the user should know, such as a skipped point. */
  onNotice?(message: string): void;
}

/** A run that had started could not finish, or could not be saved. */
export class RunError extends Error {
  override name = "RunError";

  constructor(
    message: string,
    /** What had been counted. */
    readonly results: Results,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

const SAVE_SECONDS = 2;
const PROGRESS_SECONDS = 0.25;

function localExecutor(plans: readonly PlannedCurve[], plugins: PluginSet, threads: number): Executor {
  const used = plans.flatMap(({ channel, points: [{ link }] }) => [
    channel,
    link.outer,
    link.concatenation?.inner ?? link.outer,
  ]);
  const urls = used.map(({ plugin }) => plugins.urlOf(plugin));
  return urls.every((url) => url !== undefined) ? threadExecutor(urls, threads) : inlineExecutor(plugins);
}

/** Returns a function of the time that runs `action` when `interval` has passed since it last did. */
function every(interval: number, action: () => void): (seconds: number) => void {
  let last = 0;
  return (seconds) => {
    if (seconds - last < interval) return;
    last = seconds;
    action();
  };
}

/**
 * Simulates each link at each point. Bad input throws an InputError before any work starts, and a failure after that
 * throws a RunError.
 *
 * @example
 * const { curves } = await compare({
 *   plugins: ["@polarweave/polar", "@polarweave/channels"].map((name) => import.meta.resolve(name)),
 *   links: [{ code: "polar:n=256,k=64" }],
 *   channel: "awgn",
 *   ebn0: "1:0.5:3",
 * });
 */
export async function compare(options: CompareOptions): Promise<Results> {
  const { targetBer = 1e-5, backend, signal, onProgress, onNotice: notify = () => {} } = options;
  if (!(targetBer > 0 && targetBer < 1))
    throw new InputError(`The target BER must lie between 0 and 1, but is ${targetBer}.`);
  const limits = checkLimits(options);
  const threads = checkThreads(options.threads);
  const plugins = await PluginSet.load(options.plugins);
  const plans = planCurves(options.links, options, new CodeBuilder(plugins, notify));
  const file = options.out === undefined ? undefined : new ResultsFile(options.out);
  try {
    const campaign = new Campaign(plans, limits, file?.stored, notify);
    let saveFailure: unknown;
    const save = (): void => {
      try {
        file?.save(campaign.results(targetBer));
        saveFailure = undefined;
      } catch (error) {
        if (!saveFailure) notify(`${messageOf(error)} The run goes on, and will try again.`);
        saveFailure = error;
      }
    };

    let runFailure: unknown;
    if (campaign.isOpen && !signal?.aborted) {
      const executor = backend ? openBackend(backend, { notify }) : localExecutor(plans, plugins, threads);
      const chores = [
        every(SAVE_SECONDS, save),
        every(PROGRESS_SECONDS, () => onProgress?.(campaign.progress(executor.cores))),
      ];
      const onTick = (seconds: number): void => {
        for (const chore of chores) chore(seconds);
      };
      await drive(campaign, executor, { maxSeconds: limits.maxSeconds, signal, onTick }).catch((error) => {
        runFailure = error;
      });
      save();
      await executor.close();
      if (campaign.isOpen && !runFailure && !signal?.aborted)
        notify("The time limit ended the run before every point was finished.");
    } else save();

    onProgress?.(campaign.progress(1));
    const results = campaign.results(targetBer);
    const failure = runFailure ?? saveFailure;
    if (failure) throw new RunError(messageOf(failure), results, { cause: failure });
    return results;
  } finally {
    file?.close();
  }
}
