import type { CompareOptions, FrontierOptions } from "@polarweave/sim";
import { RUN_OPTIONS } from "@polarweave/sim/fields";
import { withDefaults } from "./defaults.js";
import type { Experiment } from "./schema.js";
import { variedLinks } from "./vary.js";

/** The size of the largest experiment file. */
export const MAX_EXPERIMENT_BYTES: number = 2 ** 20;

const optionsOf = (experiment: Experiment, isWanted: (only?: string) => boolean): object =>
  Object.fromEntries(
    RUN_OPTIONS.filter(({ only }) => isWanted(only)).map(({ name, libraryName = name }) => [
      libraryName,
      experiment[name],
    ]),
  );

/** All that `frontier` needs to run an experiment, apart from its plugins. */
export function toFrontierOptions(experiment: Experiment): Omit<FrontierOptions, "plugins"> {
  const links = variedLinks(experiment.links, experiment.vary, experiment.channel).map((link) => ({
    ...withDefaults(link),
    interleaver: link.interleaver,
  }));
  return { ...toCompareOptions(experiment), ...optionsOf(experiment, (only) => only === "frontier"), links };
}

/** All that `compare` needs to run an experiment, apart from its plugins. */
export function toCompareOptions(experiment: Experiment): Omit<CompareOptions, "plugins"> {
  const { links, vary, channel = "awgn", esn0, ebn0, p } = experiment;
  return {
    links: variedLinks(links, vary, channel).map(withDefaults),
    channel,
    esn0,
    ebn0,
    p,
    ...optionsOf(experiment, (only) => only !== "frontier"),
  };
}
