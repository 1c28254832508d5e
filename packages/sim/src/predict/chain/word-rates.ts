// From a model of the errors to the error rates of the outer code's words.

import type { Random } from "@polarweave/core";
import type { BoundLink } from "../../engine/bound-link.js";
import { binomialInterval } from "../../estimate/intervals.js";
import { weightedHigh, weightedLow } from "../../estimate/weighted.js";
import { hardLlrFor } from "../../link/hard-llr.js";
import { Replayer } from "../replayer.js";
import type { ErrorModel } from "./chain-model.js";
import { drawFailures, drawIndex } from "./draw.js";
import type { FailureHabits } from "./failure-habits.js";
import { Trellis, type TrellisOptions } from "./trellis.js";
import { type Period, type WordClass, wordClassesOf } from "./visits.js";
import { LEAST_CHANCE, meanOver, type WordErrors, walk } from "./walk.js";

/** A rate, and the ends of its interval. */
export type Bounded = [rate: number, low: number, high: number];

export interface WordRates {
  fer: Bounded;
  ber: Bounded;
  /** Present if every symbol was followed to its end. */
  histogram?: number[];
  /** The words that were drawn and decoded. */
  replays: number;
}

/** How the words of a link lie in its period. */
export interface WordPlan {
  period: Period;
  habits: FailureHabits;
}

/** Allows for the rounding of a walk and of a chain's quadrature. */
const ROUNDING = 1e-5;
/** Bounds all that a walk drops. */
const DROPPED = LEAST_CHANCE * 1e12;

const lastOf = ({ histogram }: WordErrors): number => histogram[histogram.length - 1];

export const widened = ([rate, low, high]: Bounded, factor: number): Bounded => [
  Math.min(1, rate),
  Math.min(1, low / factor),
  Math.min(1, high * factor + DROPPED),
];

export class WordRater {
  readonly classes: WordClass[];
  readonly #corrects: number;
  #replayer?: Replayer;

  /** `link` is that of the outer code alone. */
  constructor(
    private readonly link: BoundLink,
    private readonly plan: WordPlan,
  ) {
    const { symbolBits = 1, corrects = 0 } = link.outer;
    [this.classes, this.#corrects] = [wordClassesOf(plan.period, plan.habits.isMessage, symbolBits), corrects];
    if (!this.#isWhole || plan.habits.miscorrection === undefined)
      this.#replayer = new Replayer(link, hardLlrFor(link.outer));
  }

  get #isWhole(): boolean {
    return this.classes.every(({ isWhole }) => isWhole);
  }

  /** The chance that a word has too many wrong symbols, where one that is cut may count twice. */
  excessOf(model: ErrorModel, options: TrellisOptions): number {
    return lastOf(meanOver(this.classes, this.#walks(new Trellis(model, this.plan.period, options))));
  }

  /** It draws and decodes about `replays` failures if the walk alone cannot tell what they cost. */
  ratesOf(model: ErrorModel, replays: number, random: Random): WordRates & { excess: number } {
    const [{ period, habits }, { k }] = [this.plan, this.link.outer];
    const walks = this.#walks(new Trellis(model, period));
    const mean = meanOver(this.classes, walks);
    const excess = lastOf(mean);
    const [surely, known] = [
      Math.max(0, excess - mean.intact),
      { excess, ...(this.#isWhole && { histogram: mean.histogram }) },
    ];
    if (!this.#replayer || excess === 0) {
      // A wrong codeword costs at most a few times the bits of a plain failure.
      const factor = 1 + ROUNDING + 10 * (habits.miscorrection ?? 0);
      const [fer, ber] = [surely, mean.bitErrors / k].map((rate) => widened([rate, rate, rate], factor));
      return { fer, ber, ...known, replays: 0 };
    }
    const errors = this.#replay(this.#replayer, model, walks, replays, random);
    const failures = errors.filter(Boolean).length;
    const [low, high] = binomialInterval(failures, replays).map((share) => share * excess);
    const least = this.#isWhole && habits.isSystematic && surely <= high ? surely : 0;
    const fer: Bounded = [Math.max(least, (excess * failures) / replays), Math.max(least, low), high];

    const [bits, weight] = [errors.reduce((sum, count) => sum + count, 0) / replays, excess / k];
    const squares = errors.reduce((sum, count) => sum + (count - bits) ** 2, 0);
    const sum = { sum: bits, deviation: Math.sqrt(squares / (replays - 1) / replays) };
    const typical = failures > 0 ? (bits * replays) / failures : k / 2;
    const ber = [bits, weightedLow(sum, typical / replays), weightedHigh(sum, (2 * typical) / replays)];
    return {
      fer: widened(fer, 1 + ROUNDING),
      ber: widened(ber.map((count) => count * weight) as Bounded, 1 + ROUNDING),
      ...known,
      replays,
    };
  }

  #walks(trellis: Trellis): WordErrors[] {
    return this.classes.map((word) => walk(trellis, word, this.#corrects));
  }

  /** The wrong message bits of words that are drawn with too many errors. */
  #replay(
    replayer: Replayer,
    model: ErrorModel,
    walks: readonly WordErrors[],
    replays: number,
    random: Random,
  ): Int32Array {
    const [{ classes }, { period }, { n }] = [this, this.plan, this.link.outer];
    const counts = classes.map(() => 0);
    for (let i = 0; i < replays; i++)
      counts[drawIndex(classes.length, (j) => lastOf(walks[j]) * classes[j].size, random)]++;
    const trellis = new Trellis(model, period, { keepsOutcomes: true });
    const sizes = { corrects: this.#corrects, unitSlots: period.unitSlots };
    const wrongBits = classes.flatMap((word, i) =>
      (counts[i] > 0 ? drawFailures(trellis, word, sizes, counts[i], random) : []).map((slots) =>
        slots.map((slot) => period.slots[slot] - word.word * n).filter((bit) => bit >= 0 && bit < n),
      ),
    );
    return replayer.run(replays, random, (word) => wrongBits[word].forEach(replayer.flip));
  }
}
