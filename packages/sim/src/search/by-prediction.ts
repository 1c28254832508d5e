// Places a curve by prediction: down its waterfall, and then with one place on either side of the target. Each of the
// two is sharpened on the side that faces the target, until the crossing is caught between them.

import { reachOf } from "../estimate/crossing.js";
import { byQuality, positionOf } from "../estimate/place.js";
import { heightOf, intervalOf, type Target } from "../estimate/target.js";
import { findInPredictions } from "../estimate/verdict.js";
import { type Demand, meet, type PredictionRun } from "../predict/method.js";
import type { CurveRun } from "../run/curve-run.js";
import { type Procedure, together } from "../schedule/procedure.js";
import { aimAt, type Observation } from "./aim.js";
import { bracketTarget, type Estimator, type Goal, levelsOf, type Outcome } from "./bracket.js";
import { type Aim, ChannelAxis } from "./channel-axis.js";
import { narrowing } from "./messages.js";

/** A look on the way down is within this factor, or stops at this share of the cap on work. */
export const ROUGH = { width: Math.log(3), share: 1 / 16 };
/** In units of the precision: how far from the estimate the two places lie, and how far that may drift. */
const [OFFSET, DRIFT] = [0.75, 0.3];
const MOST_ROUNDS = 30;
/** An interval that is open on the good side gets this many more places, at most so many dB beyond the estimate. */
const CLOSING = { tries: 3, decibels: 2 };

class Predictor implements Estimator {
  readonly axis: ChannelAxis;

  constructor(
    private readonly curve: CurveRun,
    private readonly target: Target,
    readonly share = 1,
  ) {
    this.axis = new ChannelAxis(curve.plan);
  }

  /** Of the estimates, or of the upper ends. */
  observations(ofUpperEnds = false): Observation[] {
    const { target } = this;
    return (this.curve.report().predictions ?? []).toSorted(byQuality).map((prediction) => {
      const [rate, [, high]] = [prediction[target.measure], intervalOf(prediction, target)];
      const height = heightOf(ofUpperEnds ? high : rate || Math.min(high, target.rate) / 100, target);
      return { at: positionOf(prediction), height, isSure: ofUpperEnds || rate > 0, isPlateau: prediction.fer > 0.3 };
    });
  }

  *look(aim: Aim): Procedure<"end" | undefined> {
    const run = this.add(aim);
    if (!run) return "end";
    yield* meet(run, { measures: [this.target.measure], ends: [0], ...ROUGH });
    return undefined;
  }

  /** Takes one step toward this width at one end. Returns false if there was none to take. */
  *sharpen(run: PredictionRun, end: 0 | 1, width: number): Procedure<boolean> {
    const measures = [this.target.measure];
    if (run.summary) return yield* run.improve({ measures, ends: [end], width, share: this.share });
    yield* meet(run, { measures, ends: [0], ...ROUGH });
    return true;
  }

  add(aim: Aim): PredictionRun | undefined {
    const point = this.axis.pointNear(
      aim,
      this.curve.predictions.map(({ plan }) => plan),
    );
    return point && this.curve.addPrediction(point);
  }

  /** The prediction within the aim that has had the most work, or else a new one. */
  near(aim: Aim): PredictionRun | undefined {
    const within = this.curve.predictions.filter(
      ({ plan }) => Math.abs(positionOf(plan.place) - aim.at) <= aim.tolerance,
    );
    return within.sort((a, b) => (b.summary?.blocks ?? 0) - (a.summary?.blocks ?? 0))[0] ?? this.add(aim);
  }
}

/** The fall in height a dB around a position, between observations that are well apart. */
function slopeAround(at: number, observations: readonly Observation[]): number {
  const sure = observations.filter(({ isSure }) => isSure);
  const from = sure.findLast((observation) => observation.at < at && observation.height > 1.5) ?? sure[0];
  const to = sure.find((observation) => observation.at > at && observation.height < -1.5) ?? { at, height: 0 };
  return Math.max(0.1, (from.height - to.height) / (to.at - from.at) || 0);
}

/** Goes on to where the upper ends pass the target, if they do so nearby. */
function* closeInterval(predictor: Predictor, estimate: number, { target }: Goal, isOpen: () => boolean): Procedure {
  for (let tries = 0; tries < CLOSING.tries && isOpen(); tries++) {
    const aim = aimAt(-1 - 2 * tries, predictor.observations(true));
    const run = aim.at - estimate <= CLOSING.decibels ? predictor.add(aim) : undefined;
    if (!run) return;
    const demand: Demand = { measures: [target.measure], ends: [1], width: 1, share: predictor.share };
    while (isOpen() && (yield* run.improve(demand)));
  }
}

export function* placeByPrediction(curve: CurveRun, goal: Goal): Procedure<Outcome> {
  const { target, precision, isTerse = curve.plan.points.length > 0 } = goal;
  const predictor = new Predictor(curve, target, goal.share);
  const crossing = (): ReturnType<typeof findInPredictions>["crossing"] =>
    findInPredictions(curve.report(), target).crossing;
  if (reachOf(crossing()) <= precision) return "precise";

  curve.activity = "predicting the waterfall";
  const stop = yield* bracketTarget(predictor, isTerse ? [0] : levelsOf(target, 0), goal.start);
  if (stop) return stop;

  let [estimate, strictness] = [0, 0.6];
  for (let round = 0; round < MOST_ROUNDS && strictness > 0.1; round++) {
    curve.activity = `predicting, ${narrowing(reachOf(crossing()), precision)}`;
    estimate = crossing()?.at ?? aimAt(0, predictor.observations()).at;
    const width = strictness * precision * slopeAround(estimate, predictor.observations());
    const steps = ([0, 1] as const).flatMap((end) => {
      const at = estimate + (2 * end - 1) * OFFSET * precision;
      const run = predictor.near({ at, tolerance: DRIFT * precision });
      return run ? [predictor.sharpen(run, end, width)] : [];
    });
    const hasMoved = (yield* together(steps)).some(Boolean);
    if (reachOf(crossing()) <= precision) return "precise";
    if (!hasMoved) strictness *= 0.7;
  }
  curve.activity = "predicting, closing the interval";
  yield* closeInterval(predictor, estimate, goal, () => !crossing()?.late);
  return "limit";
}
