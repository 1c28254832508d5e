import { count, duration, plain } from "@polarweave/report/internal";
import type { Progress } from "@polarweave/sim";
import { nameOfPlace } from "@polarweave/sim/internal";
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

function timeLeft(secondsLeft: number | undefined, deadline: number): string {
  const allowed = Math.max(0, deadline - performance.now()) / 1000;
  if (secondsLeft !== undefined) return `, about ${duration(Math.min(secondsLeft, allowed))} left`;
  return allowed < Infinity ? `, at most ${duration(allowed)} left` : "";
}

function describe({ pointsDone, pointsTotal, secondsLeft, current, activity }: Progress, deadline: number): string {
  const summary = `${pointsDone}${activity ? "" : `/${pointsTotal}`} points done${timeLeft(secondsLeft, deadline)}`;
  const counts =
    current &&
    `at ${nameOfPlace(current)}: ${count(current.failedPeriods)} failed in ${count(current.periods)} periods`;
  const parts = activity ? [activity, counts] : [current && `${current.label} ${counts}`];
  return plain([summary, ...parts].filter(Boolean).join(" | "));
}

/** One live line on a terminal, and plain lines anywhere else. All of it goes to stderr. */
export async function progressDisplay(maxSeconds = Infinity): Promise<ProgressDisplay> {
  const start = performance.now();
  const deadline = start + maxSeconds * 1000;
  if (process.stderr.isTTY && process.env.TERM !== "dumb") {
    const line = (await import("log-update")).createLogUpdate(process.stderr, { showCursor: true });
    const notice = (message: string): void => {
      line.clear();
      say(message);
    };
    return { update: (progress) => line(describe(progress, deadline)), notice, clear: () => line.clear() };
  }
  let due = FIRST_LINE_MS;
  const update = (progress: Progress): void => {
    const elapsed = performance.now() - start;
    if (elapsed < due) return;
    due = elapsed + Math.min(LONGEST_SPACING_MS, FIRST_LINE_MS + elapsed * LINE_SPACING);
    say(describe(progress, deadline));
  };
  return { update, notice: say, clear: () => {} };
}
