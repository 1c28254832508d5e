// All that a comparison does for one link, in order.

import { reachOf } from "../estimate/crossing.js";
import { byQuality, nameOfPlace, valueAt } from "../estimate/place.js";
import type { Rates } from "../estimate/rates.js";
import { isCurrent } from "../estimate/revisions.js";
import { nameOfTarget } from "../estimate/target.js";
import { find, findInCounts } from "../estimate/verdict.js";
import type { Place, Prediction } from "../generated/result-types.js";
import type { PlannedPoint } from "../plan/plan.js";
import { type Demand, meet } from "../predict/method.js";
import { hasLongPeriod } from "../predict/splitting/splitting-prediction.js";
import { doubtAbout, methodNameFor, objectionTo } from "../predict/table.js";
import type { CurveRun } from "../run/curve-run.js";
import { finish, type Procedure, together } from "../schedule/procedure.js";
import type { Goal, Outcome } from "./bracket.js";
import { placeByCounting, sketch } from "./by-counting.js";
import { placeByPrediction, ROUGH } from "./by-prediction.js";
import { closeCounts } from "./close-counts.js";
import { Counter } from "./counter.js";
import { shortfallMessage } from "./messages.js";

/** A prediction at a place of a sweep is within this factor either side. */
const FACTOR = 1.5;
/** A height, of about two and a half decades. */
const NEAR = 6;
/** In dB either side. One prediction places a steep curve better than this, and a flat one needs a search. */
const WIDE = 0.3;

const isSharp = (prediction: Prediction): boolean =>
  (["fer", "ber"] as const).every((measure) => {
    const [rate, [low, high]] = [prediction[measure], prediction[`${measure}Interval`]];
    return high <= rate * FACTOR && low * FACTOR >= rate;
  });

function* predictAt(curve: CurveRun, point: PlannedPoint): Procedure {
  const run = curve.addPrediction(point);
  run.summary = curve.storedPredictions.find((old) => valueAt(old) === valueAt(point.place) && isSharp(old));
  if (!run.summary) yield* meet(run, { measures: ["fer", "ber"], ends: [0, 1], width: Math.log(FACTOR) });
}

/** The assumptions of a prediction can fail in ways that only a count shows. A better channel has no higher rate. */
function crossCheck(curve: CurveRun): void {
  const { points, predictions = [] } = curve.report();
  // A count's own interval misses the truth once in twenty, so it is given twice the room on a logarithmic scale.
  const roomy = (point: Place & Rates): Place & Rates => {
    const around = (rate: number, ends: readonly number[]): [number, number] =>
      ends.map((end) => (rate > 0 ? end ** 2 / rate : 2 * end)) as [number, number];
    return {
      ...point,
      ferInterval: around(point.fer, point.ferInterval),
      berInterval: around(point.ber, point.berInterval),
    };
  };
  const isAbove = (better: Place & Rates, worse: Place & Rates): boolean =>
    byQuality(better, worse) >= 0 &&
    (better.ferInterval[0] > worse.ferInterval[1] || better.berInterval[0] > worse.berInterval[1]);
  // Above p = 1/2 a channel may get better again, so there only one place is compared with itself.
  const canCompare = (a: Place, b: Place): boolean => a.p === b.p || Math.max(a.p ?? 0, b.p ?? 0) <= 0.5;
  const clash = points
    .map(roomy)
    .find((point) =>
      predictions.some((other) => canCompare(point, other) && (isAbove(point, other) || isAbove(other, point))),
    );
  if (clash) curve.notify(`the prediction disagrees with the count at ${nameOfPlace(clash)}. Trust the count.`);
}

/** Makes the stored predictions again whose method has been corrected since. */
function* renew(curve: CurveRun): Procedure {
  const made = new Set(curve.predictions.map(({ plan }) => valueAt(plan.place)));
  const outdated = curve.stored.flatMap(({ predictions = [] }) => predictions).filter((old) => !isCurrent(old));
  const values = [...new Set(outdated.map(valueAt))].filter((value) => !made.has(value));
  const demand: Demand = { measures: ["fer"], ends: [0], ...ROUGH };
  yield* together(values.map((value) => meet(curve.addPrediction(curve.plan.pointAt(value)), demand)));
}

/** Takes over the predictions of a finished search for the same thing, which would only be made again. */
function recall(curve: CurveRun, { target, precision }: Goal): void {
  const [old] = curve.stored.filter(
    ({ search }) => search?.outcome === "precise" && search.target === target.rate && search.precision <= precision,
  );
  const made = new Set(curve.predictions.map(({ plan }) => valueAt(plan.place)));
  const usable = curve.storedPredictions;
  for (const prediction of old?.predictions ?? []) {
    if (usable.includes(prediction) && !made.has(valueAt(prediction)))
      curve.addPrediction(curve.plan.pointAt(valueAt(prediction))).summary = prediction;
  }
}

/** Marks a curve as searched while `procedure` runs, and records how that ended. */
export function* searching(
  curve: CurveRun,
  { target, precision }: Goal,
  procedure: Procedure<Outcome>,
): Procedure<Outcome> {
  curve.search = { target: target.rate, precision };
  const outcome = yield* procedure;
  const ending =
    outcome === "range" || outcome === "points" ? { outcome: "limit" as const, cause: outcome } : { outcome };
  [curve.search, curve.activity] = [{ ...curve.search, ...ending }, undefined];
  return outcome;
}

/** Prediction goes first, and simulation finishes what that leaves too wide, if it can. */
function* placeByBoth(curve: CurveRun, goal: Goal): Procedure<Outcome> {
  recall(curve, goal);
  yield* sketch(curve, goal.target);
  const outcome = yield* placeByPrediction(curve, goal);
  if (outcome !== "limit" || !new Counter(curve, goal.target).canReach) return outcome;
  return yield* placeByCounting(curve, goal);
}

/** Splitting finishes what counting leaves open at the limit on work, if the counts have come near the target. */
function* placeByCounts(curve: CurveRun, goal: Goal): Procedure<Outcome> {
  const [outcome, { target, precision }] = [yield* placeByCounting(curve, goal), goal];
  if (outcome !== "limit" || methodNameFor(curve.plan) !== "splitting" || hasLongPeriod(curve.plan.example))
    return outcome;
  const isNear = new Counter(curve, target).observations().some(({ isSure, height }) => isSure && height < NEAR);
  if (!isNear || findInCounts(curve.report(), target).crossing?.late) return outcome;
  yield* closeCounts(curve, target);
  const reach = reachOf(find(curve.report(), target).crossing);
  if (reach <= precision) return "precise";
  return reach > WIDE && reach < Infinity ? yield* placeByPrediction(curve, { ...goal, isTerse: true }) : outcome;
}

function adviceFor(curve: CurveRun, predicts: boolean): string {
  if (predicts) return "--max-blocks allows a larger sample, though some links cannot be predicted sharply.";
  return `--max-frames raises it${objectionTo(curve.plan) ? "" : ", and --predict goes further"}.`;
}

/** Whether a search turns to splitting unasked. If nothing can reach the target, it says so before any work. */
function needsSplitting(curve: CurveRun, { target }: Goal): boolean {
  if (new Counter(curve, target).canEverReach) return false;
  const [beyond, objection] = [`Counting cannot reach ${nameOfTarget(target)}`, objectionTo(curve.plan)];
  if (objection) curve.notify(`${beyond}, and it cannot be predicted: ${objection}. Its curve is only sketched.`);
  if (methodNameFor(curve.plan) !== "splitting") return false;
  curve.notify(`${beyond}, so it is predicted.`);
  return true;
}

/** `goal` is given if the link is to be searched. */
export function* procedureOf(curve: CurveRun, isAsked: boolean, goal?: Goal): Procedure {
  const { points } = curve.plan;
  const predicts = isAsked || (goal !== undefined && needsSplitting(curve, goal));
  const doubt = predicts && doubtAbout(curve.plan);
  if (doubt) curve.notify(doubt);
  if (isAsked && points.length > 0)
    curve.activity = `predicting at ${points.length > 1 ? `${points.length} places` : nameOfPlace(points[0].place)}`;
  yield* together([finish(curve.sweep), ...(isAsked ? points.map((point) => predictAt(curve, point)) : [])]);
  curve.activity = undefined;
  if (goal) {
    const outcome = yield* searching(curve, goal, predicts ? placeByBoth(curve, goal) : placeByCounts(curve, goal));
    const shortfall = outcome !== "precise" && shortfallMessage(outcome, goal, adviceFor(curve, predicts));
    if (shortfall) curve.notify(shortfall);
  }
  if (predicts) yield* renew(curve);
  if (curve.predictions.length > 0) crossCheck(curve);
}
