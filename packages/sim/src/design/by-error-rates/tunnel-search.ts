// A search for the information set of the inner code of a turbo receiver. Whole periods are too dear to simulate for every
// candidate. So it swaps indices to widen the EXIT tunnel, and makes the channel worse as fast as the tunnel allows.
// A set that would raise the floor is marked down.
import { createRandom, InputError, type Random } from "@polarweave/core";
import { LANES } from "@polarweave/core/internal";
import { receiverKindOf } from "../../engine/receivers/table.js";
import { deviationFor } from "../../estimate/information.js";
import { probabilityAt } from "../../estimate/place.js";
import type { Blueprint } from "../../link/blueprint.js";
import { channelOf, concatenationOf, lastCodeOf, outerOf } from "../../link/stages.js";
import { payloadPerSymbol } from "../../plan/sweep.js";
import { isLinear } from "../../plan/systematic.js";
import { totalOf } from "../../schedule/batch-series.js";
import { type Procedure, together } from "../../schedule/procedure.js";
import type { DesignTask } from "../designer.js";
import { planOf, sizesOf } from "../specs.js";
import { allowedHold, calibrated, cliffWidthOf, type FloorModel } from "./floor-model.js";
import type { InformationSets } from "./information-sets.js";
import { neededInformation, PRIORS } from "./outer-curve.js";
import type { RateSearch, Standing } from "./space.js";
import type { InnerCurvePlan } from "./transfer-curves.js";

const [CANDIDATES, FINALISTS] = [16, 2];
/** The message bits that at first measure a candidate, and then a finalist. */
const [HEAT_BITS, FINAL_BITS] = [2 ** 12, 2 ** 15];
/** Gaps that are within this much of the narrowest matter too, since a finite period strays. In bits. */
const SOFTNESS = 0.012;
/** The channel moves by this many dB for a gap of one bit. */
const DECIBELS_PER_BIT = 3;
/** What a neper of hold costs, in bits of gap. It rises while the hold is past what the floor allows, and else falls. */
const PRICE = { first: 0.05, least: 0.005, most: 0.4, gain: 0.1 };
const LONGEST_STEP = 0.25;
/** When an epoch of so many generations gains less than so many dB, noise hides what is left, so the samples double. */
const [EPOCH, LEAST_GAIN, MOST_DOUBLINGS] = [80, 0.02, 2];
/** The floor is learnt in the first epochs, which is a loss that says nothing of noise. */
const LEARNING_EPOCHS = 3;
/** An index is drawn as the most promising of up to so many. */
const DRAWS = 6;
const BATCHES_OF_EPOCH = 2 ** 20;

const within = (least: number, value: number, most: number): number => Math.max(least, Math.min(most, value));

interface State extends Standing<number[]> {
  needed: number[];
  floor: FloorModel;
  price: number;
  /** For each index, what changing its side has lately gained. */
  promise: number[];
  /** The sums over this epoch of the position and of the best's hold, and the mean position in the last. */
  positions: number;
  holds: number;
  lastMean?: number;
  doublings: number;
}

interface Score {
  /** A soft minimum of the gaps of the tunnel, and the same less what the floor costs. */
  gap: number;
  merit: number;
  /** How firmly a misled bit stays wrong. */
  hold: number;
}

/** A channel with memory makes blocks fail together, of which a tunnel knows nothing. */
export function fitsTunnel({ curve: { example, heading } }: DesignTask, { role }: InformationSets): boolean {
  const settings = concatenationOf(example.link)?.settings;
  const isTurbo = settings !== undefined && receiverKindOf(settings).passes === "LLRs" && settings.rounds > 2;
  return isTurbo && role === "inner" && !heading.link.memory && isLinear(outerOf(example.link));
}

export class TunnelSearch implements RateSearch<number[], State> {
  readonly #deviations = PRIORS.map(deviationFor);

  constructor(
    private readonly task: DesignTask,
    private readonly sets: InformationSets,
  ) {}

  *begin(standing: Standing<number[]>): Procedure<State> {
    const [needed, promise] = [yield* neededInformation(this.task), this.sets.indices.map(() => 0)];
    return {
      ...standing,
      needed,
      promise,
      price: PRICE.first,
      floor: { errors: 0, exposure: 0 },
      positions: 0,
      holds: 0,
      doublings: 0,
    };
  }

  describe({ position }: State): string {
    const { channel, example } = this.task.curve;
    if (channel.plugin.parameter === "p") return `the tunnel opens at p = ${probabilityAt(position).toPrecision(3)}`;
    return `the tunnel opens at Eb/N0 = ${(position - 10 * Math.log10(payloadPerSymbol(example.link))).toFixed(2)} dB`;
  }

  *advance(state: State): Procedure<State> {
    const [{ generation, history }, promise] = [state, [...state.promise]];
    const [best, random] = [history.at(-1) ?? this.sets.given, createRandom("tunnel", this.task.seed, generation)];
    const swaps = Array.from({ length: CANDIDATES }, () => this.#swapOf(best, promise, random));
    const field = swaps.map(([out, into]) => [...best.filter((index) => index !== out), into].sort((a, b) => a - b));
    const [kept, ...merits] = (yield* this.#scoresOf([best, ...field], state, HEAT_BITS, 2 * generation)).map(
      ({ merit }) => merit,
    );
    for (const [i, swap] of swaps.entries())
      for (const index of swap) promise[index] += (Math.max(-SOFTNESS, merits[i] - kept) - promise[index]) / 4;

    const leaders = [...field.keys()].sort((a, b) => merits[b] - merits[a]).slice(0, FINALISTS);
    const finalists = [best, ...leaders.map((i) => field[i])];
    const finals = yield* this.#scoresOf(finalists, state, FINAL_BITS, 2 * generation + 1);
    const winner = finals.reduce((most, { merit }, i) => (merit > finals[most].merit ? i : most), 0);
    for (const index of swaps[leaders[winner - 1]] ?? []) promise[index] = -SOFTNESS / 2;
    const position = state.position - within(-LONGEST_STEP, DECIBELS_PER_BIT * finals[0].gap, LONGEST_STEP);
    const excess = Math.max(0.5, finals[0].hold / allowedHold(state.floor, this.task));
    const price =
      generation < EPOCH ? state.price : within(PRICE.least, state.price * excess ** PRICE.gain, PRICE.most);
    const next = {
      ...{ ...state, generation: generation + 1, tries: state.tries + CANDIDATES, promise, position, price },
      ...{ positions: state.positions + position, holds: state.holds + finals[0].hold },
      // It keeps the last of each epoch.
      history: [...(generation % EPOCH === 0 ? history : history.slice(0, -1)), finalists[winner]],
    };
    return next.generation % EPOCH === 0 ? yield* this.#endEpoch(next, finals[0]) : next;
  }

  *#endEpoch(state: State, { hold }: Score): Procedure<State> {
    const [{ task }, epoch, mean] = [this, state.generation / EPOCH, state.positions / EPOCH];
    const curve = planOf(task, this.sets.write(state.history[state.history.length - 1]));
    const point = curve.pointAt(this.#valueAt(state.position + cliffWidthOf(curve.example)));
    const floor = yield* calibrated(
      state.floor,
      task,
      point,
      (hold + state.holds / EPOCH) / 2,
      epoch * BATCHES_OF_EPOCH,
    );
    const hasStalled = epoch > LEARNING_EPOCHS && (state.lastMean ?? Infinity) - mean < LEAST_GAIN;
    const isLast = state.doublings === MOST_DOUBLINGS;
    const doublings = state.doublings + Number(hasStalled && !isLast);
    return { ...state, floor, positions: 0, holds: 0, lastMean: mean, doublings, isStale: hasStalled && isLast };
  }

  /** An index to freeze, and one to take its place. */
  #swapOf(set: number[], promise: number[], random: Random): number[] {
    const members = new Set(set);
    return [set, this.sets.indices.filter((index) => !members.has(index))].map((side) => {
      const drawn = Array.from({ length: 1 + random.below(DRAWS) }, () => side[random.below(side.length)]);
      return drawn.reduce((a, b) => (promise[b] > promise[a] ? b : a));
    });
  }

  #valueAt(position: number): number {
    return this.task.curve.channel.plugin.parameter === "p" ? probabilityAt(Math.max(position, 0)) : position;
  }

  /** All meet the same noise, which `number` chooses. */
  #scoresOf(sets: number[][], state: State, bits: number, number: number): Procedure<Score[]> {
    const [{ task }, value] = [this, this.#valueAt(state.position)];
    const { block } = sizesOf(task.curve);
    const tiles = Math.ceil((bits * 2 ** state.doublings) / block / LANES);
    function* scoreOf(blueprint: Blueprint | undefined): Procedure<Score> {
      if (!blueprint) return { gap: -1, merit: -1, hold: 1 };
      const sums = yield* totalOf({ blueprint, value, seed: task.seed }, 1, number);
      const gaps = (sums.doubts as number[]).map((doubt, i) => 1 - doubt / (tiles * LANES * block) - state.needed[i]);
      const hold = Number(sums.hold);
      const gap = -SOFTNESS * Math.log(gaps.reduce((sum, other) => sum + Math.exp(-other / SOFTNESS), 0));
      return { gap, merit: gap - state.price * Math.log(hold), hold };
    }
    return together(sets.map((set) => scoreOf(this.#blueprintOf(set, tiles))));
  }

  /** Nothing if the code cannot have this set. */
  #blueprintOf(informationSet: number[], tiles: number): Blueprint | undefined {
    const { builder, curve, spec } = this.task;
    const { blueprint } = curve.example;
    const { damping = 1, steps: rule } = blueprint.settings ?? {};
    const options: InnerCurvePlan = { informationSet, tiles, damping, rule, deviations: this.#deviations };
    try {
      const part = builder.codePart(this.sets.write(informationSet).link.inner as string, spec.directory);
      const stages = [{ ...lastCodeOf(blueprint), ...part, role: "outer" as const }, channelOf(blueprint)];
      return {
        stages,
        plugins: blueprint.plugins,
        periodsPerBatch: LANES,
        measurement: { name: "innerCurve", options },
      };
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
