import { sumCounts } from "../results/counts.js";
import { type Targets, targetOf } from "../results/target.js";
import type { Place, Results, Totals } from "../results/types.js";
import { withVerdicts } from "../results/verdict.js";
import { type Commons, CurveRun } from "./curve-run.js";
import type { Assignment, Course, Job } from "./job.js";
import type { Limits } from "./limits.js";
import type { PlannedCurve } from "./plan.js";
import { secondsLeft } from "./time-left.js";

/** How far a run is. */
export interface Progress {
  pointsDone: number;
  /** A search adds to them as it goes. */
  pointsTotal: number;
  /** Given only once the length of all that is left is known, which it never is in a search. */
  secondsLeft?: number;
  /** The first point that is not finished, with its counts so far. */
  current?: Place & Totals & { label: string };
  /** What a search or a prediction is doing, in words. */
  activity?: string;
}

/** The curves of a run, and the course that works on them: who gets the next task, and what it all adds up to. */
export class Campaign {
  readonly curves: CurveRun[];
  /** The part of the course that is under way, in words. */
  stage?: string;
  readonly #commons: Commons;
  #course?: Course<unknown>;
  #jobs: readonly Job[] = [];
  #isOpenEnded = false;

  constructor(
    plans: readonly PlannedCurve[],
    readonly limits: Limits,
    readonly targets: Targets,
    stored: Results | undefined,
    notify: (message: string) => void,
  ) {
    this.#commons = { limits, stored: stored?.curves ?? [], points: new Map(), samples: new Map(), notify };
    this.curves = plans.map((plan) => new CurveRun(plan, this.#commons));
  }

  /** `isOpenEnded` tells that it does more than the sweeps. */
  follow(course: Course<unknown>, isOpenEnded: boolean): void {
    [this.#course, this.#isOpenEnded] = [course, isOpenEnded];
    this.#advance();
  }

  get isOpen(): boolean {
    while (this.#jobs.some((job) => !job.isOpen)) this.#advance();
    return this.#jobs.length > 0;
  }

  /** Work that is surely needed goes first. Cores that would otherwise idle get work that may be. */
  assign(capacity: number, seconds: number): Assignment | undefined {
    const isSharingTime = this.limits.maxSeconds !== undefined;
    const jobs = isSharingTime ? this.#jobs.toSorted((a, b) => a.secondsAssigned - b.secondsAssigned) : this.#jobs;
    for (const speculating of [false, true]) {
      for (const job of jobs) {
        const assignment = job.assign(capacity, seconds, speculating);
        if (assignment) return assignment;
      }
    }
    return undefined;
  }

  results(): Results {
    const curves = this.curves.map((curve) => curve.report());
    return { format: 1, seed: this.limits.seed, ...this.targets, curves: withVerdicts(curves, targetOf(this.targets)) };
  }

  progress(cores: number): Progress {
    const points = [...this.#commons.points.values()];
    const done = { pointsDone: points.filter((point) => !point.isOpen).length, pointsTotal: points.length };
    if (this.#jobs.length === 0) return { ...done, secondsLeft: 0 };
    const busy = this.curves.filter(({ sweep, activity }) => sweep.isOpen || activity);
    const curve = busy.find(({ isUnderWay }) => isUnderWay) ?? busy[0];
    const label = curve?.plan.heading.label ?? "";
    const point = curve?.sweep.current ?? curve?.points.find(({ isOpen }) => isOpen);
    const { frameErrorsSquared: _, bitErrorsSquared: __, rounds: ___, ...totals } = sumCounts(point?.work ?? []);
    const activity = [this.stage, curve?.activity && `${label}: ${curve.activity}`].filter(Boolean).join(" | ");
    const left = this.#isOpenEnded
      ? Number.NaN
      : this.curves.reduce((sum, { sweep }) => sum + (secondsLeft(sweep.queue) ?? Number.NaN), 0);
    return {
      ...done,
      ...(left >= 0 && { secondsLeft: left / Math.max(1, cores) }),
      ...(point && { current: { label, ...point.plan.place, ...totals } }),
      ...(activity && { activity }),
    };
  }

  #advance(): void {
    const next = this.#course?.next();
    this.#jobs = !next || next.done ? [] : next.value;
  }
}
