import { InputError } from "@polarweave/core";
import type { Place, Results } from "@polarweave/sim";
import type { Spec } from "vega-typings";
import { around, logAxis, probabilityAxis, withRoundTicks } from "./axes.js";
import { type BoundPath, boundsOf, drawnBounds, sampled } from "./bound-data.js";
import { BOUNDS } from "./bounds.js";
import { type ChannelAxis, checkChoice, type PlotChoice } from "./choice.js";
import { dataOf, PREDICTED_NOTE, styleOf, workDataOf } from "./curve-data.js";
import { type Datum, ends, type Figure, type FigureAxis, isInside, isOn } from "./figure.js";
import { frameOf, labelsAcross, labelsUp } from "./frame.js";
import { histogramSeries } from "./histogram-data.js";
import { type Axis, allPointsOf, chooseAxis, type Series, type SeriesPoint, seriesOf, workOf } from "./series.js";
import { vegaOf } from "./vega.js";
import { verdictFigure } from "./verdicts.js";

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
/** How far below the data a plot reaches to show a floor. */
const MOST_DECADES_BELOW = 6;

const hasPoints = (series: Series): boolean => allPointsOf(series).length > 0;

/** Whole decades around the rates, with room for the arrows. A band that reaches further down is cut off. */
function decadesOf(data: readonly Datum[], paths: readonly BoundPath[]): [number, number] {
  const ratesOf = (wanted: string): number[] =>
    paths.flatMap(({ name, points }) => (name === wanted ? points.map(({ y }) => y) : []));
  const [lowest] = ends(data.map(({ y, isBound }) => (isBound ? y / 3 : y)));
  const least = Math.max(ends([lowest, ...ratesOf("floor")])[0], lowest / 10 ** MOST_DECADES_BELOW);
  const [, highest] = ends([...data.map(({ y, high, isBound }) => (isBound ? y : high)), ...ratesOf("uncoded")]);
  const top = Math.ceil(Math.log10(highest));
  return [Number(`1e${Math.min(top - 1, Math.floor(Math.log10(least)))}`), Number(`1e${top}`)];
}

function horizontalOf(x: Axis, values: readonly number[], { xRange, size }: PlotChoice): FigureAxis {
  const [title, most, [left, right]] = [TITLES[x], labelsAcross(size), ends(values)];
  if (x === "rawBer" && (xRange?.[0] ?? 1) > 0) return logAxis(title, xRange ?? [left / 1.2, right * 1.2], most);
  if (x === "p") return probabilityAxis(title, values, most, xRange);
  const axis = { title, isLog: false, range: xRange ?? around(values, 0.03, 0.5) };
  if (x !== "wrong") return axis;
  // There are no halves of symbols.
  const stride = Math.ceil((right + 1) / (2 * most));
  const wholes = Array.from({ length: right / stride + 1 }, (_, i) => i * stride).filter((value) => isOn(axis, value));
  return wholes.length > 0 ? { ...axis, ticks: wholes.map((value) => ({ value, label: String(value) })) } : axis;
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
  const x = chooseAxis(given.filter(hasPoints).map(axesOf), choice.x as ChannelAxis | undefined);
  return x === "raw-ber" ? { ...withRawBer(given), x: "rawBer" } : { series: given, x, notes: [] };
}

const legendOf = (series: readonly Series[], isDrawn: (one: Series) => boolean): Figure["legend"] =>
  series.flatMap((one, curve) => (isDrawn(one) ? { ...styleOf(curve), label: one.label } : []));

/** The work of iterative decoders, against the channel. */
function workFigure(given: readonly Series[], choice: PlotChoice): Figure {
  const [{ series, x, notes }, work] = [arranged(given, choice), workOf(given)];
  const data = workDataOf(series, x, work.of);
  if (data.length === 0)
    throw new InputError(
      "--y iterations: these curves have none. It takes counts of an iterative decoder or a turbo receiver.",
    );
  const hasWork = ({ points }: Series): boolean => points.some((point) => work.of(point) !== undefined);
  return {
    x: horizontalOf(
      x,
      data.map((datum) => datum.x),
      choice,
    ),
    y: { title: work.title, isLog: false, range: choice.yRange ?? [0, 1.05 * ends(data.map(({ y }) => y))[1] || 1] },
    ...{ data, hasBands: false, lines: [], tags: [], legend: legendOf(series, hasWork), notes },
    omissions: [
      ...(series.every(hasWork) ? [] : ["Curves that have no count of iterations are left out."]),
      ...(choice.bound?.length ? ["Iterations have no bounds."] : []),
    ],
  };
}

/** Error rates on a logarithmic axis, with interval bands, or else histograms. */
function rateFigure(given: readonly Series[], choice: PlotChoice, y: "ber" | "fer" | "histogram"): Figure {
  const [{ series, x, notes }, measure] = [arranged(given, choice), y === "histogram" ? "fer" : y];
  const data = dataOf(series, x, measure);
  const found =
    x === "rawBer" || x === "wrong"
      ? {
          bounds: [],
          notes: [],
          omissions: choice.bound?.length ? ["Bounds are drawn only against Eb/N0, Es/N0 or p."] : [],
        }
      : boundsOf(series, x, measure, choice.bound);
  const crossings = found.bounds.flatMap(({ name, crossing }) => {
    const { shownAt } = BOUNDS[name];
    return shownAt ? crossing(shownAt) : [];
  });
  const across = horizontalOf(x, [...data.map((datum) => datum.x), ...crossings.filter(Number.isFinite)], choice);
  const paths = found.bounds.map((bound) => ({ ...bound, points: sampled(bound, across) }));
  const shown = data.filter((datum) => isOn(across, datum.x));
  const range = choice.yRange ?? decadesOf(shown.length > 0 ? shown : data, paths);
  const axes = { x: across, y: logAxis(TITLES[y], range, labelsUp()) };
  const { legend, omissions, ...bounds } = drawnBounds(paths, series.filter(hasPoints).length, axes, measure);
  const targets = new Set(series.flatMap((one) => (one.measure === y && one.target) || []));
  const inside = data.filter((datum) => isInside(axes, datum));
  return {
    ...{ ...axes, ...bounds, data, hasBands: true },
    target: targets.size === 1 ? [...targets].find((target) => isOn(axes.y, target)) : undefined,
    legend: [...legendOf(series, hasPoints), ...legend],
    notes: [
      ...(y === "histogram" ? [] : ["Bands are 95% intervals."]),
      ...(inside.some(({ isBound }) => isBound) ? ["Arrows are upper bounds: no errors were seen."] : []),
      ...(series.some(({ predictions }) => predictions?.length) ? [PREDICTED_NOTE] : []),
      ...notes,
      ...found.notes,
    ],
    omissions: [...found.omissions, ...omissions],
  };
}

/** The plot that a choice asks for, as plain data. Each curve has its own marker and dash. */
export function figureOf(series: readonly Series[], choice: PlotChoice = {}): Figure {
  const [path, first] = [checkChoice(choice), series.find(hasPoints)];
  if (!first) throw new InputError("There are no points to plot.");
  const { title, size, y } = choice;
  const rate = y === "ber" || y === "fer" || y === "histogram" ? y : (first.measure ?? "ber");
  const figure = path
    ? verdictFigure(series, path, choice)
    : y === "iterations"
      ? workFigure(series, choice)
      : rateFigure(series, choice, rate);
  const isEmpty = !figure.data.some((datum) => isInside(figure, datum));
  const omissions = [...figure.omissions, ...(isEmpty ? ["No point lies within the ranges."] : [])];
  const notes = [...figure.notes, ...(figure.tags.length > 0 ? ["Small markers tell whose a bound is."] : [])];
  const whole = { ...figure, title, size, notes, omissions };
  // Only now is it known what height the legend leaves for the labels.
  const most = labelsUp(frameOf(whole).area.height);
  const up = whole.y.isLog ? logAxis(whole.y.title, whole.y.range, most) : withRoundTicks(whole.y, Math.min(10, most));
  return { ...whole, x: withRoundTicks(whole.x, labelsAcross(size) + 2), y: up };
}

/** The same as a Vega specification. */
export function seriesPlot(series: readonly Series[], choice: PlotChoice, hasLegend = true): Spec {
  return vegaOf(figureOf(series, choice), !hasLegend);
}

/** The curves of some results, as a Vega specification. */
export function curvesPlot(results: Results, choice: PlotChoice = {}): Spec {
  return seriesPlot(seriesOf(results), choice);
}

/** The same at any size, with no legend, for a page that has its own. */
export function bareCurvesPlot(results: Results, choice: PlotChoice, size: { width: number; height: number }): Spec {
  return { ...seriesPlot(seriesOf(results), choice, false), ...size, autosize: { type: "fit", contains: "padding" } };
}
