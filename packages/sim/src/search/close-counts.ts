// A count bounds an error rate only as far as it bounds the loss of a whole period, which for a long period is little. Where that
// leaves an interval open, splitting closes it with a prediction or two further down.
import { byQuality, positionOf } from "../estimate/place.js";
import { heightOf, intervalOf, type Target } from "../estimate/target.js";
import { find } from "../estimate/verdict.js";
import type { Point } from "../generated/result-types.js";
import type { PredictionContext } from "../predict/method.js";
import { hasLongPeriod } from "../predict/splitting/splitting-prediction.js";
import type { CurveRun } from "../run/curve-run.js";
import { finish, type Procedure } from "../schedule/procedure.js";
import { aimAt, type Observation } from "./aim.js";
import { ROUGH } from "./by-prediction.js";
import { ChannelAxis } from "./channel-axis.js";
import { Counter } from "./counter.js";

/** The height that the first is aimed at. Curves steepen, so it mostly lands lower. */
const HEIGHT = -1.5;
const TRIES = 3;
/** The upper end of a Poisson count is at most about its own root times 2, and this many, more. */
const UNSEEN = 3.7;
/** The count beside a prediction could see this many failed words at the target. */
const WORDS_AT_TARGET = 20;

/** The counts that are sure, and the upper ends of the predictions. */
export function observationsOf(curve: CurveRun, target: Target): Observation[] {
  const predicted = (curve.report().predictions ?? []).map((prediction) => ({
    ...{ at: positionOf(prediction), height: heightOf(intervalOf(prediction, target)[1], target) },
    ...{ isSure: true, isPlateau: false },
  }));
  const counted = new Counter(curve, target).observations().filter(({ isSure }) => isSure);
  return [...counted, ...predicted].sort((a, b) => a.at - b.at);
}

/** The share of its bits that a failed word loses, on the best channel that has shown it. */
function lossOfWord(curve: CurveRun): number {
  const last = curve
    .report()
    .points.toSorted(byQuality)
    .findLast(({ frameErrors }) => frameErrors >= 10);
  return last ? last.ber / last.fer : 0.5;
}

function boundsOf({ frames, frameErrors, fer, ber }: Point, loss: number): PredictionContext["counted"] {
  const unseen = (UNSEEN + 2 * Math.sqrt(frameErrors)) / frames;
  return { fer: fer + unseen, ber: ber + unseen * loss };
}

export function* closeCounts(curve: CurveRun, target: Target): Procedure {
  const axis = new ChannelAxis(curve.plan);
  for (let tries = 0; tries < TRIES && !find(curve.report(), target).crossing?.late; tries++) {
    const taken = [...curve.points, ...curve.predictions].map(({ plan }) => plan);
    const point = axis.pointNear(aimAt(HEIGHT - tries, observationsOf(curve, target)), taken);
    if (!point) return;
    curve.activity = "predicting, closing the interval";
    let counted: PredictionContext["counted"];
    if (hasLongPeriod(point)) {
      const loss = lossOfWord(curve);
      const wanted = Math.ceil((WORDS_AT_TARGET * (target.measure === "ber" ? loss : 1)) / target.rate);
      const run = curve.addPoint(
        point,
        { minErrors: WORDS_AT_TARGET, maxFrames: Math.min(wanted, new Counter(curve, target).cap) },
        true,
      );
      yield* finish(run);
      counted = boundsOf(curve.summaryOf(run) as Point, loss);
      if ((counted?.[target.measure] ?? 0) > target.rate) continue;
    }
    yield* curve
      .addPrediction(point, { isLast: true, counted })
      .improve({ measures: [target.measure], ends: [1], ...ROUGH });
  }
}
