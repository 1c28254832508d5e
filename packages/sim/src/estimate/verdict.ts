import { waitsForPeriod } from "../engine/receivers/table.js";
import type { Curve, Verdict } from "../generated/result-types.js";
import { chordCrossing, type Mark, markOf, sharpened, statusOf } from "./chord.js";
import { type Crossing, type Margin, reachOf } from "./crossing.js";
import { type Axis, byQuality, positionOf, probabilityAt, valueAt } from "./place.js";
import { bandsOf, pooledCrossing } from "./pooled.js";
import { rawFiguresOf } from "./raw-ber.js";
import { newestOf } from "./revisions.js";
import type { Target } from "./target.js";

type Ends = [number | null, number | null];
type Evidence = Pick<Curve, "link" | "points" | "predictions" | "search">;

/** What one kind of evidence says of the target. */
export interface Finding {
  status: Verdict["status"];
  /** On the axis of Es/N0 or p. */
  crossing?: Crossing;
  /** The same on the axis of Eb/N0. */
  ebn0?: Crossing;
  predicted?: true;
}

function reached(hasSnr: boolean, crossingOn: (axis: Axis) => Crossing | undefined): Finding {
  return { status: "reached", crossing: crossingOn("esn0"), ebn0: hasSnr ? crossingOn("ebn0") : undefined };
}

function findOnChord(marks: readonly Mark[], target: Target): Finding {
  const status = statusOf(marks, target);
  if (status !== "reached") return { status };
  return reached(marks[0].p === undefined, (axis) => chordCrossing(marks, target, axis));
}

/** The failed words from which the share of their bits that they lose is known. */
const TELLING_WORDS = 10;

/**
 * A point with no errors bounds its BER only by the loss of every bit of a period. But a failed word loses no more of its bits
 * than it does on a worse channel, which is worth knowing where a receiver loses whole periods, and so needs many.
 */
function marksOf(sorted: Evidence["points"], link: Evidence["link"], target: Target): Mark[] {
  let loss = 0;
  return sorted.map((point) => {
    if (point.frameErrors >= TELLING_WORDS) loss = Math.max(loss, point.ber / point.fer);
    const isBorrowed = target.measure === "ber" && point.frameErrors === 0 && loss > 0 && waitsForPeriod(link);
    return { ...markOf(point, target), ...(isBorrowed && { interval: [0, loss * point.ferInterval[1]] }) };
  });
}

export function findInCounts({ link, points, search }: Evidence, target: Target): Finding {
  const sorted = points.toSorted(byQuality);
  const marks = marksOf(sorted, link, target);
  if (!search || points.length === 0) return findOnChord(marks, target);
  // A search's short look past the waterfall may see no errors, and yet say nothing of the target.
  const isTelling = ({ rate, interval }: Mark): boolean => rate > 0 || interval[1] <= target.rate;
  const chord = findOnChord(marks.filter(isTelling), target);
  const pooled = reached(points[0].p === undefined, (axis) => pooledCrossing(bandsOf(points, target, link, axis)));
  if (reachOf(pooled.crossing) <= search.precision) return pooled;
  if (pooled.crossing?.late) return reachOf(chord.crossing) < reachOf(pooled.crossing) ? chord : pooled;
  // With its late end open, a pooled crossing still needs a point beyond it that is not above the target.
  const isPassed = marks.some(
    (mark) => mark.rate <= target.rate && positionOf(mark) >= (pooled.crossing?.at ?? Infinity),
  );
  return isPassed && !chord.crossing?.late ? pooled : chord;
}

export function findInPredictions({ predictions = [] }: Evidence, target: Target): Finding {
  const marks = newestOf(predictions)
    .toSorted(byQuality)
    .map((prediction) => markOf(prediction, target));
  return { ...findOnChord(sharpened(marks, target), target), predicted: true };
}

/** Counts for the waterfall, and predictions beyond it. A count with no errors is left out, since it bounds too little. */
function findInBoth({ points, predictions = [] }: Evidence, target: Target): Finding {
  const predicted = newestOf(predictions);
  const isPredicted = new Set(predicted.map(valueAt));
  const counted = points.filter((point) => point.failedPeriods > 0 && !isPredicted.has(valueAt(point)));
  const marks = [...counted, ...predicted].sort(byQuality).map((place) => markOf(place, target));
  return { ...findOnChord(sharpened(marks, target), target), predicted: true };
}

/** Counts assume nothing, so they are preferred wherever they place the curve well enough. */
export function find(curve: Evidence, target: Target): Finding {
  const counted = findInCounts(curve, target);
  const reach = reachOf(counted.crossing);
  if (!curve.predictions?.length || reach <= (curve.search?.precision ?? Number.MAX_VALUE)) return counted;
  const predicted = findInPredictions(curve, target);
  if (Math.min(reach, reachOf(predicted.crossing)) === Infinity) {
    const both = findInBoth(curve, target);
    if (reachOf(both.crossing) < Infinity) return both;
  }
  const isCleared = counted.status === "unresolved" && predicted.status === "below";
  if (!counted.crossing) return predicted.crossing || isCleared || curve.points.length === 0 ? predicted : counted;
  return reachOf(predicted.crossing) < reach ? predicted : counted;
}

/** Sampling errors are independent, and errors of interpolation are not. */
function around(centre: number, below: (Margin | undefined)[], above: (Margin | undefined)[]): Ends {
  const end = (sign: number, margins: (Margin | undefined)[]): number | null => {
    if (!margins.every((margin) => margin !== undefined)) return null;
    const sampling = Math.hypot(...margins.map((margin) => margin.sampling));
    return centre + sign * margins.reduce((sum, margin) => sum + margin.interpolation, sampling);
  };
  return [end(-1, below), end(1, above)];
}

export const endsOf = ({ at, early, late }: Crossing): Ends => around(at, [early], [late]);

/** The interval of how much earlier one crossing is than another. */
export const gainInterval = (of: Crossing, over: Crossing): Ends =>
  around(over.at - of.at, [over.early, of.late], [over.late, of.early]);

export function verdictOf({ status, crossing, ebn0, predicted }: Finding): Verdict {
  const basis = predicted && { predicted };
  if (!crossing) return { status, ...basis };
  if (ebn0) return { status, esn0: crossing.at, ebn0: ebn0.at, interval: endsOf(crossing), ...basis };
  const [high, low] = endsOf(crossing).map((end) => (end === null ? null : probabilityAt(end)));
  return { status, p: probabilityAt(crossing.at), interval: [low, high], ...basis };
}

/** Gives each curve its verdict, with its gain over the first. */
export function withVerdicts(curves: readonly Omit<Curve, "verdict">[], target: Target): Curve[] {
  const findings = curves.map((curve) => find(curve, target));
  const [first] = findings;
  return curves.map((curve, i) => {
    const { crossing, ebn0 } = findings[i];
    const verdict = { ...verdictOf(findings[i]), ...rawFiguresOf(curve, findings[i], target) };
    if (!crossing || !ebn0 || !first.crossing || !first.ebn0) return { ...curve, verdict };
    const [gainEsn0, gainEbn0] = [first.crossing.at - crossing.at, first.ebn0.at - ebn0.at];
    const interval: Ends = i === 0 ? [0, 0] : gainInterval(ebn0, first.ebn0);
    return { ...curve, verdict: { ...verdict, gainEsn0, gainEbn0, gainInterval: interval } };
  });
}
