// How the links of a race stand, from what is known of each.
import type { Target } from "../results/target.js";
import { type Finding, find } from "../results/verdict.js";
import type { CurveRun } from "../run/curve-run.js";
import { type Crossing, reachOf } from "../statistics/crossing.js";
import type { Budget } from "./types.js";

/** A link that has been placed. */
export interface Standing {
  curve: CurveRun;
  finding: Finding;
  /** In Eb/N0, or in the position of p: lower is better. */
  need: Crossing;
  cost: number;
}

/** A place that is less sure than this many dB, or three times the precision, is not trusted with a rank. */
const TRUSTED = 0.3;

export const costOf = ({ plan: { heading } }: CurveRun, { maxLatency }: Budget): number =>
  maxLatency === undefined ? heading.buffer : (heading.latencyBits ?? 0);

/** From the cheapest on. */
export function standingsOf(curves: Iterable<CurveRun>, target: Target, budget: Budget): Standing[] {
  const standings = [...curves].flatMap((curve): Standing[] => {
    const finding = find(curve.report(), target);
    const need = finding.ebn0 ?? finding.crossing;
    return need ? [{ curve, finding, need, cost: costOf(curve, budget) }] : [];
  });
  return standings.sort((a, b) => a.cost - b.cost || a.need.at - b.need.at);
}

/** The standings that are sure enough to be ranked, or failing any, those whose intervals are at least closed. */
export function trusted(standings: readonly Standing[], precision: number): Standing[] {
  const within = (most: number): Standing[] => standings.filter(({ need }) => reachOf(need) <= most);
  const sure = within(Math.max(TRUSTED, 3 * precision));
  return sure.length > 0 ? sure : within(Number.MAX_VALUE);
}

/** Those that no other beats at the same cost or less. The last is the best. */
export function onFrontier(standings: readonly Standing[]): Standing[] {
  return standings.filter(({ need }, i) => standings.slice(0, i).every((other) => other.need.at > need.at));
}
