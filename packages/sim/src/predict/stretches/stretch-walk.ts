// The second step of a prediction from stretches, as a measurement of the outer code alone.

import { createRandom, type ErrorChain } from "@polarweave/core";
import { STREAM_VERSION } from "../../link/batching.js";
import { channelOf } from "../../link/stages.js";
import type { Measurement } from "../../measure/measurement.js";
import { addSums } from "../../schedule/sums.js";
import { cached } from "../cached.js";
import { replaysIn } from "../chain/chain-walk.js";
import { type Section, sectionOf } from "../chain/section.js";
import type { Footprint } from "../chain/visits.js";
import { type Bounded, type WordPlan, WordRater } from "../chain/word-rates.js";
import { chainsForStretches } from "./boundary-states.js";
import { StretchModel, type StretchSample } from "./stretch-model.js";
import { GROUPS, type StretchSampling } from "./stretch-sampling.js";
import { chanceFactors, nudged, withLessHarm, withUnseen } from "./uncertainty.js";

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
      const model = new StretchModel(chainsForStretches(chains, sampling)[0], sampling, sample);
      const [states, sections] = [model.start.length, new Map<Footprint, Section>()];
      const seen = (footprint: Footprint): Section =>
        cached(sections, footprint, () => sectionOf(footprint, model.outcomes.get(0) ?? [], states));
      const random = createRandom(STREAM_VERSION, seed, value, "replay");
      const { fer, ber, ...rest } = rater.ratesOf(model, replaysIn(number), random, { sectionFor: seen });

      const excessWith = (sectionFor: (footprint: Footprint) => Section): number[] =>
        rater.excessOf(model, { sectionFor });
      const excess = excessWith(seen);
      const best = excessWith((footprint) => withLessHarm(seen(footprint), model));
      const worst = excessWith((footprint) => withUnseen(seen(footprint), footprint, model));
      const byGroup = Array.from({ length: GROUPS }, (_, group) => {
        const own = model.outcomesOfGroup(group);
        return excessWith((footprint) => nudged(seen(footprint), sectionOf(footprint, own, states)));
      });
      for (const [i, [name, [rate, low, high]]] of Object.entries({ Fer: fer, Ber: ber }).entries()) {
        const [down, up] = chanceFactors(
          excess[i],
          byGroup.map((figures) => figures[i]),
        );
        const [least, most] = [(down * best[i]) / excess[i], up * Math.max(1, worst[i] / excess[i])];
        const unaided: Bounded = [0, 0, worst[i] / (i === 0 ? 1 : link.outer.k)];
        addSums(sums, {
          [name.toLowerCase()]: excess[i] > 0 ? [rate, low * least, high * most] : unaided,
          [`sampled${name}`]: excess[i] > 0 ? [1, least, most] : unaided,
        });
      }
      addSums(sums, { footprints: sections.size, ...rest });
    };
  },
};
