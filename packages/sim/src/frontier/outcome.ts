import { probabilityAt } from "../results/point.js";
import type { Results } from "../results/types.js";
import { endsOf, gainInterval } from "../results/verdict.js";
import type { PlannedCurve } from "../run/plan.js";
import type { Field } from "./field.js";
import type { Race } from "./race.js";
import { onFrontier, type Standing, trusted } from "./standings.js";
import type { Budget, Candidate, Entry, Frontier } from "./types.js";

function entryOf({ heading: { label, link, rate, latency, latencyBits = 0, buffer } }: PlannedCurve): Entry {
  return { label, interleaver: link.interleaver ?? "", rate, latency, latencyBits, buffer };
}

function candidateOf({ curve, finding, need }: Standing, isOnFrontier: boolean): Candidate {
  const ends = endsOf(need);
  const [high, low] = ends.map((end) => (end === null ? null : probabilityAt(end)));
  const place: Pick<Candidate, "esn0" | "ebn0" | "p" | "interval"> = finding.ebn0
    ? { esn0: finding.crossing?.at, ebn0: need.at, interval: ends }
    : { p: probabilityAt(need.at), interval: [low, high] };
  return { ...entryOf(curve.plan), ...place, ...(finding.predicted && { predicted: true }), onFrontier: isOnFrontier };
}

/** What a race has found, whether or not it has ended. */
export function outcomeOf(race: Race, field: Field, budget: Budget, precision: number, results: Results): Frontier {
  const { standings } = race;
  const frontier = onFrontier(trusted(standings, precision));
  const [best, next] = frontier.toReversed();
  const [placed, finalists] = [standings.map(({ curve }) => curve), [...race.finalists]].map(
    (curves) => new Set(curves.map(({ plan }) => plan)),
  );
  const dropped: Frontier["dropped"] = [
    ...field.families.flat().flatMap((plan) => {
      const reason = finalists.has(plan) || !best ? ("unplaced" as const) : ("behind" as const);
      return placed.has(plan) ? [] : [{ ...entryOf(plan), reason }];
    }),
    ...field.outside.map((plan) => ({ ...entryOf(plan), reason: "budget" as const })),
  ];
  const gain = next && { gain: next.need.at - best.need.at, gainInterval: gainInterval(best.need, next.need) };
  const { targetBer, targetFer } = results;
  return {
    ...{ targetBer, targetFer, ...budget },
    candidates: standings.map((standing) => candidateOf(standing, frontier.includes(standing))),
    ...(best && { best: candidateOf(best, true) }),
    ...(next && { nextCheaper: { ...candidateOf(next, true), ...gain } }),
    dropped,
    isFinished: race.isFinished,
    results,
  };
}
