// The work of a prediction from a channel's chain, as a measurement of the outer code alone.

import { createRandom, type ErrorChain } from "@polarweave/core";
import { STREAM_VERSION } from "../../link/batching.js";
import { channelOf } from "../../link/stages.js";
import type { Measurement } from "../../measure/measurement.js";
import { addSums } from "../../schedule/sums.js";
import { modelOf } from "./chain-model.js";
import { type WordPlan, WordRater } from "./word-rates.js";

/** Batch 0 draws this many words, if any are needed, and each later one four times as many as the last. */
export const replaysIn = (batch: number): number => 512 * 4 ** batch;

export const chainWalk: Measurement<WordPlan> = {
  bind(link, plan) {
    const [rater, { unitSlots, kinds }] = [new WordRater(link, plan), plan.period];
    const paddings = new Set(kinds);
    return ({ value, seed, number }, sums) => {
      const model = modelOf(channelOf(link).chainAt(value) as ErrorChain, unitSlots, paddings);
      const random = createRandom(STREAM_VERSION, seed, value, "replay");
      addSums(sums, { ...rater.ratesOf(model, replaysIn(number), random) });
    };
  },
};
