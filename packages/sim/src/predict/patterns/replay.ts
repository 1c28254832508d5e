// The second step of a prediction, as a measurement of the outer code alone. Its sums are a forecast.

import { createRandom } from "@polarweave/core";
import { STREAM_VERSION } from "../../link/batching.js";
import type { Measurement } from "../../measure/measurement.js";
import { addSums } from "../../schedule/sums.js";
import { forecast } from "./forecast.js";
import type { ReplayPlan } from "./replay-plan.js";
import type { Estimate } from "./weigh.js";

export const replay: Measurement<ReplayPlan> = {
  isOneBatch: true,
  bind:
    (link, plan) =>
    ({ seed, value }, sums) => {
      const { fer, ber, ...rest } = forecast(link, plan, createRandom(STREAM_VERSION, seed, value, "replay"));
      const flat = ({ rate, interval, sampleInterval }: Estimate): number[] => [rate, ...interval, ...sampleInterval];
      addSums(sums, { fer: flat(fer), ber: flat(ber), ...rest });
    },
};
