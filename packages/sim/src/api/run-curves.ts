// What the calls that measure curves share: checking the options, keeping the file, and driving the run.

import type { Spec } from "@polarweave/core";
import { checkTargets } from "../estimate/target.js";
import type { TargetOptions } from "../generated/option-types.js";
import type { Results } from "../generated/result-types.js";
import { checkOptionsOfRun, type RunLimits } from "../options/limits.js";
import type { PartBuilder } from "../plan/part-builder.js";
import type { PlannedCurve } from "../plan/plan.js";
import { mergeResults } from "../results/merge.js";
import type { ResultsStore } from "../results/store.js";
import { Run } from "../run/run.js";
import { supervise } from "../run/supervise.js";
import type { Procedure } from "../schedule/procedure.js";
import { Scheduler } from "../schedule/scheduler.js";
import type { Host } from "./host.js";
import { type Recorded, recorder } from "./record-run.js";
import { inSession, type WorkOptions } from "./session.js";

/** What a run looks for, for how long, and where. */
export interface RunOptions extends RunLimits, TargetOptions, WorkOptions {
  /** The channel of every link that names none. */
  channel?: Spec;
  /** A results file to continue from and to keep up to date. In a browser it is a name in local storage. */
  out?: string;
  /** Earlier results to continue from, besides those in `out`. */
  from?: Results;
  /** What a program adds to the results' `made`: the experiment's title, and its own version by name. */
  made?: { title?: string; versions?: Record<string, string> };
  /** Called with the results so far, about once a second and at the end. */
  onResults?(results: Results): void;
}

/** All the earlier results that a run has. */
export const storedIn = (file: ResultsStore | undefined, { from }: Pick<RunOptions, "from">): Results | undefined =>
  file?.stored && from ? mergeResults([file.stored, from]) : (file?.stored ?? from);

/** `plan` gives the links of the run, and `start` what is to be done with them. */
export async function runCurves(
  host: Host,
  options: RunOptions & Recorded,
  plan: (builder: PartBuilder) => readonly PlannedCurve[],
  start: (run: Run) => Procedure<unknown>,
): Promise<Results> {
  const [targets, limits] = [checkTargets(options), checkOptionsOfRun(options)];
  let file: ResultsStore | undefined;
  try {
    return await inSession(host, options, async ({ builder, notify, executorFor }) => {
      const plans = plan(builder);
      file = options.out === undefined ? undefined : await host.openResults(options.out, notify);
      const stored = storedIn(file, options);
      const run = new Run(plans, limits, targets, stored, notify, options.bitRate);
      const scheduler = new Scheduler(start(run), limits.maxSeconds !== undefined);
      const withMade = recorder(host, builder, options, stored);
      const recorded = { results: () => withMade(run.results()), progress: run.progress.bind(run) };
      return supervise(recorded, scheduler, await executorFor(plans), { ...options, notify, file });
    });
  } finally {
    file?.close();
  }
}
