import { InputError } from "@polarweave/core";
import type { Place, Results } from "@polarweave/sim";
import type { Axis as AxisSpec, Mark, Scale, Spec } from "vega-typings";
import { type BoundDatum, boundsOf, lowestWith } from "./bound-data.js";
import { type Datum, dataOf, hasPredictions, styleOf } from "./curve-data.js";
import { histogramSeries } from "./histogram-data.js";
import { type Axis, chooseAxis, type PlotChoice, type Series, type SeriesPoint, seriesOf } from "./series.js";
import { heading, INK, styled, wrap } from "./style.js";

const [WIDTH, HEIGHT] = [520, 370];
const LEGEND = { top: HEIGHT + 62, lineHeight: 15, gap: 3, sample: 44, characters: 72 };
const TITLES = {
  esn0: "Es/N0 (dB)",
  ebn0: "Eb/N0 (dB)",
  p: "Channel probability p",
  rawBer: "Raw bit error rate, before decoding",
  wrong: "Wrong symbols in a word",
  histogram: "Share of words",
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

function curveMarks(hasLines: boolean): Mark[] {
  const at = { x: { scale: "x", field: "x" }, y: { scale: "y", field: "y" } };
  const band = { ...at, y: { scale: "y", field: "low" }, y2: { scale: "y", field: "high" } };
  const perCurve = (mark: Mark, data = "rates"): Mark => ({
    type: "group",
    clip: true,
    encode: { enter: { ...wholeFrame } },
    from: { facet: { name: "curve", data, groupby: "line" } },
    marks: [{ ...mark, from: { data: "curve" } } as Mark],
  });
  return [
    ...(hasLines ? [perCurve({ type: "line", encode: { enter: { ...at, ...line } } }, "lines")] : []),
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
function decadesOf(data: Datum[], lines: BoundDatum[]): number[] {
  const lowest = data.reduce((least, { y, isBound }) => Math.min(least, isBound ? y / 3 : y), 1);
  const highest = data.reduce((most, { y, high, isBound }) => Math.max(most, isBound ? y : high), 0);
  const top = Math.ceil(Math.log10(highest));
  const bottom = Math.min(top - 1, Math.floor(Math.log10(lowestWith(lines, lowest))));
  return Array.from({ length: top - bottom + 1 }, (_, i) => bottom + i);
}

/** Probabilities that span more than this ratio get a logarithmic axis. */
const WIDE_RATIO = 30;

function horizontalScale(x: Axis, data: Datum[]): Scale {
  const [left, right] = [Math.min, Math.max].map((pick) => data.reduce((end, datum) => pick(end, datum.x), data[0].x));
  const isWide = x === "rawBer" || (x === "p" && left > 0 && right / left > WIDE_RATIO);
  if (isWide) return { name: "x", type: "log", domain: [left / 1.2, right * 1.2], range: "width" };
  const margin = (right - left) * 0.03 || (x === "p" ? 0.05 : 0.5);
  return { name: "x", type: "linear", domain: [left - margin, right + margin], range: "width", zero: false };
}

/** More labels than this would run into one another. */
const MOST_DECADES = 20;

/** Vega would give raw BERs as decimals with many zeros, and halves of symbols. */
function ticksOf(x: Axis, { domain }: Scale): Partial<AxisSpec> {
  if (x === "wrong") return { tickCount: 16, tickMinStep: 1, format: "d" };
  if (x !== "rawBer") return {};
  const [left, right] = domain as number[];
  const [first, span] = [Math.floor(Math.log10(left)), Math.log10(right / left)];
  const steps = span > 3 ? [1] : span > 1 ? [1, 2, 5] : [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8];
  const values = Array.from({ length: Math.ceil(span) + 1 }, (_, i) =>
    steps.map((step) => Number(`${step}e${first + i}`)),
  );
  return {
    values: values.flat().filter((value) => value >= left && value <= right),
    encode: { labels: { update: { text: { signal: "format(datum.value, '.1~e')" } } } },
  };
}

function axes(x: Axis, y: NonNullable<PlotChoice["y"]>, decades: number[], across: Scale): AxisSpec[] {
  const stride = Math.ceil(decades.length / MOST_DECADES);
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
      values: decades.filter((power) => power % stride === 0).map((power) => 10 ** power),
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
      ...ticksOf(x, across),
    },
  ];
}

/** The same curves with only the points that have a raw BER. */
function withRawBer(all: readonly Series[]): { series: Series[]; notes: string[] } {
  const has = ({ rawBer = 0 }: SeriesPoint): boolean => rawBer > 0;
  const series = all.map((curve) => ({
    ...curve,
    points: curve.points.filter(has),
    predictions: curve.predictions?.filter(has),
  }));
  const empty = all.find((curve, i) => hasPoints(curve) && !hasPoints(series[i]));
  if (empty) throw new InputError(`--x raw-ber: no point of "${empty.label}" has a raw BER. Choose another axis.`);
  const missing = all
    .flatMap(({ points, predictions = [] }) => [...points, ...predictions])
    .filter((point) => !has(point)).length;
  return { series, notes: missing > 0 ? [`Points whose raw BER is not known are left out: ${missing} in all.`] : [] };
}

/** The series as they are drawn, what goes across, and what must be said of that. */
function arranged(
  given: readonly Series[],
  choice: PlotChoice,
): { series: readonly Series[]; x: Axis; notes: string[] } {
  if (choice.y === "histogram") return { ...histogramSeries(given), x: "wrong" };
  const axesOf = ({ points, predictions = [] }: Series): (keyof Place)[] =>
    (["ebn0", "esn0", "p"] as const).filter((axis) =>
      [...points, ...predictions].every((point) => point[axis] !== undefined),
    );
  const x = chooseAxis(given.filter(hasPoints).map(axesOf), choice.x);
  return x === "raw-ber" ? { ...withRawBer(given), x: "rawBer" } : { series: given, x, notes: [] };
}

/** Error rates on a logarithmic axis, with interval bands, or else histograms. Each curve has its own marker and dash. */
export function seriesPlot(given: readonly Series[], choice: PlotChoice, hasLegend = true): Spec {
  const first = given.find(hasPoints);
  if (!first) throw new InputError("There are no points to plot.");
  const [{ series, x, notes }, y] = [arranged(given, choice), choice.y ?? first.measure ?? "ber"];
  const data = dataOf(series, x, y === "histogram" ? "fer" : y);
  const { lines, notes: ofLines } = boundsOf(series, data, x, { ...choice, y });
  const [decades, across] = [decadesOf(data, lines), horizontalScale(x, data)];
  const [bottom, top] = [decades[0], decades[decades.length - 1]].map((power) => 10 ** power);
  const bounds = data.filter(({ isBound }) => isBound);
  const bands = `Bands are 95% intervals.${bounds.length > 0 ? " Hollow markers with arrows are upper bounds: no errors were seen." : ""}`;
  const predicted = hasPredictions(series) ? ["Dashed lines with hollow markers are predicted, not counted."] : [];
  const { entries, marks } = legend(series, [
    ...(y === "histogram" ? [] : [bands]),
    ...predicted,
    ...notes,
    ...ofLines,
  ]);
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
      ...(lines.length > 0 ? [{ name: "lines", values: lines }] : []),
      { name: "legend", values: entries },
    ],
    scales: [
      across,
      { name: "y", type: "log", domain: [bottom, top], range: "height" },
      { name: "decade", type: "ordinal", domain: decades, range: decades.map((power) => `10${superscript(power)}`) },
    ],
    axes: axes(x, y, decades, across),
    marks: [
      ...curveMarks(lines.length > 0),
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
