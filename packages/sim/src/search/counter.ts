import { waitsForPeriod } from "../engine/receivers/table.js";
import { byQuality, positionOf } from "../estimate/place.js";
import { heightOf, rateAt, type Target, uselessRate } from "../estimate/target.js";
import type { Point } from "../generated/result-types.js";
import type { CurveRun } from "../run/curve-run.js";
import { finish, type Procedure } from "../schedule/procedure.js";
import type { Observation } from "./aim.js";
import type { Estimator } from "./bracket.js";
import { type Aim, ChannelAxis } from "./channel-axis.js";

const DEFAULT_POINT_BITS = 1e10;
const POINTS_OF_WORK = 5;
/** Fewer failures than this measure nothing, in a point of their own or in one that joins a pool. */
const [FEWEST_FAILURES, FEWEST_POOLED] = [5, 2];
/** A point with fewer may well have missed this many, and is taken for no more than a bound. */
const UNSEEN_ERRORS = 4;
const [FAILURES_OF_A_LOOK, WORD_ERRORS_OF_A_LOOK, PERIODS_OF_A_LOOK] = [50, 300, 8];
/** A point is given up after this many times the work that it should need. */
const PATIENCE = 2.5;
/** Points above this height only find the way, and are not pooled at the target. */
const ROUGH_HEIGHT = 1;

/** Measures a curve by simulation. Each point's stopping rule is settled before it starts, from finished points alone. */
export class Counter implements Estimator {
  readonly axis: ChannelAxis;
  /** The words that one point may have. */
  readonly #cap: number;
  readonly #usualCap: number;

  /** `share` is how much of the cap on work it may use. */
  constructor(
    private readonly curve: CurveRun,
    private readonly target: Target,
    share = 1,
  ) {
    const { frames, channelBits } = curve.plan.example.batch;
    this.#usualCap = (DEFAULT_POINT_BITS / channelBits) * frames;
    this.axis = new ChannelAxis(curve.plan);
    this.#cap = Math.max(frames, share * (curve.limits.maxFrames ?? this.#usualCap));
  }

  /** Whether a point at the target could see some failures. */
  get canReach(): boolean {
    return this.#errorsIn(this.#cap) >= FEWEST_FAILURES;
  }

  /** The same, if a low `maxFrames` is left aside. */
  get canEverReach(): boolean {
    return this.errorsAtBest >= FEWEST_FAILURES;
  }

  /** The errors that a point at the target would have, under the usual cap or a higher one that was asked for. */
  get errorsAtBest(): number {
    return this.#errorsIn(Math.max(this.#cap, this.#usualCap));
  }

  /** Whether any point has had all the words that one may have. */
  get hasMetCap(): boolean {
    return this.#points().some(({ frames }) => frames >= this.#cap);
  }

  observations(): Observation[] {
    const lossOfAWord = this.#lossOfAWord();
    return this.#points().map((point) => {
      const isSure = point.failedPeriods >= FEWEST_FAILURES;
      const bound = ((point.frameErrors + UNSEEN_ERRORS) / point.frames) * lossOfAWord;
      const height = heightOf(isSure ? point[this.target.measure] : bound, this.target);
      return { at: positionOf(point), height, isSure, isPlateau: point.fer > 0.3 };
    });
  }

  look(aim: Aim, height: number): Procedure<"end" | "limit" | undefined> {
    return this.count(aim, height, FAILURES_OF_A_LOOK, this.#wordsOfALook(height));
  }

  /** Adds a point where the curve is thought to have this height, and runs it up to so many failed periods. */
  *count(aim: Aim, height: number, failures: number, mostWords = Infinity): Procedure<"end" | "limit" | undefined> {
    const { curve, target } = this;
    const point = this.axis.pointNear(
      aim,
      curve.points.map(({ plan }) => plan),
    );
    if (!point) return "end";
    const minErrors = Math.ceil(Math.max(failures, curve.limits.askedErrors ?? 0));
    const perFailure = point.link.wordsPerPeriod / Math.min(1, rateAt(height, target) / this.#lossOfAFailure());
    const added = curve.points
      .slice(curve.plan.points.length)
      .map((run) => Math.min(this.#cap, curve.summaryOf(run)?.frames ?? 0));
    const left = added.reduce((rest, frames) => rest - frames, POINTS_OF_WORK * this.#cap);
    // Points near one another are pooled, so several that are too short may do together.
    const needed = perFailure * (height > ROUGH_HEIGHT ? FEWEST_FAILURES : FEWEST_POOLED);
    const allowed = needed <= point.batch.frames ? this.#cap : Math.min(this.#cap, left);
    if (needed > (height > ROUGH_HEIGHT ? allowed : Math.max(allowed, left))) return "limit";
    const maxFrames = Math.ceil(Math.max(1, Math.min(allowed, PATIENCE * minErrors * perFailure, mostWords)));
    yield* finish(curve.addPoint(point, { minErrors, maxFrames }, height > ROUGH_HEIGHT));
    return undefined;
  }

  /** A long period fails whenever any of its words does, so a look counts by words, unless they fail together. */
  #wordsOfALook(height: number): number {
    const { heading, example } = this.curve.plan;
    if (heading.link.memory || waitsForPeriod(heading.link) || this.curve.limits.askedErrors) return Infinity;
    const fer = rateAt(height, this.target) / this.#lossOfAWord();
    return Math.max(PERIODS_OF_A_LOOK * example.link.wordsPerPeriod, WORD_ERRORS_OF_A_LOOK / fer);
  }

  #errorsIn(words: number): number {
    const { frames, bits } = this.curve.plan.example.batch;
    return words * (this.target.measure === "ber" ? bits / frames : 1) * this.target.rate;
  }

  #lastSure(): Point | undefined {
    return this.#points().findLast(({ failedPeriods }) => failedPeriods >= FEWEST_FAILURES);
  }

  #points(): Point[] {
    return this.curve.points.flatMap((point) => this.curve.summaryOf(point) ?? []).sort(byQuality);
  }

  /** The error rate within a failed word, on the best channel that has shown it. */
  #lossOfAWord(): number {
    const last = this.#lastSure();
    return last ? last[this.target.measure] / last.fer : uselessRate(this.target);
  }

  /** The error rate within a failed period, likewise. */
  #lossOfAFailure(): number {
    const last = this.#lastSure();
    return last ? (last[this.target.measure] * last.periods) / last.failedPeriods : uselessRate(this.target);
  }
}
