// The second step of a prediction from stretches, as a measurement of the outer code alone.

import { createRandom, type ErrorChain } from "@polarweave/core";
import { STREAM_VERSION } from "../../link/batching.js";
import { channelOf } from "../../link/stages.js";
import type { Measurement } from "../../measure/measurement.js";
import { addSums } from "../../schedule/sums.js";
import { steadyState } from "../chain/chain-model.js";
import { replaysIn } from "../chain/chain-walk.js";
import { type Section, sectionOf } from "../chain/section.js";
import { cached } from "../chain/trellis.js";
import type { Footprint } from "../chain/visits.js";
import { type Bounded, type WordPlan, WordRater } from "../chain/word-rates.js";
import { chainsForStretches } from "./boundary-states.js";
import { cleanChancesOf, outcomesIn, type StretchSample, stretchOutcomesOf, weightsOf } from "./stretch-model.js";
import type { StretchSampling } from "./stretch-sampling.js";
import { chanceFactors, nudged, withUnseen } from "./uncertainty.js";

export interface StretchPlan extends WordPlan {
  sampling: StretchSampling;
  /** The value of the channel at which the sample was taken. */
  sampledAt: number;
  sample: StretchSample;
}

/** Besides its rates, `sampledFer` and `sampledBer` have the intervals that only a larger sample can narrow. */
export const stretchWalk: Measurement<StretchPlan> = {
  isOneBatch: true,
  bind(link, plan) {
    const [rater, { sampling, sampledAt, sample }] = [new WordRater(link, plan), plan];
    return ({ value, seed, number }, sums) => {
      const chains = [...new Set([value, sampledAt])].map((at) => channelOf(link).chainAt(at) as ErrorChain);
      const [steps] = chainsForStretches(chains, sampling.symbolBits);
      const [start, chances] = [steadyState(steps), cleanChancesOf(steps, sampling)];
      const [states, groups] = [start.length, outcomesIn(sample, start.length)];
      const outcomes = stretchOutcomesOf(chances, groups.flat());
      const [model, sections] = [{ start, outcomes: new Map([[0, outcomes]]) }, new Map<Footprint, Section>()];
      const seen = (footprint: Footprint): Section =>
        cached(sections, footprint, () => sectionOf(footprint, outcomes, states));
      const random = createRandom(STREAM_VERSION, seed, value, "replay");
      const { fer, ber, ...rest } = rater.ratesOf(model, replaysIn(number), random, { sectionFor: seen });

      const resolution = weightsOf(groups.flat(), states).map(
        (weight, from) => chances.erring[from] * Math.min(1, sample.squares[from] / weight ** 2 || 1),
      );
      const [excess, worst, ...byGroup] = [
        seen,
        (footprint: Footprint): Section => withUnseen(seen(footprint), footprint, resolution),
        ...groups.map((group) => {
          const own = stretchOutcomesOf(chances, group);
          return (footprint: Footprint): Section => nudged(seen(footprint), sectionOf(footprint, own, states));
        }),
      ].map((sectionFor) => rater.excessOf(model, { sectionFor }));
      for (const [i, [name, [rate, low, high]]] of Object.entries({ Fer: fer, Ber: ber }).entries()) {
        const [down, up] = chanceFactors(
          excess[i],
          byGroup.map((figures) => figures[i]),
        );
        const most = up * Math.max(1, worst[i] / excess[i]);
        const unaided: Bounded = [0, 0, worst[i] / (i === 0 ? 1 : link.outer.k)];
        addSums(sums, {
          [name.toLowerCase()]: excess[i] > 0 ? [rate, low * down, high * most] : unaided,
          [`sampled${name}`]: excess[i] > 0 ? [1, down, most] : unaided,
        });
      }
      addSums(sums, { footprints: sections.size, ...rest });
    };
  },
};
