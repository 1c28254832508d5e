import type { Curve, Place, Point, Verdict } from "../results/types.js";

type Rate = (point: Point) => number;
type Axis = "esn0" | "ebn0" | "p";

/** From the worst channel to the best. */
export const byQuality = (a: Place, b: Place): number => (a.esn0 ?? 0) - (b.esn0 ?? 0) || (b.p ?? 0) - (a.p ?? 0);

/** Where a rate first falls to the target, linearly in its logarithm, between two points that both have one. */
function crossing(points: readonly Point[], rateOf: Rate, target: number, axis: Axis): number | null {
  const index = points.findIndex((point) => rateOf(point) <= target);
  if (index < 1 || rateOf(points[index]) === 0) return null;
  const [before, after] = [points[index - 1], points[index]];
  const share = Math.log(rateOf(before) / target) / Math.log(rateOf(before) / rateOf(after));
  return (before[axis] ?? 0) * (1 - share) + (after[axis] ?? 0) * share;
}

function verdictOf(unordered: readonly Point[], target: number): Verdict {
  const points = unordered.toSorted(byQuality);
  const past = points.find(({ ber }) => ber <= target);
  if (!past) return { status: "above" };
  if (past === points[0] && past.berInterval[1] <= target) return { status: "below" };
  if (past.ber === 0) return { status: "unresolved" };
  if (past === points[0]) return { status: "below" };
  const axes: Axis[] = past.p === undefined ? ["esn0", "ebn0"] : ["p"];
  const place = Object.fromEntries(axes.map((axis) => [axis, crossing(points, ({ ber }) => ber, target, axis)]));
  const [early, late] = [0, 1].map((end) => crossing(points, ({ berInterval }) => berInterval[end], target, axes[0]));
  return { status: "reached", ...place, interval: axes[0] === "p" ? [late, early] : [early, late] };
}

/** Gives each curve its verdict, with its gain over the first. */
export function withVerdicts(curves: readonly Omit<Curve, "verdict">[], target: number): Curve[] {
  const verdicts = curves.map(({ points }) => verdictOf(points, target));
  const [first] = verdicts;
  return curves.map((curve, i) => {
    const { esn0, ebn0 } = verdicts[i];
    const isComparable =
      esn0 !== undefined && ebn0 !== undefined && first.esn0 !== undefined && first.ebn0 !== undefined;
    const gains = isComparable && { gainEsn0: Number(first.esn0) - esn0, gainEbn0: Number(first.ebn0) - ebn0 };
    return { ...curve, verdict: { ...verdicts[i], ...gains } };
  });
}
