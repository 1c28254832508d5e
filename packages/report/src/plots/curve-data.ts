import { byQuality } from "@polarweave/sim";
import type { Datum, Style } from "./figure.js";
import type { Axis, Series, SeriesPoint } from "./series.js";

/** Okabe and Ito's colours, which stay distinct with colour blindness. */
const COLOURS = ["#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "triangle-down",
  "cross",
  "triangle-left",
  "triangle-right",
];
const DASHES = [
  [1, 0],
  [7, 3],
  [2, 2.5],
  [9, 3, 2, 3],
  [13, 4],
  [7, 2.5, 2, 2.5, 2, 2.5],
  [4, 4],
  [1, 4],
  [13, 3, 5, 3],
];

export const PREDICTED_NOTE = "Hollow markers are predicted, not counted.";

/** The lists have coprime lengths, so a pair of marker and dash comes round only after 72 curves. */
export function styleOf(curve: number): Style {
  return {
    colour: COLOURS[curve % COLOURS.length],
    shape: SHAPES[curve % SHAPES.length],
    dash: DASHES[curve % DASHES.length],
  };
}

/**
 * A point with no errors is drawn at its upper bound. A better channel cannot have a higher error rate, so that is
 * the lower of its own bound and those of the worse points.
 */
function lineOf(
  points: readonly SeriesPoint[],
  x: Axis,
  y: "ber" | "fer",
): Omit<Datum, keyof Style | "line" | "fill">[] {
  let ceiling = 1;
  return points.toSorted(byQuality).map((point) => {
    const [low, high] = point[`${y}Interval`];
    const isBound = point[y] === 0;
    // A binary symmetric channel gets better again above p = 1/2.
    ceiling = (point.p ?? 0) > 0.5 && isBound ? 1 : Math.min(ceiling, high);
    return { x: point[x] ?? 0, y: isBound ? Math.min(ceiling, high) : point[y], low, high, isBound };
  });
}

export function dataOf(all: readonly Series[], x: Axis, y: "ber" | "fer"): Datum[] {
  return all.flatMap(({ points, predictions = [] }, curve) => {
    const style = styleOf(curve);
    const counted = { ...style, line: `${curve} counted`, fill: style.colour };
    const predicted = { ...style, line: `${curve} predicted`, fill: "white" };
    return [
      ...lineOf(predictions, x, y).map((datum) => ({ ...predicted, ...datum })),
      ...lineOf(points, x, y).map((datum) => ({ ...counted, ...datum })),
    ];
  });
}

/** A mean of iterations has no interval. */
export function workDataOf(
  all: readonly Series[],
  x: Axis,
  workAt: (point: SeriesPoint) => number | undefined,
): Datum[] {
  return all.flatMap(({ points }, curve) =>
    points.toSorted(byQuality).flatMap((point) => {
      const [y, style] = [workAt(point), styleOf(curve)];
      const common = { ...style, line: `${curve} counted`, fill: style.colour, isBound: false };
      return y === undefined ? [] : { ...common, x: point[x] ?? 0, y, low: y, high: y };
    }),
  );
}
