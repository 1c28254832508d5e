import { valueAt } from "../../estimate/place.js";
import { REVISIONS } from "../../estimate/revisions.js";
import type { Prediction } from "../../generated/result-types.js";
import { outerOf } from "../../link/stages.js";
import type { Limits } from "../../options/limits.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { BatchTotal } from "../../schedule/batch-series.js";
import { finish, type Procedure, type TaskSource } from "../../schedule/procedure.js";
import type { Sums } from "../../schedule/sums.js";
import { rawBerAt } from "../chain/chain-prediction.js";
import type { Demand, PredictionContext, PredictionMethod, PredictionRun } from "../method.js";
import { doubtFor } from "./doubt.js";
import { type Effort, moreEffort } from "./effort.js";
import type { Forecast } from "./forecast.js";
import { doubtAboutPatterns, objectionToPatterns } from "./objections.js";
import { PatternSample } from "./pattern-sample.js";
import type { ReplayPlan } from "./replay-plan.js";
import { type SamplePlan, samplePlanFor } from "./sample-plan.js";
import type { Estimate } from "./weigh.js";

const DEFAULT_SAMPLE_BITS = 4e9;
/** Replays are one task, so they are held to a few seconds. */
const MOST_REPLAYED_BITS = 2 ** 28;
/** A sample with this many errors says enough, and a larger one is heavy to send. */
const MOST_ERRORS = 2 ** 20;

function forecastIn(sums: Sums): Forecast {
  const [fer, ber] = [sums.fer, sums.ber].map((flat): Estimate => {
    const [rate, low, high, sampleLow, sampleHigh] = flat as number[];
    return { rate, interval: [low, high], sampleInterval: [sampleLow, sampleHigh] };
  });
  return { fer, ber, replays: Number(sums.replays), errorsToFail: Number(sums.errorsToFail) };
}

/** Samples the error patterns of blocks, and then replays words that are made of them to the outer decoder. */
class PatternPrediction implements PredictionRun {
  summary?: Prediction;
  source?: TaskSource;
  #latest?: { effort: Effort; forecast: Forecast; errors: number; failedBlocks: number };
  readonly #samplePlan: SamplePlan;
  readonly #sample: PatternSample;
  readonly #limits: Limits;

  constructor(
    readonly plan: PlannedPoint,
    private readonly curve: PlannedCurve,
    { limits, shared }: PredictionContext,
  ) {
    [this.#samplePlan, this.#limits] = [samplePlanFor(plan, curve), limits];
    const { key, sampling: blueprint } = this.#samplePlan;
    if (!shared.has(key))
      shared.set(key, new PatternSample({ blueprint, value: valueAt(plan.place), seed: limits.seed }));
    this.#sample = shared.get(key) as PatternSample;
  }

  *improve(demand: Demand): Procedure<boolean> {
    const effort = this.#nextEffort(demand);
    if (effort) yield* this.#predict(effort);
    return effort !== undefined;
  }

  #nextEffort(demand: Demand): Effort | undefined {
    const { n, corrects } = outerOf(this.plan.link).code;
    const { blocks, channelBits } = this.#samplePlan.batch;
    const { maxBlocks = (DEFAULT_SAMPLE_BITS / channelBits) * blocks } = this.#limits;
    const [share, latest] = [demand.share ?? 1, this.#latest];
    if (!latest) return { batches: 1, replays: corrects === undefined ? Math.min(4096, Math.ceil(2 ** 22 / n)) : 256 };
    const filling = (latest.effort.batches * MOST_ERRORS) / latest.errors;
    const most = {
      batches: Math.ceil(Math.min((share * maxBlocks) / blocks, filling)),
      replays: Math.ceil((share * MOST_REPLAYED_BITS) / Math.max(n, 128)),
    };
    return moreEffort(latest, demand, most);
  }

  *#predict(effort: Effort): Procedure {
    const [{ replaying, replayPlan, dependence, batch }, { seed }] = [this.#samplePlan, this.#limits];
    this.source = this.#sample.series.upTo(effort.batches);
    yield* finish(this.source);
    const sample = this.#sample.failedBlocks(effort.batches, batch.byClass);
    const options: ReplayPlan = { ...replayPlan, sample, replays: effort.replays };
    const blueprint = { ...replaying, measurement: { name: "replay", options } };
    const total = new BatchTotal({ blueprint, value: valueAt(this.plan.place), seed });
    this.source = total.upTo(1);
    yield* finish(this.source);

    const [forecast, failedBlocks] = [forecastIn(total.sums), sample.starts.length - 1];
    this.#latest = { effort, forecast, errors: sample.positions.length, failedBlocks };
    const { fer, ber, replays, errorsToFail } = forecast;
    // No more work lessens this, so the effort is judged without it.
    const doubt = dependence ? doubtFor(dependence, outerOf(this.plan.link).code.k, errorsToFail) : 1;
    const [ferInterval, berInterval] = [fer, ber].map(({ interval: [low, high] }): [number, number] => [
      low / doubt,
      Math.min(1, high * doubt),
    ]);
    const rates = { fer: fer.rate, ber: ber.rate, ferInterval, berInterval };
    const rawBer = this.summary?.rawBer ?? rawBerAt(this.curve.channel, this.plan);
    const raw = rawBer !== undefined && { rawBer };
    const work = { seed, blocks: effort.batches * batch.blocks, failedBlocks, replays };
    this.summary = { ...this.plan.place, ...rates, ...raw, method: "patterns", revision: REVISIONS.patterns, ...work };
  }
}

export const patternMethod: PredictionMethod = {
  objectionTo: objectionToPatterns,
  doubtAbout: doubtAboutPatterns,
  start: (point, curve, context) => new PatternPrediction(point, curve, context),
};
