import { nameOfPlace } from "../estimate/place.js";
import type { Limits } from "../options/limits.js";
import type { Assignment, TaskSource } from "../schedule/procedure.js";
import type { PointRun } from "./point-run.js";

/** The points that a curve was given: which of them gets the next task, and which are not worth one. */
export class SweepRun implements TaskSource {
  /** From the worst channel to the best. */
  readonly queue: PointRun[];
  /** In the order in which they get work. Those that are over leave when they are next met. */
  readonly #turns: PointRun[];

  constructor(
    points: readonly PointRun[],
    private readonly limits: Limits,
    private readonly notify: (message: string) => void,
  ) {
    this.queue = points.toSorted((a, b) => b.plan.noise - a.plan.noise);
    this.#skipBetterPoints();
    this.#turns = this.queue.filter((point) => point.isOpen);
  }

  get current(): PointRun | undefined {
    return this.#turnAt(0);
  }

  get isOpen(): boolean {
    return this.current !== undefined;
  }

  get secondsAssigned(): number {
    return this.current?.secondsAssigned ?? 0;
  }

  assign(capacity: number, seconds: number, speculating: boolean): Assignment | undefined {
    const { maxFrames, maxSeconds } = this.limits;
    // Under the default cap a point may turn out to be skipped, so it waits for the worse ones.
    const places = maxFrames === undefined && maxSeconds === undefined ? 1 : Infinity;
    for (let place = 0; place < places && this.#turnAt(place); place++) {
      const point = this.#turns[place];
      const assignment = point.assign(capacity, seconds, speculating);
      if (!assignment) continue;
      if (maxSeconds !== undefined) this.#moveBehindThoseWithLessTime(place);
      const complete: Assignment["complete"] = (result) => {
        assignment.complete(result);
        if (!point.isOpen) this.#skipBetterPoints();
      };
      return { task: assignment.task, complete };
    }
    return undefined;
  }

  #turnAt(place: number): PointRun | undefined {
    while (this.#turns[place]?.isOpen === false) {
      this.#turns.splice(place, 1);
      this.#skipBetterPoints();
    }
    return this.#turns[place];
  }

  #moveBehindThoseWithLessTime(place: number): void {
    const [point] = this.#turns.splice(place, 1);
    const last = this.#turns.findLastIndex(({ secondsAssigned }) => secondsAssigned <= point.secondsAssigned);
    this.#turns.splice(last + 1, 0, point);
  }

  #skipBetterPoints(): void {
    if (this.limits.maxFrames !== undefined) return;
    const clean = this.queue.find(
      (point) => !point.isOpen && !point.skipped && point.work.every(({ failedPeriods }) => failedPeriods === 0),
    );
    const better = this.queue.filter((point) => clean && point.isOpen && point.plan.noise < clean.plan.noise);
    if (!clean || better.length === 0) return;
    for (const point of better) point.skipped = true;
    this.notify(
      `no errors at ${nameOfPlace(clean.plan.place)} within the default cap, so ${better.length} ` +
        `point${better.length > 1 ? "s" : ""} on a better channel ${better.length > 1 ? "were" : "was"} skipped. --max-frames sets another cap.`,
    );
  }
}
