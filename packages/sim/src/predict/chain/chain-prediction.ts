// Error rates from a channel's chain, for a bounded-distance code whose bits meet the channel as they are.

import type { ErrorChain } from "@polarweave/core";
import { PADDING } from "@polarweave/core/internal";
import { waitsForPeriod } from "../../engine/receivers/table.js";
import { valueAt } from "../../estimate/place.js";
import type { Rates } from "../../estimate/rates.js";
import { REVISIONS } from "../../estimate/revisions.js";
import type { Prediction } from "../../generated/result-types.js";
import type { Blueprint } from "../../link/blueprint.js";
import { concatenationOf, lastCodeOf, outerOf, stagesOf } from "../../link/stages.js";
import type { BuiltChannel } from "../../plan/part-builder.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { bitsPerSymbolOf } from "../../plan/sweep.js";
import { blame } from "../../plugins/blame.js";
import { BatchTotal } from "../../schedule/batch-series.js";
import { finish, type Procedure, type TaskSource } from "../../schedule/procedure.js";
import type { Sums } from "../../schedule/sums.js";
import { cached } from "../cached.js";
import { natureOf } from "../channel-nature.js";
import { dependenceOf } from "../data-dependence.js";
import { blueprintOfOne, inCells, isTransparent } from "../link-pieces.js";
import type { Demand, PredictionContext, PredictionMethod, PredictionRun } from "../method.js";
import { doubtFor } from "../patterns/doubt.js";
import { type ErrorModel, modelOf, rawBerOf } from "./chain-model.js";
import { replaysIn } from "./chain-walk.js";
import { failureHabitsOf } from "./failure-habits.js";
import type { Period } from "./visits.js";
import { type Bounded, type WordPlan, widened } from "./word-rates.js";

/** The work of a walk is in proportion to these. */
const MOST_SLOTS = 2 ** 22;
/** A symbol of the channel is a mask of errors. */
const MOST_SYMBOL_BITS = 16;
/** Drawn words are one task, so they are held to a few seconds. */
const MOST_DRAWN_BITS = 2 ** 26;

/** Why no walk along a link's period can give its error rates, with or without an inner code. */
export function objectionToWalks({ channel, example, heading }: PlannedCurve): string | undefined {
  const cause = heading.link.memory ? `${channel.text} has memory` : "its blocks share the symbols of the channel";
  const [{ code, text }, settings] = [outerOf(example.link), example.link.settings];
  const symbolBits = bitsPerSymbolOf(channel);
  if (!chainOf(channel, example)) return `${cause}, and the channel gives no chain of its errors`;
  if (!Number.isInteger(symbolBits) || symbolBits > MOST_SYMBOL_BITS)
    return `a chain needs symbols of 1 to ${MOST_SYMBOL_BITS} whole bits, and ${channel.text} has ${symbolBits}`;
  if (!heading.link.memory && code.corrects !== undefined && hasStates(channel, example))
    return `the chain of ${channel.text} has several states, but without startPeriod() no state passes from block to block`;
  if (code.corrects === undefined)
    return `${cause}, so the outer code must correct a fixed number of symbols, and ${text} does not`;
  if (settings && waitsForPeriod(settings))
    return "its receiver takes several rounds, so blocks do not fail independently";
  const slots = example.link.channelBitsPerPeriod;
  return slots > MOST_SLOTS ? `its period has ${slots} slots, past the limit of ${MOST_SLOTS}` : undefined;
}

export const chainOf = (channel: BuiltChannel, { place }: PlannedPoint): ErrorChain | undefined =>
  blame(channel.plugin, "setup", () => channel.at(valueAt(place)).chain);

const statefulness = new WeakMap<BuiltChannel, boolean>();

function hasStates(channel: BuiltChannel, point: PlannedPoint): boolean {
  const model = (): ErrorModel => modelOf(chainOf(channel, point) as ErrorChain, bitsPerSymbolOf(channel));
  return cached(statefulness, channel, () => blame(channel.plugin, "setup", model).start.length > 1);
}

/** Also checks the chain. */
export function rawBerAt(channel: BuiltChannel, point: PlannedPoint): number | undefined {
  const [chain, symbolBits] = [chainOf(channel, point), bitsPerSymbolOf(channel)];
  if (!chain || !Number.isInteger(symbolBits) || symbolBits > MOST_SYMBOL_BITS) return undefined;
  return blame(channel.plugin, "setup", () => rawBerOf(modelOf(chain, symbolBits), symbolBits));
}

/** The symbols of the channel, with the bit of a word that each of their slots carries. */
function periodOf({ link }: PlannedPoint, { channel, heading }: PlannedCurve): Period {
  const [{ n }, unitSlots] = [lastCodeOf(link).code, bitsPerSymbolOf(channel)];
  const nature = natureOf(channel, n);
  const carried = stagesOf(link, "interleaver").reduce(
    (before: Int32Array, { layout }) => layout.slots.map((bit) => (bit < 0 ? bit : before[bit])),
    new Int32Array(link.wordsPerPeriod * outerOf(link).code.n).map((_, bit) => bit),
  );
  const order = nature.order?.(n);
  const slots = inCells(carried, n, { cell: unitSlots, order: order && Int32Array.from(order) });
  const kinds = new Int32Array(slots.length / unitSlots);
  if (!nature.isSymmetric)
    for (const [slot, bit] of slots.entries())
      if (bit === PADDING) kinds[Math.floor(slot / unitSlots)] |= 1 << (slot % unitSlots);
  return { slots, unitSlots, ...(kinds.some(Boolean) && { kinds }), isMemoryless: !heading.link.memory };
}

/** The rates of a prediction, from the sums of a walk. */
export function ratesIn(sums: Sums, doubt: number): Pick<Prediction, keyof Rates | "histogram"> {
  const [[fer, ...ferInterval], [ber, ...berInterval]] = [sums.fer, sums.ber].map((rate) =>
    widened(rate as Bounded, doubt),
  );
  return { fer, ber, ferInterval, berInterval, ...(sums.histogram && { histogram: sums.histogram as number[] }) };
}

/** The most that the ends which are asked for are from the estimates, as the logarithm of a ratio. */
export function widthIn(sums: Sums, { measures, ends }: Demand): number {
  const widths = measures.flatMap((measure) => {
    const [rate, ...interval] = sums[measure] as Bounded;
    return ends.map((end) => (rate > 0 ? Math.abs(Math.log(interval[end] / rate)) : Infinity));
  });
  return Math.max(...widths);
}

/** The factor for errors that depend on the data, of which a walk knows only that it is random or padding. */
export function doubtOf(curve: PlannedCurve): number {
  const [dependence, { k, corrects = 0 }] = [dependenceOf(curve), outerOf(curve.example.link).code];
  return dependence ? doubtFor(dependence, k, corrects + 1) : 1;
}

export const mayDraw = (batch: number, { link }: PlannedPoint, { share = 1 }: Demand): boolean =>
  replaysIn(batch) * Math.max(512, outerOf(link).code.n) <= share * MOST_DRAWN_BITS;

class ChainPrediction implements PredictionRun {
  summary?: Prediction;
  source?: TaskSource;
  #latest?: Sums;
  #batch = 0;

  constructor(
    readonly plan: PlannedPoint,
    private readonly curve: PlannedCurve,
    private readonly context: PredictionContext,
  ) {}

  *improve(demand: Demand): Procedure<boolean> {
    const [latest, { plan, curve }, { seed }] = [this.#latest, this, this.context.limits];
    if (
      latest &&
      (latest.replays === 0 || widthIn(latest, demand) <= demand.width || !mayDraw(this.#batch, plan, demand))
    )
      return false;
    const total = new BatchTotal({ blueprint: this.#blueprint(), value: valueAt(plan.place), seed }, this.#batch++);
    this.source = total.upTo(1);
    yield* finish(this.source);
    this.#latest = total.sums;
    const [doubt, replays] = [doubtOf(curve), Number(total.sums.replays)];
    this.summary = {
      ...plan.place,
      ...ratesIn(total.sums, doubt),
      rawBer: rawBerAt(this.curve.channel, plan),
      method: "exact",
      revision: REVISIONS.exact,
      ...(replays === 0 && doubt < 1.001 && { exact: true }),
      ...{ seed, blocks: 0, failedBlocks: 0, replays },
    };
    return true;
  }

  /** All places of a link share one, so that a worker sorts its words only once. */
  #blueprint(): Blueprint {
    const [{ plan, curve }, { shared }] = [this, this.context];
    const key = `chain ${curve.heading.id} ${plan.link === curve.example.link || valueAt(plan.place)}`;
    if (!shared.has(key)) {
      const outer = outerOf(plan.link);
      const options: WordPlan = { period: periodOf(plan, curve), habits: failureHabitsOf(outer) };
      shared.set(key, { ...blueprintOfOne(outer, plan), measurement: { name: "chain", options } });
    }
    return shared.get(key) as Blueprint;
  }
}

export const chainMethod: PredictionMethod = {
  objectionTo(curve) {
    const inner = concatenationOf(curve.example.link)?.inner;
    return objectionToWalks(curve) ?? (inner && !isTransparent(inner.code) ? "it has an inner code" : undefined);
  },
  start: (point, curve, context) => new ChainPrediction(point, curve, context),
};
