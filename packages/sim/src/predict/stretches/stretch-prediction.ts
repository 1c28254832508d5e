// Error rates with an inner code on a channel with memory: its blocks are sampled in stretches, each with the channel's
// state at both ends, and a walk then joins them into words.

import type { Code, ErrorChain } from "@polarweave/core";
import { valueAt } from "../../estimate/place.js";
import { REVISIONS } from "../../estimate/revisions.js";
import type { Prediction } from "../../generated/result-types.js";
import { periodsPerBatch } from "../../link/batching.js";
import type { Blueprint, PlainStage } from "../../link/blueprint.js";
import { type ConcatenationOf, channelInterleaverOf, concatenationOf, lastCodeOf, outerOf } from "../../link/stages.js";
import type { BuiltStage } from "../../plan/built-link.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { bitsPerSymbolOf } from "../../plan/sweep.js";
import { digest } from "../../plugins/digest.js";
import { BatchSeries, BatchTotal } from "../../schedule/batch-series.js";
import { finish, type Procedure, type TaskSource } from "../../schedule/procedure.js";
import { addSums, type Sums } from "../../schedule/sums.js";
import { sumsAt, type Task } from "../../schedule/task.js";
import { steadyState } from "../chain/chain-model.js";
import { doubtOf, mayDraw, objectionToWalks, ratesIn, rawBerAt, widthIn } from "../chain/chain-prediction.js";
import { failureHabitsOf } from "../chain/failure-habits.js";
import { accepts, natureOf } from "../channel-nature.js";
import { dependenceOf } from "../data-dependence.js";
import { blueprintOfOne, inCells } from "../link-pieces.js";
import {
  type Demand,
  FIRST_BATCH,
  type PredictionContext,
  type PredictionMethod,
  type PredictionRun,
} from "../method.js";
import { SOFT_HANDOVER } from "../patterns/objections.js";
import { chainsForStretches } from "./boundary-states.js";
import { cleanChancesOf, type StretchSample } from "./stretch-model.js";
import { HEAD, type StretchSampling } from "./stretch-sampling.js";
import type { StretchPlan } from "./stretch-walk.js";

const DEFAULT_SAMPLE_BITS = 2e9;
/** A sample is held to this many numbers, and to this many over all the footprints that a walk meets. */
const MOST_NUMBERS = { sent: 2 ** 21, walked: 2 ** 28 };
const MOST_GROWTH = 8;
/** Where errors are rarer than this share of stretches, a noisier channel is sampled if it can stand in. */
const AMPLE_SHARE = 0.3;

/** The batches of one sample, which the links of a run share. */
class Stretches {
  readonly #batches: Sums[] = [];
  readonly series: BatchSeries;

  constructor(task: Pick<Task, "blueprint" | "value" | "seed">) {
    this.series = new BatchSeries({ ...task, first: FIRST_BATCH, keepsApart: true }, (result) => {
      for (let i = 0; i < result.batches; i++) this.#batches.push(sumsAt(result, i));
    });
  }

  sampleOf(batches: number): StretchSample {
    const taken = this.#batches.slice(0, batches);
    const { mended, squares } = taken.reduce((all, { failed: _, ...sums }) => addSums(all, sums), {}) as Record<
      string,
      number[]
    >;
    const lists = taken.map(({ failed }) => failed as number[]);
    const failed = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const list of lists) {
      failed.set(list, at);
      at += list.length;
    }
    return { mended, squares, failed };
  }
}

function failuresIn({ failed }: StretchSample): number {
  let count = 0;
  for (let at = 0; at < failed.length; at += HEAD + failed[at + HEAD - 1]) count++;
  return count;
}

/**
 * A decoder that sees only the positions of the errors does the same with them whatever their chances. So a sample of a
 * noisier channel can stand in, with each stretch weighed by the ratio of its chances in the two chains.
 */
function valueToSample({ channel }: PlannedCurve, inner: Code, sampling: StretchSampling): number {
  const { slots, value } = sampling;
  const canStandIn = inner.corrects !== undefined && slots.every((bit) => bit >= 0);
  const isRareAt = (tried: number): boolean => {
    const [steps] = chainsForStretches([channel.at(tried).chain as ErrorChain], sampling);
    const { erring } = cleanChancesOf(steps, sampling);
    return steadyState(steps).reduce((sum, share, state) => sum + share * erring[state], 0) < AMPLE_SHARE;
  };
  if (!canStandIn || (channel.plugin.parameter === "p" && value === 0)) return value;
  const noisier = (than: number): number => (channel.plugin.parameter === "p" ? Math.min(0.5, 2 * than) : than - 0.25);
  let chosen = value;
  while (noisier(chosen) !== chosen && accepts(channel, noisier(chosen)) && isRareAt(noisier(chosen)))
    chosen = noisier(chosen);
  return chosen;
}

class StretchPrediction implements PredictionRun {
  summary?: Prediction;
  source?: TaskSource;
  #latest?: { batches: number; draws: number; sums: Sums; numbers: number };
  readonly #stretches: Stretches;
  readonly #walkPlan: Omit<StretchPlan, "sample">;
  /** The blocks of one batch. */
  readonly #blocks: number;

  constructor(
    readonly plan: PlannedPoint,
    private readonly curve: PlannedCurve,
    private readonly context: PredictionContext,
  ) {
    const [{ link, place }, { channel }, { shared, limits }] = [plan, curve, context];
    const { inner, interleaver } = concatenationOf(link) as ConcatenationOf<BuiltStage>;
    const [{ n, k }, symbolBits] = [inner.code, bitsPerSymbolOf(channel)];
    const mixer = channelInterleaverOf(link);
    const { outerWords: blocks, slots } = mixer?.own ?? {
      outerWords: 1,
      slots: new Int32Array(n).map((_, bit) => bit),
    };
    const order = natureOf(channel, n).order?.(n);
    const cells = { cell: symbolBits, order: order && Int32Array.from(order) };
    const sampling: StretchSampling = { slots: inCells(slots, n, cells), symbolBits, value: valueAt(place) };
    const sampledAt = valueToSample(curve, inner.code, sampling);
    const alone = blueprintOfOne(inner, plan);
    const between: PlainStage[] = mixer ? [{ kind: "interleaver", role: "channelInterleaver", layout: mixer.own }] : [];
    const blueprint: Blueprint = {
      ...alone,
      stages: alone.stages.toSpliced(1, 0, ...between),
      periodsPerBatch: periodsPerBatch(slots.length, blocks),
      measurement: { name: "stretches", options: sampling },
    };
    const names = [inner, channel].map(({ plugin, identity }) => [plugin.name, identity]);
    const key = JSON.stringify(["stretches", names, mixer && digest(slots), sampling.value]);
    if (!shared.has(key)) shared.set(key, new Stretches({ blueprint, value: sampledAt, seed: limits.seed }));
    [this.#stretches, this.#blocks] = [shared.get(key) as Stretches, blueprint.periodsPerBatch * blocks];
    const period = { slots: interleaver.layout.slots, unitSlots: blocks * k, isMemoryless: false };
    this.#walkPlan = { period, habits: failureHabitsOf(outerOf(link)), sampling, sampledAt };
  }

  *improve(demand: Demand): Procedure<boolean> {
    const effort = this.#nextEffort(demand);
    if (!effort) return false;
    const [{ plan, curve }, { seed }] = [this, this.context.limits];
    this.source = this.#stretches.series.upTo(effort.batches);
    yield* finish(this.source);
    const sample = this.#stretches.sampleOf(effort.batches);
    const options: StretchPlan = { ...this.#walkPlan, sample };
    const blueprint = { ...blueprintOfOne(outerOf(plan.link), plan), measurement: { name: "stretchWalk", options } };
    const total = new BatchTotal({ blueprint, value: valueAt(plan.place), seed }, effort.draws);
    this.source = total.upTo(1);
    yield* finish(this.source);
    this.#latest = { ...effort, sums: total.sums, numbers: sample.failed.length };
    this.summary = {
      ...plan.place,
      ...ratesIn(total.sums, doubtOf(curve) * this.#doubtOfPadding()),
      rawBer: rawBerAt(curve.channel, plan),
      method: "patterns",
      revision: REVISIONS.patterns,
      ...{
        seed,
        blocks: effort.batches * this.#blocks,
        failedBlocks: failuresIn(sample),
        replays: Number(total.sums.replays),
      },
    };
    return true;
  }

  /** The sampled blocks carry random bits. Where errors depend on the data, they may shun or seek the padding. */
  #doubtOfPadding(): number {
    const { slots } = this.#walkPlan.period;
    const share = slots.reduce((count, bit) => count + Number(bit < 0), 0) / slots.length;
    return dependenceOf(this.curve) ? (1 + share) ** (1 + (outerOf(this.plan.link).code.corrects ?? 0)) : 1;
  }

  #nextEffort(demand: Demand): { batches: number; draws: number } | undefined {
    if (!this.#latest) return { batches: 1, draws: 0 };
    const { batches, draws, sums, numbers } = this.#latest;
    const [width, ofSample] = [widthIn(sums, demand), widthIn({ fer: sums.sampledFer, ber: sums.sampledBer }, demand)];
    if (width <= demand.width) return undefined;
    const { maxBlocks = DEFAULT_SAMPLE_BITS / lastCodeOf(this.plan.link).code.n } = this.context.limits;
    const room = Math.min(MOST_NUMBERS.sent, MOST_NUMBERS.walked / Number(sums.footprints)) / numbers;
    const most = Math.ceil(Math.min(((demand.share ?? 1) * maxBlocks) / this.#blocks, batches * room));
    const samples = most >= 1.5 * batches && ofSample > demand.width / 2;
    const redraws =
      Number(sums.replays) > 0 && width - ofSample > demand.width / 2 && mayDraw(draws + 1, this.plan, demand);
    if (!samples && !redraws) return undefined;
    const growth = Math.min(MOST_GROWTH, 2 ** Math.max(1, Math.ceil(2 * Math.log2(width / demand.width))));
    return { batches: samples ? Math.min(most, batches * growth) : batches, draws: draws + Number(redraws) };
  }
}

/** Whether the blocks of a link fail together, through the channel's memory or by sharing its symbols. */
export const isMixed = ({ heading, example }: PlannedCurve): boolean =>
  Boolean(heading.link.memory || channelInterleaverOf(example.link));

export const stretchMethod: PredictionMethod = {
  objectionTo(curve) {
    const [{ settings }, objection] = [curve.example.link, objectionToWalks(curve)];
    if (!isMixed(curve) || !settings) return objection ?? "its blocks fail independently";
    return objection ?? (settings.handover === "soft" ? SOFT_HANDOVER : undefined);
  },
  start: (point, curve, context) => new StretchPrediction(point, curve, context),
};
