import { groupBy } from "../group-by.js";
import { sumCounts } from "../results/counts.js";
import { nameOfPlace, valueAt } from "../results/point.js";
import type { Curve, Place, Results, Totals } from "../results/types.js";
import { withVerdicts } from "../results/verdict.js";
import type { Limits } from "./limits.js";
import type { PlannedCurve } from "./plan.js";
import { type Assignment, PointRun } from "./point-run.js";
import { secondsLeft } from "./time-left.js";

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

/** A point that may be given work. */
interface Turn {
  curve: CurveRun;
  point: PointRun;
}

/** All the points of a run: which one gets the next task, and what they add up to. */
export class Campaign {
  readonly #curves: CurveRun[];
  /** Each once, although curves with the same link share them. */
  readonly #points = new Map<string, PointRun>();
  /** In the order in which they get work. Those that are over leave when they are next met. */
  readonly #turns: Turn[];
  /** Under the default cap a point may turn out to be skipped, so it waits for the worse ones. */
  readonly #goesInTurn: boolean;

  constructor(
    plans: readonly PlannedCurve[],
    private readonly limits: Limits,
    stored: Results | undefined,
    private readonly notify: (message: string) => void,
  ) {
    this.#curves = plans.map((plan) => this.#startCurve(plan, stored?.curves ?? []));
    for (const curve of this.#curves) this.#skipBetterPoints(curve);
    this.#goesInTurn = limits.maxFrames === undefined && limits.maxSeconds === undefined;
    this.#turns = this.#curves.flatMap((curve) => {
      const open = curve.queue.filter((point) => point.isOpen);
      return (this.#goesInTurn ? open.slice(0, 1) : open).map((point) => ({ curve, point }));
    });
  }

  get isOpen(): boolean {
    return this.#turnAt(0) !== undefined;
  }

  /** Work that is surely needed goes first. Cores that would otherwise idle get work that may be. */
  assign(capacity: number, seconds: number): Assignment | undefined {
    for (const speculating of [false, true]) {
      for (let place = 0, turn = this.#turnAt(0); turn; turn = this.#turnAt(++place)) {
        const { curve, point } = turn;
        const assignment = point.assign(capacity, seconds, speculating);
        if (!assignment) continue;
        if (this.limits.maxSeconds !== undefined) this.#moveBehindThoseWithLessTime(place);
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
      const skipped = points
        .filter((point) => point.skipped && point.work.length === 0)
        .map((point) => point.plan.place);
      const reported = points.flatMap((point) => point.summary(plan.heading.link) ?? []);
      return { ...plan.heading, points: reported, ...(skipped.length > 0 && { skipped }) };
    });
    return { format: 1, seed: this.limits.seed, targetBer, curves: withVerdicts(curves, targetBer) };
  }

  progress(cores: number): Progress {
    const pointsTotal = this.#points.size;
    const pointsDone = [...this.#points.values()].filter((point) => !point.isOpen).length;
    const first = this.#turnAt(0);
    if (!first) return { pointsDone, pointsTotal, secondsLeft: 0 };
    const { frameErrorsSquared: _, bitErrorsSquared: __, ...totals } = sumCounts(first.point.work);
    const current = { label: first.curve.plan.heading.label, ...first.point.plan.place, ...totals };
    const left = secondsLeft(
      this.#curves.map(({ queue }) => queue),
      this.limits,
    );
    return { pointsDone, pointsTotal, secondsLeft: left && left / Math.max(1, cores), current };
  }

  #startCurve(plan: PlannedCurve, stored: readonly Curve[]): CurveRun {
    const { id, label } = plan.heading;
    const old = stored.filter((curve) => curve.id === id).flatMap((curve) => curve.points);
    if (old.length === 0 && stored.some((curve) => curve.label === label && curve.points.length > 0)) {
      this.notify(
        `${label}: the link differs from the stored one of that name, or its results have been corrected, so it starts a new curve.`,
      );
    }
    const oldAt = new Map(groupBy(old, valueAt).map((same) => [valueAt(same[0]), same]));
    const points = plan.points.map((point) => {
      const value = valueAt(point.place);
      const run = this.#points.get(`${id} ${value}`) ?? new PointRun(point, this.limits, oldAt.get(value) ?? []);
      this.#points.set(`${id} ${value}`, run);
      return run;
    });
    return { plan, points, queue: points.toSorted((a, b) => b.plan.noise - a.plan.noise) };
  }

  /** The open point at a place in the line. One that is over makes way for the next of its curve, if that is waiting. */
  #turnAt(place: number): Turn | undefined {
    for (let turn = this.#turns[place]; turn && !turn.point.isOpen; turn = this.#turns[place]) {
      const { curve } = turn;
      this.#skipBetterPoints(curve);
      const point = this.#goesInTurn && curve.queue.find(({ isOpen }) => isOpen);
      this.#turns.splice(place, 1, ...(point ? [{ curve, point }] : []));
    }
    return this.#turns[place];
  }

  #moveBehindThoseWithLessTime(place: number): void {
    const [turn] = this.#turns.splice(place, 1);
    const last = this.#turns.findLastIndex(({ point }) => point.secondsAssigned <= turn.point.secondsAssigned);
    this.#turns.splice(last + 1, 0, turn);
  }

  #skipBetterPoints({ plan, queue }: CurveRun): void {
    if (this.limits.maxFrames !== undefined) return;
    const clean = queue.find(
      (point) => !point.isOpen && !point.skipped && point.work.every(({ failedPeriods }) => failedPeriods === 0),
    );
    const better = queue.filter((point) => clean && point.isOpen && point.plan.noise < clean.plan.noise);
    if (!clean || better.length === 0) return;
    for (const point of better) point.skipped = true;
    this.notify(
      `${plan.heading.label}: no errors at ${nameOfPlace(clean.plan.place)} within the default cap, so ${better.length} ` +
        `point${better.length > 1 ? "s" : ""} on a better channel ${better.length > 1 ? "were" : "was"} skipped. --max-frames sets another cap.`,
    );
  }
}
