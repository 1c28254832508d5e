// The second step of a prediction from stretches, as a measurement of the outer code alone.

import { createRandom, type ErrorChain } from "@polarweave/core";
import { STREAM_VERSION } from "../../link/batching.js";
import { channelOf } from "../../link/stages.js";
import type { Measurement } from "../../measure/measurement.js";
import { addSums } from "../../schedule/sums.js";
import { replaysIn } from "../chain/chain-walk.js";
import { type Bounded, type WordPlan, WordRater } from "../chain/word-rates.js";
import { chainsForStretches } from "./boundary-states.js";
import { atEnd, type StretchSample, stretchModelOf } from "./stretch-model.js";
import type { StretchSampling } from "./stretch-sampling.js";

export interface StretchPlan extends WordPlan {
  sampling: StretchSampling;
  /** The value of the channel at which the sample was taken. */
  sampledAt: number;
  sample: StretchSample;
}

/** Its `sampled` are the rate of words with too many errors and the ends that only a larger sample can narrow. */
export const stretchWalk: Measurement<StretchPlan> = {
  isOneBatch: true,
  bind(link, plan) {
    const [rater, { sampling, sampledAt, sample }] = [new WordRater(link, plan), plan];
    return ({ value, seed, number }, sums) => {
      const chains = [...new Set([value, sampledAt])].map((at) => channelOf(link).chainAt(at) as ErrorChain);
      const model = stretchModelOf(chainsForStretches(chains, sampling.symbolBits)[0], sampling, sample);
      const random = createRandom(STREAM_VERSION, seed, value, "replay");
      const { fer, ber, excess, ...rest } = rater.ratesOf(model, replaysIn(number), random);
      const [low, high] = ([0, 1] as const).map((end) => rater.excessOf(model, { adjust: atEnd(model, end) }));
      // With no failure to go by, a word that has too many errors is taken to be ruined.
      const scaled = ([rate, from, to]: Bounded, ruin: number): Bounded =>
        excess > 0 ? [rate, from * Math.min(1, low / excess), to * Math.max(1, high / excess)] : [0, 0, ruin * high];
      const footprints = new Set(rater.classes.flatMap(({ visits }) => visits.map(({ footprint }) => footprint))).size;
      addSums(sums, { fer: scaled(fer, 1), ber: scaled(ber, 0.5), sampled: [excess, low, high], footprints, ...rest });
    };
  },
};
