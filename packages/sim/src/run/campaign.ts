import { sumCounts } from "../results/counts.js";
import { nameOfPlace, summarise, valueAt } from "../results/point.js";
import type { Place, Results, Totals } from "../results/types.js";
import { withVerdicts } from "../statistics/verdict.js";
import type { Limits } from "./limits.js";
import type { PlannedCurve } from "./plan.js";
import { type Assignment, PointRun } from "./point-run.js";

/** How far a run is. */
export interface Progress {
  pointsDone: number;
  pointsTotal: number;
  /** A rough estimate, once there is a speed to go by. */
  secondsLeft?: number;
  /** The first point that is not finished, with its counts so far. */
  current?: Place & Totals & { label: string };
}

interface CurveRun {
  plan: PlannedCurve;
  /** In the order asked for. */
  points: PointRun[];
  /** From the worst channel to the best. */
  queue: PointRun[];
}

/** A point that has not started is guessed to need this many times the batches of the one before. */
const GROWTH = 4;

/** All the points of a run: which one gets the next task, and what they add up to. */
export class Campaign {
  readonly #curves: CurveRun[];
  /** Each once, although curves with the same link share them. */
  readonly #points: PointRun[];

  constructor(
    plans: readonly PlannedCurve[],
    private readonly limits: Limits,
    stored: Results | undefined,
    private readonly notify: (message: string) => void,
  ) {
    const runs = new Map<string, PointRun>();
    this.#curves = plans.map((plan) => {
      const old = stored?.curves.filter(({ id }) => id === plan.heading.id).flatMap((curve) => curve.points) ?? [];
      if (
        old.length === 0 &&
        stored?.curves.some(({ label, points }) => label === plan.heading.label && points.length > 0)
      ) {
        notify(`${plan.heading.label}: the link differs from the stored one of that name, so it starts a new curve.`);
      }
      const points = plan.points.map((point) => {
        const value = valueAt(point.place);
        const key = `${plan.heading.id} ${value}`;
        const work = old.filter((other) => valueAt(other) === value).flatMap((other) => other.work);
        const run = runs.get(key) ?? new PointRun(point, limits, work);
        runs.set(key, run);
        return run;
      });
      return { plan, points, queue: points.toSorted((a, b) => b.plan.noise - a.plan.noise) };
    });
    this.#points = [...runs.values()];
    for (const curve of this.#curves) this.#skipBetterPoints(curve);
  }

  get isOpen(): boolean {
    return this.#points.some((point) => point.isOpen);
  }

  /** Work that is surely needed goes first. Cores that would otherwise idle get work that may be. */
  assign(capacity: number, seconds: number): Assignment | undefined {
    const candidates = this.#candidates();
    for (const speculating of [false, true]) {
      for (const [curve, point] of candidates) {
        const assignment = point.assign(capacity, seconds, speculating);
        if (!assignment) continue;
        const complete: Assignment["complete"] = (result) => {
          assignment.complete(result);
          if (!point.isOpen) this.#skipBetterPoints(curve);
        };
        return { task: assignment.task, complete };
      }
    }
    return undefined;
  }

  results(targetBer: number): Results {
    const curves = this.#curves.map(({ plan, points }) => {
      const counted = points.map((point) => ({ place: point.plan.place, work: point.work, skipped: point.skipped }));
      const skipped = counted.filter((point) => point.skipped && point.work.length === 0).map(({ place }) => place);
      const reported = counted
        .filter(({ work }) => work.length > 0)
        .map(({ place, work }) => summarise(place, work, plan.heading.link));
      return { ...plan.heading, points: reported, ...(skipped.length > 0 && { skipped }) };
    });
    return { format: 1, seed: this.limits.seed, targetBer, curves: withVerdicts(curves, targetBer) };
  }

  progress(cores: number): Progress {
    const pointsTotal = this.#points.length;
    const pointsDone = this.#points.filter((point) => !point.isOpen).length;
    const [first] = this.#candidates();
    if (!first) return { pointsDone, pointsTotal, secondsLeft: 0 };
    const [curve, point] = first;
    const { frameErrorsSquared: _, bitErrorsSquared: __, ...totals } = sumCounts(point.work);
    const current = { label: curve.plan.heading.label, ...point.plan.place, ...totals };
    return { pointsDone, pointsTotal, secondsLeft: this.#secondsLeft(Math.max(1, cores)), current };
  }

  #secondsLeft(cores: number): number | undefined {
    const speeds = this.#points.flatMap(({ secondsPerBatch }) => secondsPerBatch ?? []);
    if (speeds.length === 0) return undefined;
    // Most of the time goes to the good channels, where decoders are at their fastest.
    const fastest = speeds.reduce((a, b) => Math.min(a, b));
    let seconds = 0;
    for (const { queue } of this.#curves) {
      let [batches, speed] = [0, fastest];
      for (const point of queue.filter(({ skipped }) => !skipped)) {
        const { periods, failedPeriods } = sumCounts(point.work);
        const done = periods / point.plan.batch.periods;
        const most = point.batchLimit / this.limits.shard.count - done;
        const least = Math.min(most, this.limits.minErrors / point.plan.batch.periods);
        const guess = Math.min(most, Math.max(least, point.batchesLeft, batches * GROWTH));
        const left = failedPeriods > 0 || !point.isOpen ? point.batchesLeft : guess;
        if (done > GROWTH) speed = point.secondsPerBatch ?? speed;
        batches = done + left;
        seconds += left * (point.secondsPerBatch ?? speed);
      }
    }
    return seconds / cores;
  }

  #candidates(): [CurveRun, PointRun][] {
    const { maxFrames, maxSeconds } = this.limits;
    // Under the default cap a point may turn out to be skipped, so it waits for the worse ones.
    const inTurn = maxFrames === undefined && maxSeconds === undefined;
    const candidates = this.#curves.flatMap((curve) => {
      const open = curve.queue.filter((point) => point.isOpen);
      return (inTurn ? open.slice(0, 1) : open).map((point): [CurveRun, PointRun] => [curve, point]);
    });
    return maxSeconds === undefined
      ? candidates
      : candidates.sort((a, b) => a[1].secondsAssigned - b[1].secondsAssigned);
  }

  #skipBetterPoints({ plan, queue }: CurveRun): void {
    if (this.limits.maxFrames !== undefined) return;
    const clean = queue.find((point) => !point.isOpen && !point.skipped && sumCounts(point.work).failedPeriods === 0);
    const better = queue.filter((point) => clean && point.isOpen && point.plan.noise < clean.plan.noise);
    if (!clean || better.length === 0) return;
    for (const point of better) point.skipped = true;
    this.notify(
      `${plan.heading.label}: no errors at ${nameOfPlace(clean.plan.place)} within the default cap, so ${better.length} ` +
        `point${better.length > 1 ? "s" : ""} on a better channel ${better.length > 1 ? "were" : "was"} skipped. --max-frames sets another cap.`,
    );
  }
}
