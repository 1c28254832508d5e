// Where the limit on counting leaves an interval open, splitting closes it with a prediction or two further down.
import { positionOf } from "../estimate/place.js";
import { heightOf, intervalOf, type Target } from "../estimate/target.js";
import { find } from "../estimate/verdict.js";
import type { CurveRun } from "../run/curve-run.js";
import type { Procedure } from "../schedule/procedure.js";
import { aimAt, type Observation } from "./aim.js";
import { ROUGH } from "./by-prediction.js";
import { ChannelAxis } from "./channel-axis.js";
import { Counter } from "./counter.js";

/** The height that the first is aimed at. Curves steepen, so it mostly lands lower. */
const HEIGHT = -1.5;
const TRIES = 3;

/** The counts that are sure, and the upper ends of the predictions. */
export function observationsOf(curve: CurveRun, target: Target): Observation[] {
  const predicted = (curve.report().predictions ?? []).map((prediction) => ({
    ...{ at: positionOf(prediction), height: heightOf(intervalOf(prediction, target)[1], target) },
    ...{ isSure: true, isPlateau: false },
  }));
  const counted = new Counter(curve, target).observations().filter(({ isSure }) => isSure);
  return [...counted, ...predicted].sort((a, b) => a.at - b.at);
}

export function* closeCounts(curve: CurveRun, target: Target): Procedure {
  const axis = new ChannelAxis(curve.plan);
  for (let tries = 0; tries < TRIES && !find(curve.report(), target).crossing?.late; tries++) {
    const taken = [...curve.points, ...curve.predictions].map(({ plan }) => plan);
    const point = axis.pointNear(aimAt(HEIGHT - tries, observationsOf(curve, target)), taken);
    if (!point) return;
    curve.activity = "predicting, closing the interval";
    yield* curve.addPrediction(point, true).improve({ measures: [target.measure], ends: [1], ...ROUGH });
  }
}
