import { probabilityAt } from "../estimate/place.js";
import { rawFiguresOf } from "../estimate/raw-ber.js";
import { type Target, targetOf } from "../estimate/target.js";
import { endsOf, gainInterval } from "../estimate/verdict.js";
import type { Results } from "../generated/result-types.js";
import type { PlannedCurve } from "../plan/plan.js";
import type { CostLimits } from "./budget.js";
import type { CandidateSet } from "./candidates.js";
import type { FrontierSearch } from "./frontier-search.js";
import { onFrontier, type Score, trusted } from "./scores.js";
import type { Candidate, Entry, Frontier } from "./types.js";

function entryOf(
  { heading: { label, link, rate, latency, latencyBits = 0, buffer } }: PlannedCurve,
  { bitRate }: CostLimits,
): Entry {
  const time = bitRate && { latencySeconds: latencyBits / bitRate };
  return { label, interleaver: link.interleaver ?? "", rate, latency, latencyBits, ...time, buffer };
}

function candidateOf(
  { curve, finding, need }: Score,
  isOnFrontier: boolean,
  budget: CostLimits,
  target: Target,
): Candidate {
  const ends = endsOf(need);
  const [high, low] = ends.map((end) => (end === null ? null : probabilityAt(end)));
  const place: Pick<Candidate, "esn0" | "ebn0" | "p" | "interval"> = finding.ebn0
    ? { esn0: finding.crossing?.at, ebn0: need.at, interval: ends }
    : { p: probabilityAt(need.at), interval: [low, high] };
  return {
    ...entryOf(curve.plan, budget),
    ...place,
    ...rawFiguresOf(curve.report(), finding, target),
    ...(finding.predicted && { predicted: true }),
    onFrontier: isOnFrontier,
  };
}

/** What a search has found, whether or not it has ended. */
export function outcomeOf(
  search: FrontierSearch,
  candidates: CandidateSet,
  budget: CostLimits,
  precision: number,
  results: Results,
): Frontier {
  const { scores } = search;
  const frontier = onFrontier(trusted(scores, precision));
  const [best, next] = frontier.toReversed();
  const [placed, shortlist] = [scores.map(({ curve }) => curve), [...search.shortlist]].map(
    (curves) => new Set(curves.map(({ plan }) => plan)),
  );
  const dropped: Frontier["dropped"] = [
    ...candidates.families.flat().flatMap((plan) => {
      const reason = shortlist.has(plan) || !best ? ("unplaced" as const) : ("behind" as const);
      return placed.has(plan) ? [] : [{ ...entryOf(plan, budget), reason }];
    }),
    ...candidates.outside.map((plan) => ({ ...entryOf(plan, budget), reason: "budget" as const })),
  ];
  const gain = next && { gain: next.need.at - best.need.at, gainInterval: gainInterval(best.need, next.need) };
  const describe = (score: Score): Candidate => candidateOf(score, frontier.includes(score), budget, targetOf(results));
  const { targetBer, targetFer } = results;
  return {
    ...{ targetBer, targetFer, ...budget },
    candidates: scores.map((score) => describe(score)),
    ...(best && { best: describe(best) }),
    ...(next && { nextCheaper: { ...describe(next), ...gain } }),
    dropped,
    isFinished: search.isFinished,
    results,
  };
}
