import { messageOf } from "@polarweave/core/internal";
import type { ResultsFile } from "../results/results-file.js";
import type { Results } from "../results/types.js";
import type { Campaign, Progress } from "./campaign.js";
import { drive } from "./drive.js";
import type { Executor } from "./executor.js";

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

interface Supervision {
  targetBer: number;
  file?: ResultsFile;
  maxSeconds?: number;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  notify(message: string): void;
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

/** Runs a campaign, keeping its file and its caller up to date. However it ends, what was counted is saved. */
export async function supervise(campaign: Campaign, executor: Executor, options: Supervision): Promise<Results> {
  const { targetBer, file, maxSeconds, signal, onProgress, notify } = options;
  let saveFailure: unknown;
  const save = (): void => {
    try {
      file?.save(campaign.results(targetBer));
      saveFailure = undefined;
    } catch (error) {
      saveFailure = error;
    }
  };
  const checkpoint = (): void => {
    const hadFailed = saveFailure !== undefined;
    save();
    if (saveFailure && !hadFailed) notify(`${messageOf(saveFailure)} The run goes on, and will try again.`);
  };
  const report = (): void => onProgress?.(campaign.progress(executor.cores));
  const chores = [every(SAVE_SECONDS, checkpoint), every(PROGRESS_SECONDS, report)];
  const onTick = (seconds: number): void => {
    for (const chore of chores) chore(seconds);
  };

  report();
  const runFailure = await drive(campaign, executor, { maxSeconds, signal, onTick }).catch((error) => error);
  save();
  const results = campaign.results(targetBer);
  const failures = [runFailure, saveFailure].filter(Boolean);
  if (failures.length > 0) throw new RunError(failures.map(messageOf).join(" "), results, { cause: failures[0] });
  if (campaign.isOpen && !signal?.aborted)
    notify("The time limit ended the run before every point was finished. Only whole batches are counted.");
  report();
  return results;
}
