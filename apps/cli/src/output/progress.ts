import { progressLine } from "@polarweave/report/lite";
import type { Progress } from "@polarweave/sim";
import { say } from "./terminal.js";

/** A log gets a line this often at first, and then less and less often, so that a week's run stays readable. */
const FIRST_LINE_MS = 1000;
const LINE_SPACING = 0.25;
const LONGEST_SPACING_MS = 600_000;

export interface ProgressDisplay {
  update(progress: Progress): void;
  notice(message: string): void;
  clear(): void;
}

/** One live line on a terminal, and plain lines anywhere else. All of it goes to stderr. */
export async function progressDisplay(maxSeconds = Infinity, lineOf = progressLine): Promise<ProgressDisplay> {
  const start = performance.now();
  const deadline = start + maxSeconds * 1000;
  if (process.stderr.isTTY && process.env.TERM !== "dumb") {
    const line = (await import("log-update")).createLogUpdate(process.stderr, { showCursor: true });
    const notice = (message: string): void => {
      line.clear();
      say(message);
    };
    return { update: (progress) => line(lineOf(progress, deadline)), notice, clear: () => line.clear() };
  }
  let due = FIRST_LINE_MS;
  const update = (progress: Progress): void => {
    const elapsed = performance.now() - start;
    if (elapsed < due) return;
    due = elapsed + Math.min(LONGEST_SPACING_MS, FIRST_LINE_MS + elapsed * LINE_SPACING);
    say(lineOf(progress, deadline));
  };
  return { update, notice: say, clear: () => {} };
}
