import type { Blueprint } from "../link/blueprint.js";
import type { Forecast } from "../prediction/forecast.js";
import { valueAt } from "../results/point.js";
import { REVISIONS } from "../results/predictions.js";
import type { Prediction } from "../results/types.js";
import { type Demand, type Effort, moreEffort } from "./effort.js";
import { type Assignment, type Course, finish, type Job } from "./job.js";
import type { Limits } from "./limits.js";
import { PatternSample } from "./pattern-sample.js";
import type { PlannedCurve, PlannedPoint } from "./plan.js";
import { type Recipe, recipeFor } from "./recipe.js";

const DEFAULT_SAMPLE_BITS = 4e9;
/** Replays are one task, so they are held to a few seconds. */
const MOST_REPLAYED_BITS = 2 ** 28;
/** A sample with this many errors says enough, and a larger one is heavy to send. */
const MOST_ERRORS = 2 ** 20;

/** One round of replays, which is a single task. */
class ReplayJob implements Job {
  forecast?: Forecast;
  secondsAssigned = 0;

  constructor(private readonly task: Assignment["task"]) {}

  get isOpen(): boolean {
    return !this.forecast;
  }

  assign(): Assignment | undefined {
    if (this.secondsAssigned > 0) return undefined;
    this.secondsAssigned = 1;
    const complete: Assignment["complete"] = ({ forecast }) => {
      this.forecast = forecast;
    };
    return { task: this.task, complete };
  }
}

/** The prediction at one place. It is made again with more effort until it is sharp enough. */
export class PredictionRun {
  summary?: Prediction;
  /** The latest. */
  job?: Job;
  #latest?: { effort: Effort; forecast: Forecast; errors: number; failedBlocks: number };
  readonly #recipe: Recipe;
  readonly #sample: PatternSample;

  constructor(
    readonly plan: PlannedPoint,
    curve: PlannedCurve,
    private readonly limits: Limits,
    samples: Map<string, PatternSample>,
  ) {
    this.#recipe = recipeFor(plan, curve);
    const { key, sampling } = this.#recipe;
    this.#sample =
      samples.get(key) ?? new PatternSample({ blueprint: sampling, value: valueAt(plan.place), seed: limits.seed });
    samples.set(key, this.#sample);
  }

  /** Takes one step toward a demand. Returns false if it is met, or if no more work is allowed. */
  *improve(demand: Demand): Course<boolean> {
    const effort = this.#nextEffort(demand);
    if (effort) yield* this.#predict(effort);
    return effort !== undefined;
  }

  *meet(demand: Demand): Course {
    while (yield* this.improve(demand));
  }

  #nextEffort(demand: Demand): Effort | undefined {
    const { n, corrects } = this.plan.link.outer.code;
    const { blocks, channelBits } = this.#recipe.batch;
    const { maxBlocks = (DEFAULT_SAMPLE_BITS / channelBits) * blocks } = this.limits;
    const [share, latest] = [demand.share ?? 1, this.#latest];
    if (!latest) return { batches: 1, replays: corrects === undefined ? Math.min(4096, Math.ceil(2 ** 22 / n)) : 256 };
    const filling = (latest.effort.batches * MOST_ERRORS) / latest.errors;
    const most = {
      batches: Math.ceil(Math.min((share * maxBlocks) / blocks, filling)),
      replays: Math.ceil((share * MOST_REPLAYED_BITS) / Math.max(n, 128)),
    };
    return moreEffort(latest, demand, most);
  }

  *#predict(effort: Effort): Course {
    const [{ replaying, study, batch }, { seed }] = [this.#recipe, this.limits];
    this.job = this.#sample.upTo(effort.batches);
    yield* finish(this.job);
    const library = this.#sample.library(effort.batches, batch.byClass);
    const blueprint: Blueprint = {
      ...replaying,
      study: { kind: "replay", ...study, library, replays: effort.replays },
    };
    const job = new ReplayJob({
      blueprint,
      value: valueAt(this.plan.place),
      seed,
      first: 0,
      stride: 1,
      count: 1,
      enoughFailures: 0,
    });
    this.job = job;
    yield* finish(job);
    const { fer, ber, replays, doubt } = job.forecast as Forecast;
    const failedBlocks = library.starts.length - 1;
    this.#latest = { effort, forecast: { fer, ber, replays, doubt }, errors: library.positions.length, failedBlocks };
    const [ferInterval, berInterval] = [fer, ber].map(({ interval: [low, high] }): [number, number] => [
      low / doubt,
      Math.min(1, high * doubt),
    ]);
    const rates = { fer: fer.rate, ber: ber.rate, ferInterval, berInterval };
    const work = { seed, blocks: effort.batches * batch.blocks, failedBlocks, replays };
    this.summary = { ...this.plan.place, ...rates, method: "patterns", revision: REVISIONS.patterns, ...work };
  }
}
