import { messageOf } from "@polarweave/core/internal";
import type { Results } from "../generated/result-types.js";
import type { ResultsStore } from "../results/store.js";
import { drive } from "../schedule/drive.js";
import type { Executor } from "../schedule/executor.js";
import { PROGRESS_SECONDS, paced } from "../schedule/paced.js";
import type { Scheduler } from "../schedule/scheduler.js";
import type { Progress, Run } from "./run.js";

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
const RESULTS_SECONDS = 0.8;

interface Supervision {
  file?: ResultsStore;
  maxSeconds?: number;
  /** What to say if the time limit ends the run. */
  lateness?: string;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  onResults?(results: Results): void;
  notify(message: string): void;
}

/** Drives a run, keeping its file and its caller up to date. However it ends, what was counted is saved. */
export async function supervise(
  run: Pick<Run, "results" | "progress">,
  scheduler: Scheduler,
  executor: Executor,
  options: Supervision,
): Promise<Results> {
  const { file, maxSeconds, signal, onProgress, onResults, notify } = options;
  let saveFailure: unknown;
  const save = (results: Results): void => {
    try {
      file?.save(results);
      saveFailure = undefined;
    } catch (error) {
      saveFailure = error;
    }
  };
  const checkpoint = (): void => {
    const hadFailed = saveFailure !== undefined;
    if (file) save(run.results());
    if (saveFailure && !hadFailed) notify(`${messageOf(saveFailure)} The run goes on, and will try again.`);
  };
  const report = (): void => onProgress?.(run.progress(executor.cores, !scheduler.isOpen));
  const chores = [
    paced(SAVE_SECONDS, checkpoint),
    paced(PROGRESS_SECONDS, report),
    paced(RESULTS_SECONDS, () => onResults?.(run.results())),
  ];
  const onTick = (): void => {
    for (const chore of chores) chore();
  };

  report();
  const runFailure = await drive(scheduler, executor, { maxSeconds, signal, onTick }).catch((error) => error);
  const results = run.results();
  save(results);
  onResults?.(results);
  const failures = [runFailure, saveFailure].filter(Boolean);
  if (failures.length > 0) throw new RunError(failures.map(messageOf).join(" "), results, { cause: failures[0] });
  if (scheduler.isOpen && !signal?.aborted)
    notify(
      options.lateness ??
        "The time limit ended the run before every point was finished. Only whole batches are counted.",
    );
  report();
  return results;
}
