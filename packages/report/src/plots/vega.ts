import type { Axis, Mark, Scale, Spec } from "vega-typings";
import { type Figure, type FigureAxis, isInside, valueAt } from "./figure.js";
import { frameOf, heightOf, SAMPLE, TEXT } from "./frame.js";
import { INK, styled } from "./style.js";

/** An arrow that hangs below its point, in units of half the marker's size. */
const ARROW = "M0,1V4.4M-0.8,3.1L0,4.4L0.8,3.1";
const GREY = "#555";

const wholeFrame = { width: { signal: "width" }, height: { signal: "height" } };
const at = { x: { scale: "x", field: "x" }, y: { scale: "y", field: "y" } };
const band = { ...at, y: { scale: "y", field: "low" }, y2: { scale: "y", field: "high" } };
const colour = { field: "colour" };
const line = { stroke: colour, strokeDash: { field: "dash" }, strokeWidth: { value: 1.4 } };
const thin = { ...line, strokeWidth: { value: 0.9 } };

const markerOf = ({ size }: Figure): object => ({
  shape: { field: "shape" },
  size: { value: size ? 36 : 46 },
  stroke: colour,
  strokeWidth: { value: 1.1 },
  fill: colour,
});

const symbols = (data: string, enter: object): Mark => ({ type: "symbol", from: { data }, encode: { enter } }) as Mark;

const perLine = (data: string, type: "line" | "area" | "rule", enter: object): Mark => ({
  type: "group",
  clip: true,
  encode: { enter: wholeFrame },
  from: { facet: { name: "curve", data, groupby: "line" } },
  marks: [{ type, from: { data: "curve" }, encode: { enter } } as Mark],
});

/** Its name goes on the side where bounds are not. */
function targetMarks(target: number, hasBounds: boolean): Mark[] {
  const [y, grey] = [{ scale: "y", value: target }, { value: GREY }];
  const words = { text: { value: "target" }, fontSize: { value: TEXT.note }, fill: grey };
  const side = hasBounds ? { x: { signal: "width - 4" }, align: { value: "right" as const } } : { x: { value: 4 } };
  return [
    { type: "rule", encode: { enter: { x: { value: 0 }, x2: wholeFrame.width, y, stroke: grey } } },
    { type: "text", encode: { enter: { ...side, y, dy: { value: -3 }, ...words } } },
  ];
}

function dataMarks(figure: Figure): Mark[] {
  const { hasBands, target } = figure;
  const marker = { ...at, ...markerOf(figure) };
  const hollow = { ...marker, fill: { value: "none" } };
  return [
    ...(hasBands ? [perLine("rates", "area", { ...band, fill: colour, fillOpacity: { value: 0.14 } })] : []),
    ...(target === undefined ? [] : targetMarks(target, figure.lines.length > 0)),
    perLine("lines", "line", { ...at, ...thin }),
    symbols("tags", { ...marker, size: { value: 12 }, strokeWidth: { value: 0.6 } }),
    perLine("rates", "rule", { ...band, stroke: colour, strokeOpacity: { value: hasBands ? 0.45 : 1 } }),
    perLine("rates", "line", { ...at, ...line }),
    symbols("markers", { ...marker, fill: { field: "fill" } }),
    symbols("bounds", { ...hollow, shape: { value: ARROW } }),
    symbols("bounds", hollow),
    { type: "rect", encode: { enter: { ...wholeFrame, stroke: { value: INK } } } },
  ];
}

/** Vega's own legend shows a marker or a dash, and not both, so this one is drawn from marks. */
function surroundings(figure: Figure, { area, margin, title, notes, width }: ReturnType<typeof frameOf>): Mark[] {
  const [from, y] = [{ data: "legend" }, { field: "top", offset: -area.top }];
  const x = (offset: number): object => ({ field: "left", offset: offset - area.left });
  const words = (fontSize: number, lineHeight: number): object => ({
    baseline: { value: "middle" },
    fontSize: { value: fontSize },
    lineHeight: { value: lineHeight },
  });
  const block = (lines: string[], left: number, top: number, more: object): Mark => ({
    type: "text",
    encode: {
      enter: { x: { value: left - area.left }, y: { value: top - area.top }, text: { value: lines }, ...more },
    },
  });
  const sample = {
    ...line,
    strokeWidth: { signal: `datum.shape ? ${line.strokeWidth.value} : ${thin.strokeWidth.value}` },
  };
  const label = { text: { field: "lines" }, ...words(TEXT.label, TEXT.labelLine) };
  const centred = { ...words(TEXT.title, TEXT.titleLine), align: { value: "center" } };
  return [
    { type: "rule", from, encode: { enter: { x: x(0), x2: x(SAMPLE.length), y, ...sample } } },
    symbols("marked", { x: x(SAMPLE.length / 2), y, ...markerOf(figure) }),
    { type: "text", from, encode: { enter: { x: x(SAMPLE.length + SAMPLE.gap), y, ...label } } },
    block(notes.lines, margin, notes.top, { ...words(TEXT.note, TEXT.noteLine), fill: { value: GREY } }),
    block(title, width / 2, margin + TEXT.titleLine / 2, centred),
  ];
}

function scalesOf(name: "x" | "y", { isLog, range, ticks = [] }: FigureAxis): Scale[] {
  const [values, labels] = [ticks.map(({ value }) => value), ticks.map(({ label }) => label)];
  return [
    { name, type: isLog ? "log" : "linear", domain: [...range], range: name === "x" ? "width" : "height", zero: false },
    { name: `${name}Labels`, type: "ordinal", domain: values, range: labels },
  ] as Scale[];
}

function axesOf(scale: "x" | "y", { title, ticks = [], minor = [] }: FigureAxis): Axis[] {
  const common = { scale, orient: scale === "x" ? "bottom" : "left", grid: true } as const;
  return [
    { ...common, values: minor, tickCount: minor.length + 1, gridColor: "#efefef", labels: false, ticks: false },
    {
      ...common,
      ...{ title, titleFontSize: TEXT.label, titlePadding: 4, gridColor: "#d8d8d8" },
      ...(scale === "x" && { labelOverlap: "greedy", labelSeparation: 6 }),
      values: ticks.map(({ value }) => value),
      tickCount: ticks.length + 1,
      encode: { labels: { update: { text: { scale: `${scale}Labels`, field: "value" } } } },
    },
  ];
}

/**
 * A figure as a Vega specification. With `isBare` it has no title, legend or notes. If it has a size, `usermeta.size` is
 * that in mm, with a greater height if its legend needs one.
 */
export function vegaOf(figure: Figure, isBare: boolean = false): Spec {
  const { x, y, data, size } = figure;
  const frame = frameOf(figure);
  const { area, legend } = frame;
  const rates = data.filter(({ isBound }) => !isBound);
  const inside = data.filter((datum) => isInside(figure, datum));
  const [right, bottom] = [frame.width - area.left - area.width, frame.height - area.top - area.height];
  return styled({
    width: area.width,
    height: area.height,
    ...(!isBare && { autosize: "none", padding: { left: area.left, top: area.top, right, bottom } }),
    ...(size && { usermeta: { size: [size[0], heightOf(figure)] } }),
    data: [
      { name: "rates", values: rates.map((datum) => ({ ...datum, low: Math.max(datum.low, valueAt(y, -1)) })) },
      { name: "bounds", values: inside.filter(({ isBound }) => isBound) },
      { name: "markers", values: inside.filter(({ isBound }) => !isBound) },
      { name: "lines", values: figure.lines },
      { name: "tags", values: figure.tags },
      { name: "legend", values: legend },
      { name: "marked", values: legend.filter(({ shape }) => shape) },
    ],
    scales: [...scalesOf("x", x), ...scalesOf("y", y)],
    axes: [...axesOf("y", y), ...axesOf("x", x)],
    marks: [...dataMarks(figure), ...(isBare ? [] : surroundings(figure, frame))],
  });
}
