import { messageOf } from "@polarweave/core/internal";
import type { ResultsStore } from "../results/store.js";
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
/** No task is handed out during a chore, so a slow one, such as saving a large file, is followed by a longer rest. */
const REST_PER_CHORE = 20;

interface Supervision {
  file?: ResultsStore;
  maxSeconds?: number;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  notify(message: string): void;
}

/** Returns a function that runs `action` if it has rested long enough since it last ended. */
function paced(leastSeconds: number, action: () => void): () => void {
  let due = performance.now() + 1000 * leastSeconds;
  return () => {
    const start = performance.now();
    if (start < due) return;
    action();
    const end = performance.now();
    due = end + Math.max(1000 * leastSeconds, REST_PER_CHORE * (end - start));
  };
}

/** Runs a campaign, keeping its file and its caller up to date. However it ends, what was counted is saved. */
export async function supervise(campaign: Campaign, executor: Executor, options: Supervision): Promise<Results> {
  const { file, maxSeconds, signal, onProgress, notify } = options;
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
    if (file) save(campaign.results());
    if (saveFailure && !hadFailed) notify(`${messageOf(saveFailure)} The run goes on, and will try again.`);
  };
  const report = (): void => onProgress?.(campaign.progress(executor.cores));
  const chores = [paced(file?.saveSeconds ?? SAVE_SECONDS, checkpoint), paced(PROGRESS_SECONDS, report)];
  const onTick = (): void => {
    for (const chore of chores) chore();
  };

  report();
  const runFailure = await drive(campaign, executor, { maxSeconds, signal, onTick }).catch((error) => error);
  const results = campaign.results();
  save(results);
  const failures = [runFailure, saveFailure].filter(Boolean);
  if (failures.length > 0) throw new RunError(failures.map(messageOf).join(" "), results, { cause: failures[0] });
  if (campaign.isOpen && !signal?.aborted)
    notify("The time limit ended the run before every point was finished. Only whole batches are counted.");
  report();
  return results;
}
