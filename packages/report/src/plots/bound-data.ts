import { bisect } from "@polarweave/core/internal";
import type { Place } from "@polarweave/sim";
import type { BoundName } from "../flags.js";
import { BOUNDS } from "./bounds.js";
import { styleOf } from "./curve-data.js";
import { type Figure, type FigureAxis, grouped, isInside, shareOf, type Vertex, valueAt } from "./figure.js";
import { allPointsOf, listed, type Series } from "./series.js";

const STEPS = 60;
/** The decades below its last value at which a line that drops to 0 has points, on which a marker can go. */
const DROP = [0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 250];
const SHARED_COLOUR = "#666666";
/** Where the crossing of a bound is looked for: in dB, and in the logarithm of p. */
const [SNR_RANGE, LOG_P_RANGE] = [
  [-40, 80],
  [-60, 0],
];

/** A bound of one curve, along an axis of the plot. */
export interface PlacedBound {
  name: BoundName;
  curve: number;
  rateAt(x: number): number;
  /** Where it passes a rate. NaN if it does not. */
  crossing(rate: number): number;
}

/** The bounds that the curves have of those that were asked for, and what must be said of them. */
export function boundsOf(
  all: readonly Series[],
  axis: keyof Place,
  measure: "ber" | "fer",
  names: readonly BoundName[] = [],
): Pick<Figure, "notes" | "omissions"> & { bounds: PlacedBound[] } {
  const [bounds, notes, omissions]: [PlacedBound[], string[], string[]] = [[], [], []];
  for (const name of new Set(names)) {
    const { of, note, absence } = BOUNDS[name];
    const [drawn, absent]: Series[][] = [[], []];
    for (const [curve, series] of all.entries()) {
      const [point] = allPointsOf(series);
      const line = point && of(series, measure);
      if (point) (line ? drawn : absent).push(series);
      if (!line) continue;
      const offset = axis === "ebn0" ? (line.offset ?? (point.esn0 ?? 0) - (point.ebn0 ?? 0)) : 0;
      const rateAt = (x: number): number =>
        axis === "p" && !(x >= 0 && x <= 1) ? Number.NaN : line.rateAt(x + offset);
      // A binary symmetric channel gets better again above p = 1/2.
      const worst = series.link?.channel.startsWith("bsc") ? Math.log(0.5) : LOG_P_RANGE[1];
      const [bad, good] = axis === "p" ? [worst, LOG_P_RANGE[0]] : SNR_RANGE;
      const xAt = (share: number): number => (axis === "p" ? Math.exp : Number)(bad + share * (good - bad));
      const crossing = (rate: number): number =>
        rateAt(xAt(0)) > rate && rateAt(xAt(1)) <= rate
          ? xAt(bisect(0, 1, 32, (share) => rateAt(xAt(share)) > rate)[0])
          : Number.NaN;
      bounds.push({ name, curve, rateAt, crossing });
    }
    const said = drawn.length > 0 && note?.(drawn);
    if (said) notes.push(said);
    if (absent.length > 0) omissions.push(`${absence} ${listed(absent)}.`);
  }
  return { bounds, notes, omissions };
}

/** A bound's values along an axis. One that drops to 0 gets points ever closer to where it does. */
export function sampled({ rateAt }: PlacedBound, axis: FigureAxis): Pick<Vertex, "x" | "y">[] {
  const rateOf = (share: number): number => rateAt(valueAt(axis, share));
  const even = Array.from({ length: STEPS + 1 }, (_, i) => ({ share: i / STEPS, y: rateOf(i / STEPS) }));
  const drops = even.slice(1).flatMap((next, i) => {
    const [from, to] = even[i].y > 0 ? [even[i], next] : [next, even[i]];
    if (!(from.y > 0 && to.y === 0)) return [];
    const shareAt = (part: number): number => from.share + part * (to.share - from.share);
    const [last, first] = bisect(0, 1, 24, (part) => rateOf(shareAt(part)) > 0);
    const near = [0.5, 0.9, 0.99, 1].map((part) => shareAt(part * last));
    const edge = shareAt(last);
    const down = DROP.map((decades, k) => ({
      share: edge + ((k + 1) / DROP.length) * (shareAt(first) - edge),
      y: rateOf(edge) / 10 ** decades,
    }));
    return [...near.map((share) => ({ share, y: rateOf(share) })), ...down];
  });
  return [...even, ...drops]
    .filter(({ y }) => y > 0)
    .sort((a, b) => a.share - b.share)
    .map(({ share, y }) => ({ x: valueAt(axis, share), y }));
}

/** The path of a bound, and the curve whose style it takes. */
export interface BoundPath {
  name: BoundName;
  curve: number;
  points: Pick<Vertex, "x" | "y">[];
}

/**
 * A line that all the curves share is drawn once, in grey. Any other has its curve's colour, and its marker at one place,
 * for a figure that is printed in grey.
 */
export function drawnBounds(
  paths: readonly BoundPath[],
  curves: number,
  axes: Pick<Figure, "x" | "y">,
  measure: "ber" | "fer",
): Pick<Figure, "lines" | "tags" | "legend" | "omissions"> {
  const drawn: ReturnType<typeof drawnBounds> = { lines: [], tags: [], legend: [], omissions: [] };
  for (const ofName of grouped(paths, ({ name }) => name)) {
    const { label, dash } = BOUNDS[ofName[0].name];
    const alike = grouped(ofName, ({ points }) =>
      points.map(({ x, y }) => `${x.toPrecision(4)} ${y.toPrecision(3)}`).join(),
    );
    for (const same of alike) {
      const isShared = same.length === curves;
      for (const [i, { name, curve, points }] of same.slice(0, isShared ? 1 : undefined).entries()) {
        const style = { ...styleOf(curve), ...(isShared && { colour: SHARED_COLOUR }), dash, line: `${curve} ${name}` };
        const line = points.map((point) => ({ ...style, ...point }));
        const inside = line.filter((point) => isInside(axes, point) && shareOf(axes.y, point.y) < 0.98);
        if (i === 0) drawn.lines.push(...line);
        if (!isShared && inside.length > 0)
          drawn.tags.push(inside[Math.floor((inside.length * (i + 1)) / (same.length + 1))]);
      }
    }
    if (ofName.some(({ points }) => points.length > 0))
      drawn.legend.push({ label: label(measure), dash, colour: SHARED_COLOUR });
    else drawn.omissions.push(`The line "${label(measure)}" does not pass through this plot.`);
  }
  return drawn;
}
