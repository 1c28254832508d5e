import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { waitsForPeriod } from "../engine/receivers/table.js";
import { groupBy } from "../estimate/group-by.js";
import { nameOfPlace, valueAt } from "../estimate/place.js";
import { isCurrent } from "../estimate/revisions.js";
import { targetOf } from "../estimate/target.js";
import { withVerdicts } from "../estimate/verdict.js";
import type { Curve, Point, Results, Search, Segment } from "../generated/result-types.js";
import { mergeMade } from "./made.js";
import { summarise } from "./point.js";
import { combineWork } from "./work.js";

const isSameWork = (a: Segment[], b: Segment[]): boolean =>
  a.length === b.length && a.every((segment, i) => segment === b[i]);

function mergePoints({ label, link }: Curve, [first, ...others]: Point[]): Point {
  if (others.every(({ work }) => isSameWork(work, first.work))) return first;
  const work = within(`"${label}" at ${nameOfPlace(first)}`, () =>
    combineWork([first, ...others].flatMap((point) => point.work)),
  );
  const { missingShards: _, ...kept } = first;
  return { ...kept, ...summarise(first, work, link) };
}

/** Predictions do not add up, so each place keeps a current one, and of those the one that had the most work. */
function mergePredictions(versions: Curve[]): Pick<Curve, "predictions"> {
  const predictions = groupBy(
    versions.flatMap((version) => version.predictions ?? []),
    valueAt,
  ).map(
    (same) =>
      same.toSorted(
        (a, b) => Number(isCurrent(b)) - Number(isCurrent(a)) || b.blocks - a.blocks || b.replays - a.replays,
      )[0],
  );
  return predictions.length > 0 ? { predictions } : {};
}

/** A point stays unfinished until some run has ended it. */
function mergeUnfinished(versions: Curve[]): Pick<Curve, "unfinished"> {
  const ended = new Set(
    versions.flatMap(({ points, skipped = [], unfinished = [] }) => {
      const open = new Set(unfinished.map(valueAt));
      return [...points, ...skipped].map(valueAt).filter((value) => !open.has(value));
    }),
  );
  const listed = versions.flatMap(({ unfinished = [] }) => unfinished).filter((place) => !ended.has(valueAt(place)));
  return listed.length > 0 ? { unfinished: groupBy(listed, valueAt).map(([place]) => place) } : {};
}

function mergeCurves(versions: Curve[]): Curve {
  const { skipped = [], unfinished: _, ...curve }: Curve = Object.assign({}, ...versions.toReversed());
  const points = groupBy(
    versions.flatMap((version) => version.points),
    valueAt,
  ).map((same) => mergePoints(curve, same));
  // A run that was cut short has not undone an earlier search for the same thing.
  const isSame = (other?: Search): boolean =>
    other?.target === curve.search?.target && other?.precision === curve.search?.precision;
  const search = versions.map((version) => version.search).find((other) => other?.outcome && isSame(other));
  const done = new Set(points.map(valueAt));
  const left = skipped.filter((place) => !done.has(valueAt(place)));
  // Some stored curves have the latency and buffer of one pass, though feedback waits for the whole period.
  const most = (cost: "latency" | "buffer"): number =>
    versions.reduce((value, version) => Math.max(value, version[cost]), 0);
  const costs = waitsForPeriod(curve.link) && { latency: most("latency"), buffer: most("buffer") };
  return {
    ...curve,
    ...costs,
    points,
    ...(left.length > 0 && { skipped: left }),
    ...mergeUnfinished(versions),
    ...mergePredictions(versions),
    ...(search && { search }),
  };
}

/**
 * Pools results. Curves and points keep the order in which they first appear. A batch that is given twice counts
 * once, different seeds add up, and ranges that overlap in part are refused.
 */
export function mergeResults(all: readonly Results[]): Results {
  if (all.length === 0) throw new InputError("There are no results to merge.");
  const curves = groupBy(
    all.flatMap((results) => results.curves),
    (curve) => curve.id,
  ).map(mergeCurves);
  const { made: _, ...merged }: Results = Object.assign({}, ...all.toReversed());
  if (merged.designs) merged.designs = Object.assign({}, ...all.map(({ designs }) => designs).reverse());
  if (all[0].targetFer === undefined) delete merged.targetFer;
  const made = mergeMade(all);
  return { ...merged, curves: withVerdicts(curves, targetOf(merged)), ...(made && { made }) };
}
