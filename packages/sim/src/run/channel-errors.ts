import { valueAt } from "../estimate/place.js";
import type { Curve } from "../generated/result-types.js";
import type { BuiltChannel } from "../plan/part-builder.js";
import type { PlannedCurve } from "../plan/plan.js";
import { rawBerAt } from "../predict/chain/chain-prediction.js";

/** A chain's steady state is solved for, so its raw BER is p only up to rounding. */
const ROUNDING = 1e-6;

const known = new WeakMap<BuiltChannel, Curve["rawErrors"]>();

/** What a curve's channel says of its errors, in its traits and its chain. */
export function rawErrorsOf({ channel, points, example }: PlannedCurve): Curve["rawErrors"] {
  if (known.has(channel)) return known.get(channel);
  const telling = [example, ...points].find(({ place: { p = 0 } }) => p > 0 && p < 0.5);
  const isP = telling && Math.abs((rawBerAt(channel, telling) ?? 0) / valueAt(telling.place) - 1) < ROUNDING;
  const kind = channel.at(valueAt(example.place)).traits?.erases ? "erasures" : isP ? "p" : undefined;
  if (telling) known.set(channel, kind);
  return kind;
}
