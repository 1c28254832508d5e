// The second step of a prediction. Its statistics take time to load, so a worker imports it only when asked.
import { createRandom } from "@polarweave/core";
import { type Registry, withArena } from "@polarweave/core/internal";
import { bindChain } from "../batch/chain.js";
import { STREAM_VERSION } from "../link/batching.js";
import type { Blueprint, Replaying } from "../link/blueprint.js";
import { forecast } from "../prediction/forecast.js";
import type { Batches, Findings } from "./benches.js";

export function replay(blueprint: Blueprint, study: Replaying, { value, seed }: Batches, plugins: Registry): Findings {
  return withArena((arena) => ({
    errors: [],
    forecast: forecast(
      bindChain(arena, blueprint, plugins),
      study,
      createRandom(STREAM_VERSION, seed, value, "replay"),
    ),
  }));
}
