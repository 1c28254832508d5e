import type { Random } from "@polarweave/core";
import type { BoundLink } from "../../engine/bound-link.js";
import { Replayer } from "../replayer.js";
import { errorsToFail } from "./doubt.js";
import type { ReplayPlan } from "./replay-plan.js";
import { type Allotment, allot, drawable, pilotOf, type Stratum } from "./strata.js";
import { type Estimate, weigh } from "./weigh.js";
import { WordModel } from "./word-model.js";

/** The error rates of a link, from one sample and one round of replays. */
export interface Forecast {
  fer: Estimate;
  ber: Estimate;
  replays: number;
  /** The fewest wrong symbols that often break a word. */
  errorsToFail: number;
}

/** The share of the replays that only shows where the rest are best spent. */
const TRIAL_SHARE = 0.15;

/** Chances below the first are dropped, which is quicker, unless they are within MARGIN of those that matter. */
const NEGLIGIBLE = { usual: 1e-70, least: 1e-305 };
const MARGIN = 1e15;

/** Predicts the error rates of the code of `link`, when its words travel as `replayPlan` says. */
export function forecast(link: BoundLink, replayPlan: ReplayPlan, random: Random): Forecast {
  const { outer } = link;
  const { corrects = 0 } = outer;

  // 1. Find how likely each number of wrong symbols is.
  const replayer = new Replayer(link, replayPlan.hardLlr);
  const modelDownTo = (negligible: number): WordModel =>
    new WordModel(replayPlan, outer, random, replayer.flip, negligible);
  const usual = modelDownTo(NEGLIGIBLE.usual);
  const isDeep = !usual.distribution.low.some(
    (chance, wrong) => wrong > corrects && chance > NEGLIGIBLE.usual * MARGIN,
  );
  const model = isDeep ? modelDownTo(NEGLIGIBLE.least) : usual;
  const numbers = drawable(model.distribution, corrects);

  // 2. Find what the decoder makes of each. The early rounds steer the last and do not count, so they cannot bias it.
  // A code with `corrects` needs none, and its replays only tell which message bits a failure costs.
  const replay = (allotment: Allotment): Stratum[] => {
    const wrongs = [...allotment].flatMap(([wrong, count]) => Array<number>(count).fill(wrong));
    const culprits = new Int32Array(wrongs.length);
    let first = 0;
    const errors = replayer.run(wrongs.length, random, (word) => {
      if (wrongs[word] !== wrongs[first]) first = word;
      culprits[word] = model.draw(wrongs[word], word - first, allotment.get(wrongs[word]) ?? 1);
    });
    let end = 0;
    return [...allotment].map(([wrong, count]) => {
      end += count;
      return { wrong, errors: errors.subarray(end - count, end), culprits: culprits.subarray(end - count, end) };
    });
  };
  const early: Stratum[] = [];
  if (outer.corrects === undefined) {
    early.push(...replay(pilotOf(numbers)));
    early.push(...replay(allot(replayPlan.replays * TRIAL_SHARE, numbers, model.distribution, early)));
  }
  const strata = replay(allot(replayPlan.replays, numbers, model.distribution, early));

  // 3. Weigh the failures by their chances.
  const dropped = NEGLIGIBLE.least * MARGIN;
  return {
    fer: weigh(strata, model.distribution, corrects, { loss: (errors) => Number(errors > 0), ruin: 1 }, dropped),
    ber: weigh(strata, model.distribution, corrects, { loss: (errors) => errors / outer.k, ruin: 0.5 }, dropped),
    errorsToFail: errorsToFail(strata, model.distribution) ?? corrects + 1,
    replays: strata.reduce((sum, { errors }) => sum + errors.length, 0),
  };
}
