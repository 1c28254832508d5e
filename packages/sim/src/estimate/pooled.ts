// Where a searched curve crosses the target. A search crowds its points, each too rough to interpolate between. So they
// are pooled in three bands: the one at the target gives the height of the curve there, and the other two its slope.
import type { LinkDescription, Point } from "../generated/result-types.js";
import { sumCounts } from "./counts.js";
import type { Crossing, Margin } from "./crossing.js";
import { type Axis, positionOf } from "./place.js";
import { ratesOf } from "./rates.js";
import { heightOf, intervalOf, type Target, uselessRate } from "./target.js";

/** The heights at which the middle band ends, and the outer ones: about a factor of 2, and of 30. */
const [NEAR, FAR] = [0.7, 3.5];

/** The summed counts of a band, as heights above the target. */
export interface Pool {
  at: number;
  height: number;
  low: number;
  high: number;
  failures: number;
  /** The variance of the positions of its frames. */
  variance: number;
}

export interface Bands {
  above?: Pool;
  near?: Pool;
  below?: Pool;
}

function pool(points: readonly Point[], target: Target, link: LinkDescription, axis: Axis): Pool | undefined {
  if (points.length === 0) return undefined;
  const counts = sumCounts(points.flatMap(({ work }) => work));
  const rates = ratesOf(counts, link);
  const centre = (weight: "frames" | "frameErrors"): number =>
    points.reduce((sum, point) => sum + positionOf(point, axis) * point[weight], 0) / counts[weight];
  // An exponential curve has the pooled rate halfway between the centres of its frames and of its errors. Higher up a
  // curve straightens, and the first is right.
  const share = Math.min(0.5, rates[target.measure] / uselessRate(target));
  const pull = counts.frameErrors > 0 ? ((centre("frameErrors") - centre("frames")) * (0.5 - share)) / (1 - share) : 0;
  const at = centre("frames") + pull;
  const [height, low, high] = [rates[target.measure], ...intervalOf(rates, target)].map((rate) =>
    heightOf(rate, target),
  );
  const squares = points.reduce((sum, point) => sum + (positionOf(point, axis) - at) ** 2 * point.frames, 0);
  return { at, height, low, high, failures: counts.failedPeriods, variance: squares / counts.frames };
}

/** A crossing, and the falls in height a dB toward it, beyond it and across it. */
export interface Line {
  at: number;
  before: number;
  after: number;
  across: number;
  /** The slopes that the curve may have at the target. */
  slopes: number[];
}

/** With fewer failures than this, the lower band gives a slope only together with the upper one. */
const ENOUGH_FOR_A_SLOPE = 100;

export function lineOf({ above, near, below }: Bands): Line | undefined {
  if (!above || !near?.failures || above.height - near.height < NEAR / 2) return undefined;
  const fall = (from: Pool, to: Pool): number => (from.height - to.height) / (to.at - from.at);
  const before = fall(above, near);
  const [after, across] = below?.failures ? [fall(near, below), fall(above, below)] : [before, before];
  if (!(before > 0 && after > 0)) return undefined;
  if (!below || below.failures < ENOUGH_FOR_A_SLOPE)
    return { at: near.at + near.height / across, before, after, across, slopes: [before, across] };
  // The slope of the parabola through the three bands, at the middle one.
  const tangent = before + after - across;
  return { at: near.at + near.height / tangent, before, after, across, slopes: [before, after] };
}

/** The straight line through the points that are within the bands, by least squares. No cheap point may outweigh the rest. */
function roughLine(
  points: readonly Point[],
  target: Target,
  axis: Axis,
): Pick<Line, "at" | "before" | "after"> | undefined {
  const marks = points
    .map((point) => ({
      x: positionOf(point, axis),
      y: heightOf(point[target.measure], target),
      weight: Math.min(point.failedPeriods, ENOUGH_FOR_A_SLOPE),
    }))
    .filter(({ y }) => Math.abs(y) <= FAR);
  const sum = (of: (x: number, y: number) => number): number =>
    marks.reduce((all, { x, y, weight }) => all + weight * of(x, y), 0);
  const [meanX, meanY] = [sum((x) => x) / sum(() => 1), sum((_, y) => y) / sum(() => 1)];
  const slope = -sum((x, y) => (x - meanX) * y) / sum((x) => (x - meanX) ** 2);
  return marks.length > 1 && slope > 0 ? { at: meanX + meanY / slope, before: slope, after: slope } : undefined;
}

/** Points are sorted by their places, which their luck does not move, or by their own rates until there is a line. */
export function bandsOf(points: readonly Point[], target: Target, link: LinkDescription, axis: Axis = "esn0"): Bands {
  const sort = (line: ReturnType<typeof roughLine>): Bands => {
    const heights = points.map((point) => {
      if (!line) return heightOf(point[target.measure], target);
      const distance = line.at - positionOf(point, axis);
      return distance * (distance > 0 ? line.before : line.after);
    });
    const [above, near, below] = [NEAR, -NEAR, -FAR].map((least, band) => {
      const members = points.filter((_, i) => heights[i] > least && heights[i] <= [FAR, NEAR, -NEAR][band]);
      return pool(members, target, link, axis);
    });
    return { above, near, below };
  };
  const rough = sort(roughLine(points, target, axis));
  const line = lineOf(rough);
  const fine = line && sort(line);
  return fine && lineOf(fine) && (fine.below || !rough.below) ? fine : rough;
}

/**
 * Each end of the interval takes the slope that is worst for it. The late end stays open until the lower band is
 * surely below the target, since a floor may begin here.
 */
export function pooledCrossing(bands: Bands): Crossing | undefined {
  const [line, { above, near, below }] = [lineOf(bands), bands];
  if (!line || !near || !above) return undefined;
  // Pooling is exact on a straight line. A bend moves the mean of scattered points by half of it times their variance.
  const bend = below ? (2 * Math.abs(line.after - line.before)) / (below.at - above.at) : 0;
  const interpolation = (bend * near.variance) / 2 / Math.min(...line.slopes);
  const margin = (height: number, pick: typeof Math.min): Margin => ({
    sampling: Math.abs(near.at + pick(...line.slopes.map((slope) => height / slope)) - line.at),
    interpolation,
  });
  const isPassed = below !== undefined && below.high < 0;
  return { at: line.at, early: margin(near.low, Math.min), late: isPassed ? margin(near.high, Math.max) : undefined };
}
