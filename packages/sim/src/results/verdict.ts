import { type Bracket, crossingRange, onChord, type Reading } from "../statistics/crossing.js";
import type { Curve, Place, Point, Verdict } from "./types.js";

type Axis = "esn0" | "ebn0" | "p";
type Ends = [number | null, number | null];

const USELESS_BER = 0.5;

/** From the worst channel to the best. */
export const byQuality = (a: Place, b: Place): number => (a.esn0 ?? 0) - (b.esn0 ?? 0) || (b.p ?? 0) - (a.p ?? 0);

/** Error rates follow powers of p, so that axis is its logarithm. No point at p = 0 has errors to interpolate. */
const positionOf = (place: Place, axis: Axis): number =>
  axis === "p" ? -Math.log(place.p || Number.MIN_VALUE) : (place[axis] ?? 0);

/** How far from the estimate an end of its interval lies, for each of the two reasons. */
interface Margin {
  sampling: number;
  interpolation: number;
}

/** A crossing on one axis, with its margins toward the worse and the better channel. */
interface Crossing {
  at: number;
  early?: Margin;
  late?: Margin;
}

function crossingOf(points: readonly Point[], target: number, axis: Axis): Crossing {
  const reading = (index: number, end?: 0 | 1): Reading => ({
    at: positionOf(points[index], axis),
    rate: end === undefined ? points[index].ber : points[index].berInterval[end],
  });
  const slope = (index: number): number | undefined => {
    if (!(points[index]?.ber > 0 && points[index + 1]?.ber > 0)) return undefined;
    const [from, to] = [reading(index), reading(index + 1)];
    return Math.log(to.rate / from.rate) / (to.at - from.at);
  };
  const past = points.findIndex(({ ber }) => ber <= target);
  const at = onChord(reading(past - 1), reading(past), target);

  /** From where one end of the BER intervals crosses, just before the point `index`. */
  const margin = (end: 0 | 1, index: number): Margin | undefined => {
    if (index < 1) return undefined;
    const [before, after] = [reading(index - 1, end), reading(index, end)];
    const bracket: Bracket = {
      before,
      after,
      slopeBefore: slope(index - 2),
      slopeAfter: slope(index),
      useless: USELESS_BER,
    };
    const straight = onChord(before, after, target);
    return {
      sampling: Math.abs(straight - at),
      interpolation: Math.abs(crossingRange(bracket, target)[end] - straight),
    };
  };
  // Among close points, one may be low by chance. So the late end lies past every point that is above the target.
  const lastAbove = points.findLastIndex(({ ber }) => ber > target);
  const firstMaybe = points.findIndex(({ berInterval }) => berInterval[0] <= target);
  const firstSure = points.findIndex(({ berInterval }, i) => i > lastAbove && berInterval[1] <= target);
  return { at, early: margin(0, firstMaybe), late: margin(1, firstSure) };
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

function statusOf(points: readonly Point[], target: number): Verdict["status"] {
  const past = points.find(({ ber }) => ber <= target);
  if (!past) return "above";
  if (past === points[0] && past.berInterval[1] <= target) return "below";
  if (past.ber === 0) return "unresolved";
  return past === points[0] ? "below" : "reached";
}

/** A verdict, and on a channel with an SNR the crossings that gains are measured between. */
function judge(unordered: readonly Point[], target: number): { verdict: Verdict; esn0?: Crossing; ebn0?: Crossing } {
  const points = unordered.toSorted(byQuality);
  const status = statusOf(points, target);
  if (status !== "reached") return { verdict: { status } };
  if (points[0].p !== undefined) {
    const { at, early, late } = crossingOf(points, target, "p");
    const [high, low] = around(at, [early], [late]).map((end) => (end === null ? null : Math.exp(-end)));
    return { verdict: { status, p: Math.exp(-at), interval: [low, high] } };
  }
  const [esn0, ebn0] = [crossingOf(points, target, "esn0"), crossingOf(points, target, "ebn0")];
  const interval = around(esn0.at, [esn0.early], [esn0.late]);
  return { verdict: { status, esn0: esn0.at, ebn0: ebn0.at, interval }, esn0, ebn0 };
}

/** Gives each curve its verdict, with its gain over the first. */
export function withVerdicts(curves: readonly Omit<Curve, "verdict">[], target: number): Curve[] {
  const judged = curves.map(({ points }) => judge(points, target));
  const [first] = judged;
  return curves.map((curve, i) => {
    const { verdict, esn0, ebn0 } = judged[i];
    if (!esn0 || !ebn0 || !first.esn0 || !first.ebn0) return { ...curve, verdict };
    const [gainEsn0, gainEbn0] = [first.esn0.at - esn0.at, first.ebn0.at - ebn0.at];
    const gainInterval: Ends =
      i === 0 ? [0, 0] : around(gainEbn0, [first.ebn0.early, ebn0.late], [first.ebn0.late, ebn0.early]);
    return { ...curve, verdict: { ...verdict, gainEsn0, gainEbn0, gainInterval } };
  });
}
