import { InputError } from "@polarweave/core";
import type { Curve, Floor, Place, Point, Results } from "@polarweave/sim";
import { binomialInterval, parseResults, targetOf } from "@polarweave/sim";
import { parseTrace, type TracePoint } from "../trace.js";
import type { ChannelAxis } from "./choice.js";

/** What a point has that can go across a plot. */
export type Axis = keyof Place | "rawBer" | "wrong";

/** A point of a series. */
export type SeriesPoint = Place &
  Pick<Point, "ber" | "fer" | "berInterval" | "ferInterval" | "rawBer" | "histogram" | "meanRounds"> & {
    meanIterations?: number;
    /** In a plot of histograms, its number of wrong symbols. */
    wrong?: number;
  };

/** A curve as the plot needs it. */
export interface Series extends Partial<Pick<Curve, "link" | "rate" | "latencyBits" | "verdict">> {
  label: string;
  points: SeriesPoint[];
  predictions?: SeriesPoint[];
  /** The rate that its verdict is about. */
  measure?: "ber" | "fer";
  target?: number;
  floor?: Floor;
  /** The payload bits of a frame, if any were counted. */
  frameBits?: number;
}

/** The curves of some results. */
export const seriesOf = (results: Results): Series[] =>
  results.curves.map(({ label, points, predictions, rawErrors, floor, link, rate, latencyBits, verdict }) => {
    const { measure, rate: target } = targetOf(results);
    // Where p is the raw BER, a measurement of it only adds noise.
    const exactly = (point: SeriesPoint): SeriesPoint =>
      rawErrors === "p" && point.p ? { ...point, rawBer: Math.min(point.p, 1 - point.p) } : point;
    const frameBits = points[0] && points[0].bits / points[0].frames;
    const facts = { label, measure, target, floor, link, rate, latencyBits, verdict, frameBits };
    return { ...facts, points: points.map(exactly), predictions: predictions?.map(exactly) };
  });

export const allPointsOf = ({ points, predictions = [] }: Pick<Series, "points" | "predictions">): SeriesPoint[] => [
  ...points,
  ...predictions,
];

/** A figure of some points at an Es/N0 or a p between two of them. NaN beyond them. */
export function interpolated(
  points: readonly SeriesPoint[],
  value: number,
  of: (point: SeriesPoint) => number,
): number {
  const placeOf = ({ p, esn0 = 0 }: SeriesPoint): number => p ?? esn0;
  const inOrder = points.toSorted((a, b) => placeOf(a) - placeOf(b));
  const [from, to] = [inOrder.findLast((one) => placeOf(one) <= value), inOrder.find((one) => placeOf(one) >= value)];
  if (!from || !to) return Number.NaN;
  return of(from) + (of(to) - of(from)) * ((value - placeOf(from)) / (placeOf(to) - placeOf(from)) || 0);
}

/** The work at a point is its decoder's iterations, or its receiver's rounds where that is all it has. */
export function workOf(all: readonly Series[]): { title: string; of(point: SeriesPoint): number | undefined } {
  const of = ({ meanIterations, meanRounds }: SeriesPoint): number | undefined => meanIterations ?? meanRounds;
  const points = all.flatMap((series) => series.points).filter((point) => of(point) !== undefined);
  const kinds = new Set(points.map(({ meanIterations }) => (meanIterations === undefined ? "rounds" : "iterations")));
  return { title: `Mean ${[...kinds].sort().join(" or ")}`, of };
}

/** A trace does not record how bit errors cluster, so its BER has no band. */
function seriesOfTrace(label: string, rows: TracePoint[]): Series {
  const points = rows.map(({ frames, frameErrors: errors, ...row }): SeriesPoint => {
    const ferInterval = binomialInterval(errors, frames);
    return { ...row, fer: errors / frames, ferInterval, berInterval: row.ber > 0 ? [row.ber, row.ber] : ferInterval };
  });
  return { label, points };
}

/** The axis that was asked for, or else the first that every curve has. */
export function chooseAxis<Asked extends ChannelAxis | undefined = undefined>(
  axesOfCurves: (keyof Place)[][],
  asked?: Asked,
): keyof Place | NonNullable<Asked> {
  if (asked && asked === "raw-ber") return asked;
  const shared = (axesOfCurves[0] ?? []).filter((axis) => axesOfCurves.every((axes) => axes.includes(axis)));
  if (shared.length === 0)
    throw new InputError("These curves share no axis, so they cannot go in one plot. Plot SNR and p apart.");
  if (asked && !shared.some((axis) => axis === asked))
    throw new InputError(`--x ${asked}: these curves can be drawn only against ${shared.join(" or ")}.`);
  return asked ?? shared[0];
}

/** The curves in the text of a results file or of an AFF3CT trace. `name` labels a trace that has no title. */
export function seriesIn(text: string, name: string, warn: (message: string) => void): Series[] {
  if (text.trimStart().startsWith("{")) return seriesOf(parseResults(text));
  const runs = parseTrace(text, warn);
  return runs.map(({ title, points }, i) => {
    const isShared = runs.some((other, j) => j !== i && other.title === title);
    return seriesOfTrace(`AFF3CT: ${title ?? name}${isShared ? `, run ${i + 1}` : ""}`, points);
  });
}

/** The labels of some curves, for a note. */
export const listed = (all: readonly Series[]): string =>
  all
    .slice(0, 3)
    .map(({ label }) => label)
    .join("; ") + (all.length > 3 ? `; and ${all.length - 3} more` : "");
