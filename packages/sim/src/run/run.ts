import { sumCounts } from "../estimate/counts.js";
import { type Targets, targetOf } from "../estimate/target.js";
import { withVerdicts } from "../estimate/verdict.js";
import type { Place, Results, Totals } from "../generated/result-types.js";
import type { Limits } from "../options/limits.js";
import type { PlannedCurve } from "../plan/plan.js";
import { CurveRun, type SharedState } from "./curve-run.js";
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
  /** All the work is done, and no signal or time limit came first. */
  isFinished?: true;
}

/** The curves of a run, and what they add up to. */
export class Run {
  readonly curves: CurveRun[];
  /** The part of the procedure that is under way, in words. */
  phase?: string;
  /** It does more than the sweeps, so its length cannot be told. */
  isOpenEnded = false;
  readonly #shared: SharedState;

  constructor(
    plans: readonly PlannedCurve[],
    readonly limits: Limits,
    readonly targets: Targets,
    stored: Results | undefined,
    notify: (message: string) => void,
    bitRate?: number,
  ) {
    this.#shared = { limits, bitRate, stored: stored?.curves ?? [], points: new Map(), predictions: new Map(), notify };
    this.curves = plans.map((plan) => new CurveRun(plan, this.#shared));
  }

  results(): Results {
    const curves = this.curves.map((curve) => curve.report());
    return { format: 1, seed: this.limits.seed, ...this.targets, curves: withVerdicts(curves, targetOf(this.targets)) };
  }

  progress(cores: number, isFinished: boolean): Progress {
    const points = [...this.#shared.points.values()];
    const done = { pointsDone: points.filter((point) => !point.isOpen).length, pointsTotal: points.length };
    if (isFinished) return { ...done, secondsLeft: 0, isFinished };
    const busy = this.curves.filter(({ sweep, activity }) => sweep.isOpen || activity);
    const curve = busy.find(({ isUnderWay }) => isUnderWay) ?? busy[0];
    const label = curve?.plan.heading.label ?? "";
    const point = curve?.sweep.current ?? curve?.points.find(({ isOpen }) => isOpen);
    const {
      frameErrorsSquared: _,
      bitErrorsSquared: __,
      rounds: ___,
      sums: ____,
      ...totals
    } = sumCounts(point?.work ?? []);
    const activity = [this.phase, curve?.activity && `${label}: ${curve.activity}`].filter(Boolean).join(" | ");
    const left = this.isOpenEnded
      ? Number.NaN
      : this.curves.reduce((sum, { sweep }) => sum + (secondsLeft(sweep.queue) ?? Number.NaN), 0);
    return {
      ...done,
      ...(left >= 0 && { secondsLeft: left / Math.max(1, cores) }),
      ...(point && { current: { label, ...point.plan.place, ...totals } }),
      ...(activity && { activity }),
    };
  }
}
