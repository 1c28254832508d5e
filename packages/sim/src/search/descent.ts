// The first part of any search: down the waterfall, with a look at each of a few heights.
import { heightOf, type Target, uselessRate } from "../results/target.js";
import type { Search } from "../results/types.js";
import type { Course } from "../run/job.js";
import { aimAt, hasFloor, type Sighting } from "./aim.js";
import type { Aim, Ruler } from "./ruler.js";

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
export interface Scout {
  readonly ruler: Ruler;
  /** From the worst channel to the best. */
  sightings(): Sighting[];
  /** Measures the curve roughly where it is thought to have this height. Returns why not, if it cannot. */
  look(aim: Aim, height: number): Course<"end" | "limit" | undefined>;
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
function outcomeAtEnd(sightings: readonly Sighting[]): Outcome | undefined {
  if (sightings.every(({ height, isSure }) => isSure && height > 0)) return "floor";
  return sightings.every(({ height, isSure }) => !isSure || height <= 0) ? "always" : undefined;
}

/** Looks until each level has a sighting near it. Returns an outcome if the search cannot go on. */
export function* descend(scout: Scout, levels: readonly number[], start?: number): Course<Outcome | undefined> {
  const first = start === undefined ? scout.ruler.start : { at: start, tolerance: 0.1 };
  const reach = Math.max(1, (levels[0] - levels[1]) / 2 || 0);
  for (const [i, level] of levels.entries()) {
    const isLast = i === levels.length - 1;
    // Once most words fail, there is no more waterfall above to draw.
    const covers = ({ height, isSure, isPlateau }: Sighting): boolean =>
      isSure && (Math.abs(height - level) <= (isLast ? 1 : reach) || (!isLast && isPlateau && height < level));
    for (
      let tries = 0, seen = scout.sightings();
      tries < TRIES && !seen.some(covers);
      tries++, seen = scout.sightings()
    ) {
      if (hasFloor(seen)) return "floor";
      const obstacle = yield* scout.look(seen.length > 0 ? aimAt(level, seen) : first, level);
      if (obstacle === "limit") return obstacle;
      if (!obstacle) continue;
      const outcome = outcomeAtEnd(seen);
      if (outcome === "floor" || isLast) return outcome;
      break;
    }
  }
  return undefined;
}
