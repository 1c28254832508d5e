// How the candidates compare, from what is known of each.

import { type Crossing, reachOf } from "../estimate/crossing.js";
import type { Target } from "../estimate/target.js";
import { type Finding, find } from "../estimate/verdict.js";
import type { CurveRun } from "../run/curve-run.js";
import { type CostLimits, limitsLatency } from "./budget.js";

/** A link that has been placed. */
export interface Score {
  curve: CurveRun;
  finding: Finding;
  /** In Eb/N0, or in the position of p: lower is better. */
  need: Crossing;
  cost: number;
}

/** A place that is less sure than this many dB, or three times the precision, is not trusted with a rank. */
const TRUSTED = 0.3;

export const costOf = ({ plan: { heading } }: CurveRun, budget: CostLimits): number =>
  limitsLatency(budget) ? (heading.latencyBits ?? 0) : heading.buffer;

/** From the cheapest on. */
export function scoresOf(curves: Iterable<CurveRun>, target: Target, budget: CostLimits): Score[] {
  const scores = [...curves].flatMap((curve): Score[] => {
    const finding = find(curve.report(), target);
    const need = finding.ebn0 ?? finding.crossing;
    return need ? [{ curve, finding, need, cost: costOf(curve, budget) }] : [];
  });
  return scores.sort((a, b) => a.cost - b.cost || a.need.at - b.need.at);
}

/** The scores that are sure enough to be ranked, or failing any, those whose intervals are at least closed. */
export function trusted(scores: readonly Score[], precision: number): Score[] {
  const within = (most: number): Score[] => scores.filter(({ need }) => reachOf(need) <= most);
  const sure = within(Math.max(TRUSTED, 3 * precision));
  return sure.length > 0 ? sure : within(Number.MAX_VALUE);
}

/** Those that no other beats at the same cost or less. The last is the best. */
export function onFrontier(scores: readonly Score[]): Score[] {
  return scores.filter(({ need }, i) => scores.slice(0, i).every((other) => other.need.at > need.at));
}
