// Where a searched curve crosses the target. A search crowds its points, each too rough to interpolate between. So they
// are pooled in three bands: the one at the target gives the height of the curve there, and the other two its slope.
import type { LinkDescription } from "../generated/link-types.js";
import type { Crossing, Margin } from "../statistics/crossing.js";
import { sumCounts } from "./counts.js";
import { type Axis, positionOf, ratesOf } from "./point.js";
import { heightOf, intervalOf, type Target, uselessRate } from "./target.js";
import type { Point } from "./types.js";

/** The heights at which the middle band ends, and the outer ones: about a factor of 2, and of 30. */
const [NEAR, FAR] = [0.7, 3.5];

/** The summed counts of a band, as heights above the target. */
export interface Pool {
  at: number;
  height: number;
  low: number;
  high: number;
  failures: number;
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
  return { at, height, low, high, failures: counts.failedPeriods };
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
  if (!above || !near?.failures) return undefined;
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

/** Points are sorted by their own rates at first, and then by their places, which their luck does not move. */
export function bandsOf(points: readonly Point[], target: Target, link: LinkDescription, axis: Axis = "esn0"): Bands {
  const sort = (height: (point: Point) => number): Bands => {
    const [above, near, below] = [NEAR, -NEAR, -FAR].map((least, i) => {
      const members = points.filter((point) => height(point) > least && height(point) <= [FAR, NEAR, -NEAR][i]);
      return pool(members, target, link, axis);
    });
    return { above, near, below };
  };
  const rough = sort((point) => heightOf(point[target.measure], target));
  const line = lineOf(rough);
  if (!line) return rough;
  return sort((point) => {
    const distance = line.at - positionOf(point, axis);
    return distance * (distance > 0 ? line.before : line.after);
  });
}

/**
 * Each end of the interval takes the slope that is worst for it. The late end stays open until the lower band is
 * surely below the target, since a floor may begin here.
 */
export function pooledCrossing(bands: Bands): Crossing | undefined {
  const [line, { near, below }] = [lineOf(bands), bands];
  if (!line || !near) return undefined;
  const margin = (height: number, pick: typeof Math.min): Margin => ({
    sampling: Math.abs(near.at + pick(...line.slopes.map((slope) => height / slope)) - line.at),
    interpolation: 0,
  });
  const isPassed = below !== undefined && below.high < 0;
  return { at: line.at, early: margin(near.low, Math.min), late: isPassed ? margin(near.high, Math.max) : undefined };
}
