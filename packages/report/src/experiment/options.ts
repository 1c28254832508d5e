import type { CompareOptions, FrontierOptions } from "@polarweave/sim";
import { withDefaults } from "./links.js";
import type { Experiment } from "./schema.js";

export const MAX_EXPERIMENT_BYTES = 2 ** 20;

/** All that `frontier` needs to run an experiment, apart from its plugins. */
export function toFrontierOptions(experiment: Experiment): Omit<FrontierOptions, "plugins"> {
  const { links, maxLatency, maxBuffer } = experiment;
  const open = links.map((link) => ({ ...withDefaults(link), interleaver: link.interleaver }));
  return { ...toCompareOptions(experiment), links: open, maxLatency, maxBuffer };
}

/** All that `compare` needs to run an experiment, apart from its plugins. */
export function toCompareOptions(experiment: Experiment): Omit<CompareOptions, "plugins"> {
  const { links, channel = "awgn", esn0, ebn0, p, minErrors, maxFrames, maxBlocks, maxTime, seed } = experiment;
  const { targetBer, targetFer, precision, predict } = experiment;
  return {
    ...{ links: links.map(withDefaults), channel, esn0, ebn0, p },
    ...{ minErrors, maxFrames, maxBlocks, maxSeconds: maxTime, seed },
    ...{ targetBer, targetFer, precision, predict },
  };
}
