import { groupBy } from "../estimate/group-by.js";
import { valueAt } from "../estimate/place.js";
import { isCurrent } from "../estimate/revisions.js";
import type { Curve, Point, Prediction, Search } from "../generated/result-types.js";
import type { Limits } from "../options/limits.js";
import type { PlannedCurve, PlannedPoint } from "../plan/plan.js";
import type { PredictionContext, PredictionMethod, PredictionRun } from "../predict/method.js";
import { methodFor, methodNameFor } from "../predict/table.js";
import { rawErrorsOf } from "./channel-errors.js";
import { PointRun } from "./point-run.js";
import { SweepRun } from "./sweep-run.js";

/** What the curves of a run have in common. */
export interface SharedState {
  limits: Limits;
  /** Channel bits a second. */
  bitRate?: number;
  stored: readonly Curve[];
  /** Each once, although curves with the same link share them. */
  points: Map<string, PointRun>;
  /** What their predictions can share. */
  predictions: PredictionContext["shared"];
  notify(message: string): void;
}

/** All the work on one link: the points that it was given, those that a search adds, and its predictions. */
export class CurveRun {
  readonly sweep: SweepRun;
  /** The given ones in the order asked for, and then the added ones. */
  readonly points: PointRun[];
  readonly predictions: PredictionRun[] = [];
  /** What earlier runs left of this link. */
  readonly stored: Curve[];
  search?: Search;
  /** What is being done beyond the sweep, in words. */
  activity?: string;
  /** Added points that are worth reporting only if they have errors. */
  readonly #rough = new Set<PointRun>();
  readonly #storedAt: Map<number, Point[]>;
  readonly #rawErrors: Curve["rawErrors"];

  constructor(
    readonly plan: PlannedCurve,
    private readonly shared: SharedState,
  ) {
    const { id, label } = plan.heading;
    this.stored = shared.stored.filter((curve) => curve.id === id);
    const old = this.stored.flatMap((curve) => curve.points);
    if (this.stored.length === 0 && shared.stored.some((curve) => curve.label === label && curve.points.length > 0))
      this.notify(
        "the link differs from the stored one of that name, or its results have been corrected, so it starts a new curve.",
      );
    this.#storedAt = new Map(groupBy(old, valueAt).map((same) => [valueAt(same[0]), same]));
    this.#rawErrors = rawErrorsOf(plan);
    this.points = plan.points.map((point) => this.#runOf(point, shared.limits));
    this.sweep = new SweepRun(this.points, shared.limits, (message) => this.notify(message));
  }

  get limits(): Limits {
    return this.shared.limits;
  }

  /** Whether a point or a prediction of it has been begun and not finished. */
  get isUnderWay(): boolean {
    return (
      this.points.some((point) => point.isOpen && point.secondsAssigned > 0) ||
      this.predictions.some(({ source }) => source?.isOpen && source.secondsAssigned > 0)
    );
  }

  /** Those that this run would make again: of its seed, and of its method as that is now. */
  get storedPredictions(): Prediction[] {
    const method = methodNameFor(this.plan);
    return this.stored
      .flatMap(({ predictions = [] }) => predictions)
      .filter((old) => old.seed === this.limits.seed && old.method === method && isCurrent(old));
  }

  notify(message: string): void {
    this.shared.notify(`${this.plan.heading.label}: ${message}`);
  }

  addPoint(point: PlannedPoint, stop: { minErrors: number; maxFrames: number }, isRough: boolean): PointRun {
    const run = this.#runOf(point, { ...this.limits, ...stop });
    this.points.push(run);
    if (isRough) this.#rough.add(run);
    return run;
  }

  /** For a link that a method fits. */
  addPrediction(point: PlannedPoint, isLast = false): PredictionRun {
    const method = methodFor(this.plan) as PredictionMethod;
    const stored = this.storedPredictions.find((old) => valueAt(old) === valueAt(point.place));
    const run = method.start(point, this.plan, {
      limits: this.limits,
      shared: this.shared.predictions,
      stored,
      isLast,
    });
    this.predictions.push(run);
    return run;
  }

  summaryOf(point: PointRun): Point | undefined {
    return point.summary(this.plan.heading.link);
  }

  /** The curve as it stands. Places that a search chose are put in order. */
  report(): Omit<Curve, "verdict"> {
    const [{ plan, search }, { bitRate }, rawErrors] = [this, this.shared, this.#rawErrors];
    const inOrder = <Run extends { plan: PlannedPoint }>(runs: Run[]): Run[] =>
      runs.length > plan.points.length
        ? runs.toSorted((a, b) => b.plan.noise - a.plan.noise || valueAt(a.plan.place) - valueAt(b.plan.place))
        : runs;
    const skipped = this.points
      .filter((point) => point.skipped && point.work.length === 0)
      .map(({ plan }) => plan.place);
    const unfinished = this.sweep.queue.filter(({ isOpen }) => isOpen).map(({ plan }) => plan.place);
    const points = inOrder(this.points).flatMap((run) => {
      const point = this.summaryOf(run);
      return !point || (point.failedPeriods === 0 && this.#rough.has(run)) ? [] : point;
    });
    const predictions = inOrder(this.predictions).flatMap(({ summary }): Prediction[] => (summary ? [summary] : []));
    return {
      ...plan.heading,
      ...(bitRate && { bitRate, latencySeconds: (plan.heading.latencyBits ?? 0) / bitRate }),
      ...(rawErrors && { rawErrors }),
      points,
      ...(skipped.length > 0 && { skipped }),
      ...(unfinished.length > 0 && { unfinished }),
      ...(predictions.length > 0 && { predictions }),
      ...(search && { search }),
    };
  }

  #runOf(point: PlannedPoint, limits: Limits): PointRun {
    const value = valueAt(point.place);
    const key = `${this.plan.heading.id} ${value}`;
    const run = this.shared.points.get(key) ?? new PointRun(point, limits, this.#storedAt.get(value) ?? []);
    this.shared.points.set(key, run);
    return run;
  }
}
