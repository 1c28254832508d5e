import { InputError } from "@polarweave/core";
import type { Results } from "@polarweave/sim";
import type { Axis as AxisSpec, Mark, Scale, Spec } from "vega-typings";
import { type Datum, dataOf, hasPredictions, styleOf } from "./curve-data.js";
import { type Axis, chooseAxis, type PlotChoice, type Series, seriesOf } from "./series.js";
import { heading, INK, styled, wrap } from "./style.js";

const [WIDTH, HEIGHT] = [520, 370];
const LEGEND = { top: HEIGHT + 62, lineHeight: 15, gap: 3, sample: 44, characters: 72 };
const TITLES = {
  esn0: "Es/N0 (dB)",
  ebn0: "Eb/N0 (dB)",
  p: "Channel probability p",
  ber: "Bit error rate",
  fer: "Frame error rate",
};
/** An arrow that hangs below its point, in units of half the marker's size. */
const ARROW = "M0,1V4.4M-0.8,3.1L0,4.4L0.8,3.1";

const superscript = (power: number): string =>
  [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");

const wholeFrame = { width: { signal: "width" }, height: { signal: "height" } };
const colour = { field: "colour" };
const line = { stroke: colour, strokeDash: { field: "dash" }, strokeWidth: { value: 1.5 } };
const marker = {
  shape: { field: "shape" },
  size: { value: 46 },
  stroke: colour,
  strokeWidth: { value: 1.2 },
  fill: colour,
};
const hollow = { ...marker, fill: { value: "none" } };
const arrow = { ...hollow, shape: { value: ARROW } };

const hasPoints = ({ points, predictions = [] }: Series): boolean => points.length + predictions.length > 0;

function curveMarks(): Mark[] {
  const at = { x: { scale: "x", field: "x" }, y: { scale: "y", field: "y" } };
  const band = { ...at, y: { scale: "y", field: "low" }, y2: { scale: "y", field: "high" } };
  const perCurve = (mark: Mark): Mark => ({
    type: "group",
    clip: true,
    encode: { enter: { ...wholeFrame } },
    from: { facet: { name: "curve", data: "rates", groupby: "line" } },
    marks: [{ ...mark, from: { data: "curve" } } as Mark],
  });
  return [
    perCurve({ type: "area", encode: { enter: { ...band, fill: colour, fillOpacity: { value: 0.14 } } } }),
    perCurve({ type: "rule", encode: { enter: { ...band, stroke: colour, strokeOpacity: { value: 0.45 } } } }),
    perCurve({ type: "line", encode: { enter: { ...at, ...line } } }),
    { type: "symbol", from: { data: "rates" }, encode: { enter: { ...at, ...marker, fill: { field: "fill" } } } },
    { type: "symbol", from: { data: "bounds" }, encode: { enter: { ...at, ...arrow } } },
    { type: "symbol", from: { data: "bounds" }, encode: { enter: { ...at, ...hollow } } },
  ];
}

/** Vega's own legend shows a marker or a dash, and not both, so this one is drawn from marks. */
function legend(all: readonly Series[], note: string[]): { entries: object[]; marks: Mark[] } {
  let top = LEGEND.top;
  const entries = all.flatMap((series, curve) => {
    if (!hasPoints(series)) return [];
    const entry = { ...styleOf(curve, hasPredictions(all)), lines: wrap(series.label, LEGEND.characters), top };
    top += entry.lines.length * LEGEND.lineHeight + LEGEND.gap;
    return entry;
  });
  const [from, y] = [{ data: "legend" }, { field: "top" }];
  const words = { baseline: { value: "middle" }, lineHeight: { value: LEGEND.lineHeight } } as const;
  const marks: Mark[] = [
    { type: "rule", from, encode: { enter: { x: { value: 0 }, x2: { value: LEGEND.sample }, y, ...line } } },
    { type: "symbol", from, encode: { enter: { x: { value: LEGEND.sample / 2 }, y, ...marker } } },
    {
      type: "text",
      from,
      encode: { enter: { x: { value: LEGEND.sample + 8 }, y, text: { field: "lines" }, ...words } },
    },
    {
      type: "text",
      encode: {
        enter: {
          x: { value: 0 },
          y: { value: top + 2 },
          text: { value: note },
          fontSize: { value: 9.5 },
          fill: { value: "#555" },
          ...words,
        },
      },
    },
  ];
  return { entries, marks };
}

/** Whole decades around the rates, with room for the arrows. A band that reaches further down is cut off. */
function decadesOf(data: Datum[]): number[] {
  const lowest = data.reduce((least, { y, isBound }) => Math.min(least, isBound ? y / 3 : y), 1);
  const highest = data.reduce((most, { y, high, isBound }) => Math.max(most, isBound ? y : high), 0);
  const top = Math.ceil(Math.log10(highest));
  const bottom = Math.min(top - 1, Math.floor(Math.log10(lowest)));
  return Array.from({ length: top - bottom + 1 }, (_, i) => bottom + i);
}

/** Probabilities that span more than this ratio get a logarithmic axis. */
const WIDE_RATIO = 30;

function horizontalScale(x: Axis, data: Datum[]): Scale {
  const [left, right] = [Math.min, Math.max].map((pick) => data.reduce((end, datum) => pick(end, datum.x), data[0].x));
  const isWide = x === "p" && left > 0 && right / left > WIDE_RATIO;
  if (isWide) return { name: "x", type: "log", domain: [left / 1.2, right * 1.2], range: "width" };
  const margin = (right - left) * 0.03 || (x === "p" ? 0.05 : 0.5);
  return { name: "x", type: "linear", domain: [left - margin, right + margin], range: "width", zero: false };
}

function axes(x: Axis, y: "ber" | "fer", decades: number[]): AxisSpec[] {
  const minor = decades.slice(0, -1).flatMap((power) => [2, 3, 4, 5, 6, 7, 8, 9].map((step) => step * 10 ** power));
  const labels = { labels: { update: { text: { scale: "decade", signal: "round(log(datum.value) / LN10)" } } } };
  return [
    {
      orient: "left",
      scale: "y",
      values: decades.length <= 9 ? minor : [],
      grid: true,
      gridColor: "#efefef",
      labels: false,
      ticks: false,
    },
    {
      orient: "left",
      scale: "y",
      values: decades.map((power) => 10 ** power),
      grid: true,
      gridColor: "#d0d0d0",
      title: TITLES[y],
      encode: labels,
    },
    {
      orient: "bottom",
      scale: "x",
      grid: true,
      gridColor: "#e0e0e0",
      tickCount: 8,
      labelOverlap: "greedy",
      labelSeparation: 8,
      title: TITLES[x],
    },
  ];
}

/** Error rates on a logarithmic axis, with interval bands. Each curve has its own marker and dash. */
export function seriesPlot(given: readonly Series[], choice: PlotChoice, hasLegend = true): Spec {
  const all = given.filter(hasPoints);
  if (all.length === 0) throw new InputError("There are no points to plot.");
  const axesOf = ({ points, predictions = [] }: Series): Axis[] =>
    (["ebn0", "esn0", "p"] as const).filter((axis) =>
      [...points, ...predictions].every((point) => point[axis] !== undefined),
    );
  const [x, y] = [chooseAxis(all.map(axesOf), choice.x), choice.y ?? all[0].measure ?? "ber"];
  const data = dataOf(given, x, y);
  const decades = decadesOf(data);
  const [bottom, top] = [decades[0], decades[decades.length - 1]].map((power) => 10 ** power);
  const bounds = data.filter(({ isBound }) => isBound);
  const note = `Bands are 95% intervals.${bounds.length > 0 ? " Hollow markers with arrows are upper bounds: no errors were seen." : ""}`;
  const predicted = hasPredictions(all) ? ["Dashed lines with hollow markers are predicted, not counted."] : [];
  const { entries, marks } = legend(given, [note, ...predicted]);
  return styled({
    width: WIDTH,
    height: HEIGHT,
    title: choice.title ? heading(choice.title) : undefined,
    data: [
      {
        name: "rates",
        values: data
          .filter(({ isBound }) => !isBound)
          .map((datum) => ({ ...datum, low: Math.max(datum.low, bottom / 1e3) })),
      },
      { name: "bounds", values: bounds },
      { name: "legend", values: entries },
    ],
    scales: [
      horizontalScale(x, data),
      { name: "y", type: "log", domain: [bottom, top], range: "height" },
      { name: "decade", type: "ordinal", domain: decades, range: decades.map((power) => `10${superscript(power)}`) },
    ],
    axes: axes(x, y, decades),
    marks: [
      ...curveMarks(),
      {
        type: "rect",
        encode: { enter: { ...wholeFrame, stroke: { value: INK } } },
      },
      ...(hasLegend ? marks : []),
    ],
  });
}

/** The curves of some results, as a Vega specification. */
export function curvesPlot(results: Results, choice: PlotChoice = {}): Spec {
  return seriesPlot(seriesOf(results), choice);
}

/** The same at any size, with no legend, for a page that has its own. */
export function bareCurvesPlot(results: Results, choice: PlotChoice, size: { width: number; height: number }): Spec {
  return { ...seriesPlot(seriesOf(results), choice, false), ...size, autosize: { type: "fit", contains: "padding" } };
}
