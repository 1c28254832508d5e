import { type Channel, defineChannel } from "@polarweave/core";
import { FIRST_REVISION, within } from "@polarweave/core/internal";
import { z } from "zod";
import { bhattacharyyaOfFlips } from "../discrete.js";
import { flippingChannel } from "../flips.js";
import { checkModel, type MarkovModel, meanRateOf, modelAt } from "./model.js";
import { readModel } from "./read.js";
import { MarkovWalk, stepsOf } from "./walk.js";

/** A model of errors, and the rate at which to run it. */
export interface MarkovOptions extends MarkovModel {
  /** The mean bit error rate, which is set by scaling the ways out of state 0. The default is the model's own. */
  p?: number;
}

/** A channel whose errors follow a Markov chain, such as Gilbert and Elliott's or Fritchman's. The receiver knows only p. */
export function createMarkov(options: MarkovOptions): Channel {
  const given = checkModel(options);
  const p = options.p ?? meanRateOf(given);
  const model = modelAt(given, p);
  // Above p = 1/2 the receiver inverts every bit, so the wrong decisions are those that were not flipped.
  const steps = stepsOf(model).map((step) => (p > 0.5 ? { ...step, errors: 1 - step.errors } : step));
  return flippingChannel(new MarkovWalk(model), p, () => steps);
}

export const markov = defineChannel({
  name: "markov",
  summary: "Errors that follow a Markov model from a file, at its own rate or at p",
  revision: FIRST_REVISION,
  parameter: "p",
  options: z.object({ file: z.string().min(1).describe("JSON or YAML, with transitions and errors") }),
  prepare({ file }, { readFile, warn }): MarkovModel {
    const content = readFile(file);
    const model = within(file, () => checkModel(readModel(content)));
    if (meanRateOf(model) < model.errors[0] * (1 - 1e-9))
      warn(`${file}: state 0 is not the quietest, so p changes how long its bursts last. Put the quiet state first.`);
    return model;
  },
  ownValue: (_, model) => meanRateOf(model),
  bhattacharyya: bhattacharyyaOfFlips,
  create: (p, _, model): Channel => createMarkov({ ...model, p }),
});
