// The first part of any search brackets the target: it goes down the waterfall, with a rough look at each of a few heights.

import { heightOf, type Target, uselessRate } from "../estimate/target.js";
import type { Search } from "../generated/result-types.js";
import type { Procedure } from "../schedule/procedure.js";
import { aimAt, hasFloor, type Observation } from "./aim.js";
import type { Aim, ChannelAxis } from "./channel-axis.js";

export type Outcome = NonNullable<Search["outcome"] | Search["cause"]>;

/** What a search is for. */
export interface Goal {
  target: Target;
  /** In dB either side. */
  precision: number;
  /** Leaves out the places that only draw the waterfall. */
  isTerse?: boolean;
  /** A position that is likely to be near the target. */
  start?: number;
  /** The share of the cap on work that a prediction may use. */
  share?: number;
}

/** A way of measuring a curve. */
export interface Estimator {
  readonly axis: ChannelAxis;
  /** From the worst channel to the best. */
  observations(): Observation[];
  /** Measures the curve roughly where it is thought to have this height. Returns why not, if it cannot. */
  look(aim: Aim, height: number): Procedure<"end" | "limit" | undefined>;
}

const DECADE = Math.LN10;
const MOST_LEVELS = 6;
const TRIES = 12;

/** The heights that draw a waterfall, from its top down to `lowest`. */
export function levelsOf(target: Target, lowest: number): number[] {
  const span = Math.max(0, heightOf(uselessRate(target) / 5, target) - lowest);
  const steps = Math.min(MOST_LEVELS, Math.round(span / DECADE));
  return Array.from({ length: steps + 1 }, (_, i) => lowest + (span * (steps - i)) / Math.max(1, steps));
}

/** An end of the axis stops a search only if the target lies past it. */
function outcomeAtEnd(observations: readonly Observation[]): Outcome | undefined {
  if (observations.every(({ height, isSure }) => isSure && height > 0)) return "floor";
  return observations.every(({ height, isSure }) => !isSure || height <= 0) ? "always" : undefined;
}

/** Looks until each level has an observation near it. Returns an outcome if the search cannot go on. */
export function* bracketTarget(
  estimator: Estimator,
  levels: readonly number[],
  start?: number,
): Procedure<Outcome | undefined> {
  const first = start === undefined ? estimator.axis.start : { at: start, tolerance: 0.1 };
  const reach = Math.max(1, (levels[0] - levels[1]) / 2 || 0);
  for (const [i, level] of levels.entries()) {
    const isLast = i === levels.length - 1;
    // Once most words fail, there is no more waterfall above to draw.
    const covers = ({ height, isSure, isPlateau }: Observation): boolean =>
      isSure && (Math.abs(height - level) <= (isLast ? 1 : reach) || (!isLast && isPlateau && height < level));
    for (
      let tries = 0, seen = estimator.observations();
      tries < TRIES && !seen.some(covers);
      tries++, seen = estimator.observations()
    ) {
      if (hasFloor(seen)) return "floor";
      const obstacle = yield* estimator.look(seen.length > 0 ? aimAt(level, seen) : first, level);
      if (obstacle === "limit") return obstacle;
      if (!obstacle) continue;
      const outcome = outcomeAtEnd(seen);
      if (outcome === "floor" || isLast) return outcome;
      break;
    }
  }
  return undefined;
}
