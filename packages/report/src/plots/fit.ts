import type { FitBin, HistogramFit, TraceFit } from "@polarweave/sim";
import type { GroupMark, Spec, Title } from "vega-typings";
import { count } from "../numbers.js";
import { statesOf, verdictOnHistogram, verdictOnTrace } from "../tables/fit.js";
import { heading, INK, styled } from "./style.js";

const HEIGHT = 300;
const COLOURS = { Model: "#0072b2", Counted: INK, "Counted, and differs": "#d55e00" };
/** The axis goes no more than this far below the largest count. */
const MOST_RANGE = 1e-30;

interface Panel {
  x: string;
  y: string;
  width: number;
  /** The least count that is shown. Those of 0 are drawn there, hollow. */
  floor: number;
  bins: { name: string; observed: number | null; expected: number; agrees?: boolean }[];
}

function panelOf({ x, y, width, floor, bins }: Panel): GroupMark {
  const top = Math.max(10 * floor, ...bins.flatMap(({ observed, expected }) => [observed ?? 0, expected]));
  const domain = [10 ** Math.floor(Math.log10(Math.max(floor, top * MOST_RANGE))), 10 ** Math.ceil(Math.log10(top))];
  const decades = Math.round(Math.log10(domain[1] / domain[0]));
  const ticks = Array.from({ length: decades + 1 }, (_, i) => domain[0] * 10 ** i);
  const counted = bins.flatMap(({ name, observed, agrees = true }) => {
    if (observed === null || (observed === 0 && agrees)) return [];
    return {
      name,
      count: Math.max(observed, domain[0]),
      kind: agrees ? "Counted" : "Counted, and differs",
      fill: observed > 0 ? 1 : 0,
    };
  });
  const place = { x: { scale: "x", field: "name" }, y: { scale: "y", field: "count" } };
  const colour = { scale: "colour", field: "kind" };
  return {
    type: "group",
    encode: { enter: { width: { value: width }, height: { value: HEIGHT } } },
    signals: [
      { name: "width", value: width },
      { name: "height", value: HEIGHT },
    ],
    data: [
      { name: "model", values: bins.map(({ name, expected }) => ({ name, count: Math.max(expected, domain[0]) })) },
      { name: "counted", values: counted },
    ],
    scales: [
      { name: "x", type: "point", domain: bins.map(({ name }) => name), range: [0, width], padding: 0.5 },
      { name: "y", type: "log", domain, range: [HEIGHT, 0] },
    ],
    axes: [
      { orient: "bottom", scale: "x", title: x, labelOverlap: "parity", labelSeparation: 6 },
      {
        orient: "left",
        scale: "y",
        title: y,
        grid: true,
        gridColor: "#e8e8e8",
        format: ".0e",
        values: ticks.filter((_, i) => i % Math.ceil(decades / 10) === 0),
      },
    ],
    marks: [
      {
        type: "line",
        from: { data: "model" },
        encode: { enter: { ...place, stroke: { value: COLOURS.Model }, strokeWidth: { value: 2 } } },
      },
      {
        type: "symbol",
        from: { data: "counted" },
        encode: {
          enter: { ...place, size: { value: 30 }, stroke: colour, fill: colour, fillOpacity: { field: "fill" } },
        },
      },
    ],
  };
}

function plotOf(title: Title, panels: Panel[]): Spec {
  const hasDiffering = panels.some(({ bins }) => bins.some(({ agrees }) => agrees === false));
  const domain = Object.keys(COLOURS).slice(0, hasDiffering ? 3 : 2);
  return styled({
    title: { ...title, frame: "bounds" },
    layout: { padding: 24, columns: panels.length },
    scales: [{ name: "colour", type: "ordinal", domain, range: Object.values(COLOURS) }],
    legends: [{ fill: "colour", orient: "bottom", direction: "horizontal", labelLimit: 0 }],
    marks: panels.map(panelOf),
  });
}

const named = (bins: FitBin[]): Panel["bins"] =>
  bins.map((bin) => ({ ...bin, name: bin.from < 1e4 ? String(bin.from) : bin.from.toExponential(1).replace("+", "") }));

/** The gaps and the errors per word of the held-out part of a trace, against the model's, as a Vega specification. */
export function traceFitPlot(fit: TraceFit, { title }: { title?: string } = {}): Spec {
  const { gaps, errorsPerWord, wordBits } = fit.heldOut;
  const usual = `A chain of ${statesOf(fit.model.errors.length)}, fitted to ${count(fit.errors)} errors`;
  return plotOf(heading(title ?? usual, verdictOnTrace(fit)), [
    { x: "Gap between errors (bits, from)", y: "Gaps", width: 340, floor: 0.1, bins: named(gaps) },
    {
      x: `Errors in a word of ${wordBits} bits (from)`,
      y: "Words",
      width: 340,
      floor: 0.1,
      bins: named(errorsPerWord),
    },
  ]);
}

/** A switch's counts of words against the model's, as a Vega specification. */
export function histogramFitPlot(fit: HistogramFit, { title }: { title?: string } = {}): Spec {
  const bins = fit.bins.map((bin, k) => ({ ...bin, name: k < fit.bins.length - 1 ? String(k) : `${k}+` }));
  const floor = Math.min(1, ...bins.map(({ expected }) => expected));
  return plotOf(
    heading(title ?? `A chain of ${statesOf(fit.model.errors.length)}, fitted to a histogram`, verdictOnHistogram(fit)),
    [{ x: "Wrong symbols in a word", y: "Words", width: 520, floor, bins }],
  );
}
