import type { Progress } from "@polarweave/sim";
import { nameOfPlace } from "@polarweave/sim";
import { count, duration } from "./numbers.js";
import { plain } from "./text.js";

function timeLeft(secondsLeft: number | undefined, deadline: number): string {
  const allowed = Math.max(0, deadline - performance.now()) / 1000;
  if (secondsLeft !== undefined) return `, about ${duration(Math.min(secondsLeft, allowed))} left`;
  return allowed < Infinity ? `, at most ${duration(allowed)} left` : "";
}

/** How far a run is, in a line. `deadline` is on the clock of `performance.now`. */
export function progressLine(
  { pointsDone, pointsTotal, secondsLeft, current, activity }: Progress,
  deadline: number,
): string {
  const summary = `${pointsDone}${activity ? "" : `/${pointsTotal}`} ${pointsDone === 1 && activity ? "point" : "points"} done${timeLeft(secondsLeft, deadline)}`;
  const counts =
    current &&
    `at ${nameOfPlace(current)}: ${count(current.failedPeriods)} failed in ${count(current.periods)} periods`;
  const parts = activity ? [activity, counts] : [current && `${current.label} ${counts}`];
  return plain([summary, ...parts].filter(Boolean).join(" | "));
}
