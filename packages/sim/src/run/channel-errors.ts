import { valueAt } from "../estimate/place.js";
import type { Curve } from "../generated/result-types.js";
import type { PlannedCurve } from "../plan/plan.js";
export function rawErrorsOf({ channel, example }: PlannedCurve): Curve["rawErrors"] {
  return channel.at(valueAt(example.place)).traits?.erases ? "erasures" : undefined;
}
