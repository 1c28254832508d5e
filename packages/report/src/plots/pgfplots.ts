// A figure as a LaTeX document for pgfplots.
import {
  type Datum,
  type Figure,
  type FigureAxis,
  grouped,
  isInside,
  type LegendEntry,
  shareOf,
  type Vertex,
  valueAt,
} from "./figure.js";
import { frameOf, SAMPLE, TEXT } from "./frame.js";
import { POINTS_PER_PIXEL } from "./style.js";
import { LETTER_MACRO, texText } from "./tex-text.js";

type Spot = Pick<Vertex, "x" | "y">;

/** TeX cannot hold a length past 5.7 m, so paths are cut this many lengths of an axis outside the plot. */
const REACH = 2;

/** Each symbol of Vega's as a mark, and the angle by which it is turned. */
const MARKS: Record<string, [string, number]> = {
  circle: ["*", 0],
  square: ["square*", 0],
  diamond: ["diamond*", 0],
  "triangle-up": ["triangle*", 0],
  "triangle-right": ["triangle*", -90],
  cross: ["oplus*", 0],
  "triangle-left": ["triangle*", 90],
  "triangle-down": ["triangle*", 180],
};

/** A paper may use TeX's oldest encoding, which lacks some letters and signs. */
const FONT_MACRO = String.raw`\protected\def\figurefont#1#2{\ifdefined\Umathchar\else\fontencoding{T1}\fi\fontsize{#1}{#2}\selectfont}`;

const number = (value: number): string => String(Number(value.toPrecision(8)));
const length = (pixels: number): string => `${(pixels * POINTS_PER_PIXEL).toFixed(2)}bp`;
const font = (size: number, line: number): string => `\\figurefont{${length(size)}}{${length(line)}}`;
const colourName = (colour: string): string => `colour${colour.slice(1)}`;
const coordinates = (spots: readonly Spot[]): string =>
  `coordinates {${spots.map(({ x, y }) => `(${number(x)},${number(y)})`).join(" ")}}`;

/** Sutherland and Hodgman's clipping. What runs along the cut lies outside the plot, so it is not seen. */
function cut(figure: Figure, spots: readonly Spot[]): Spot[] {
  let path = spots.map(({ x, y }) => [shareOf(figure.x, x), shareOf(figure.y, y)]);
  for (const axis of [0, 1]) {
    for (const side of [-1, 1]) {
      const excess = (point: number[]): number => side * (point[axis] - 0.5) - 0.5 - REACH;
      path = path.flatMap((point, i, all) => {
        const before = all[i - 1] ?? point;
        const [from, to] = [excess(before), excess(point)];
        const crossing = before.map((start, k) => start + ((point[k] - start) * from) / (from - to));
        return [...(from * to < 0 ? [crossing] : []), ...(to <= 0 ? [point] : [])];
      });
    }
  }
  // The way through shares leaves a trace of rounding where a value was 0.
  const back = (axis: FigureAxis, share: number): number =>
    !axis.isLog && Math.abs(share - shareOf(axis, 0)) < 1e-12
      ? 0
      : Math.max(valueAt(axis, share), axis.isLog ? 1e-300 : -Infinity);
  return path.map(([x, y]) => ({ x: back(figure.x, x), y: back(figure.y, y) }));
}

function strokeOf({ colour, dash, shape }: Omit<LegendEntry, "label">): string {
  const pattern = dash.map((part, i) => `${i % 2 ? "off" : "on"} ${length(part)}`).join(" ");
  return `${colourName(colour)}, line width=${length(shape ? 1.4 : 0.9)}, ${dash[1] ? `dash pattern=${pattern}` : "solid"}`;
}

function markOf(shape: string, fill: string, radius = 3): string {
  const [mark, angle] = MARKS[shape];
  const size = length(/^(triangle|diamond)/.test(mark) ? 1.25 * radius : radius);
  const paint =
    shape === "cross" && fill !== "white" ? `${colourName(fill)}!35` : fill === "white" ? fill : colourName(fill);
  return `mark=${mark}, mark size=${size}, mark options={solid, line width=${length(radius / 3)}, fill=${paint}, rotate=${angle}}`;
}

const plot = (options: string, spots: readonly Spot[], end = ""): string[] =>
  spots.length > 0 ? [`\\addplot[${options}, forget plot] ${coordinates(spots)}${end};`] : [];

function intervalsOf(figure: Figure, line: Datum[]): string[] {
  const colour = colourName(line[0].colour);
  const [lows, highs] = (["low", "high"] as const).map((end) => line.map((datum) => ({ x: datum.x, y: datum[end] })));
  const band = cut(figure, [...lows, ...highs.toReversed(), lows[0]]);
  const bars = lows.flatMap((low, i) => (low.y < highs[i].y ? [cut(figure, [low, highs[i]])] : []));
  return [
    ...(figure.hasBands ? plot(`draw=none, fill=${colour}, fill opacity=0.14`, band) : []),
    ...bars.flatMap((bar) => plot(`${colour}${figure.hasBands ? ", opacity=0.45" : ""}`, bar)),
  ];
}

function plotsOf(figure: Figure): string[] {
  const { data, lines, tags, target, x } = figure;
  const byLine = <Item extends Vertex>(items: Item[]): Item[][] => grouped(items, ({ line }) => line);
  const rates = byLine(data.filter(({ isBound }) => !isBound));
  const inside = (line: Datum[]): Datum[] => line.filter((datum) => isInside(figure, datum));
  const marks = ([first]: Vertex[], fill: string, radius?: number): string =>
    `${colourName(first.colour)}, only marks, ${markOf(first.shape, fill, radius)}`;
  const bounds = inside(data.filter(({ isBound }) => isBound));
  const word = ` node[${lines.length > 0 ? "pos=1, above left" : "pos=0, above right"}, inner sep=1.5pt, font=${font(TEXT.note, TEXT.noteLine)}] {target}`;
  return [
    ...rates.flatMap((line) => intervalsOf(figure, line)),
    ...plot("black!67", target === undefined ? [] : x.range.map((end) => ({ x: end, y: target })), word),
    ...byLine(lines).flatMap((line) => plot(strokeOf({ ...line[0], shape: undefined }), cut(figure, line))),
    ...tags.flatMap((tag) => plot(marks([tag], tag.colour, 1.7), [tag])),
    ...rates.flatMap((line) => [
      ...plot(strokeOf(line[0]), cut(figure, line)),
      ...plot(marks(line, line[0].fill), inside(line)),
    ]),
    ...bounds.map(
      ({ colour, x, y }) =>
        `\\draw[${colourName(colour)}, ->] (axis cs:${number(x)},${number(y)}) -- +(0bp,${length(-14)});`,
    ),
    ...byLine(bounds).flatMap((line) => plot(marks(line, "white"), line)),
  ];
}

function optionsOf(name: "x" | "y", { title, isLog, range, ticks = [], minor = [] }: FigureAxis): string[] {
  return [
    `${name}mode=${isLog ? "log" : "linear"}, ${name}min=${number(range[0])}, ${name}max=${number(range[1])}`,
    `${name}label={${texText(title)}}`,
    `${name}tick={${ticks.map(({ value }) => number(value)).join(",")}}`,
    `${name}ticklabels={${ticks.map(({ label }) => `{${texText(label)}},`).join("")}}`,
    `minor ${name}tick={${minor.map(number).join(",")}}`,
  ];
}

/**
 * A figure as a LaTeX document that draws it with pgfplots. It compiles alone, and a paper that loads the packages
 * `standalone` and `pgfplots` can `\input` it.
 */
export function pgfplotsOf(figure: Figure): string {
  const { width, height, area, margin, title, columns, legend, notes } = frameOf(figure);
  /** From the lower left corner of the axes. */
  const place = (left: number, top: number): string =>
    `(${length(left - area.left)},${length(area.top + area.height - top)})`;
  const block = (lines: string[]): string => lines.map((line) => `\\strut ${texText(line)}`).join("\\\\{}");
  const node = (options: string, where: string, lines: string[]): string[] =>
    lines.length > 0 ? [`\\node[inner sep=0pt, ${options}] at ${where} {${block(lines)}};`] : [];
  const colours = new Set([...figure.data, ...figure.lines, ...legend].map(({ colour }) => colour));
  const legendTop = legend[0].top - TEXT.labelLine / 2 - area.top - area.height;
  const options = [
    `scale only axis, width=${length(area.width)}, height=${length(area.height)}`,
    ...optionsOf("x", figure.x),
    ...optionsOf("y", figure.y),
    "grid=both, major grid style={black!15}, minor grid style={black!6}, minor tick length=0pt",
    "scaled ticks=false, tick label style={inner sep=2pt}, label style={inner sep=1.5pt}",
    `legend columns=${columns}, legend cell align=left, legend style={/tikz/every even column/.append style={column sep=3pt}}`,
    `legend style={draw=none, fill=none, inner sep=0pt, anchor=north west, at={(0,0)}, xshift=${length(margin - area.left)}, yshift=${length(-legendTop)}, nodes={align=left, inner xsep=2pt, inner ysep=0pt, text depth=}}`,
    `legend image code/.code={\\draw[mark repeat=2, mark phase=2, #1] plot coordinates {(0bp,0bp) (${length(SAMPLE.length / 2)},0bp) (${length(SAMPLE.length)},0bp)};}`,
  ];
  return `${[
    "\\documentclass{standalone}",
    "\\usepackage{iftex}",
    "\\ifPDFTeX",
    "  \\usepackage[T1]{fontenc}",
    "  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}",
    "\\else",
    "  \\usepackage{fontspec}",
    "  \\IfFontExistsTF{DejaVu Sans}{\\setmainfont{DejaVu Sans}}{}",
    "\\fi",
    "\\usepackage{pgfplots}",
    "\\begin{document}%",
    `\\begin{tikzpicture}[font=${font(TEXT.label, TEXT.labelLine)}]`,
    "\\pgfplotsset{compat=1.16}",
    FONT_MACRO,
    LETTER_MACRO,
    ...[...colours].map((colour) => `\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    `\\useasboundingbox ${place(0, 0)} rectangle ${place(width, height)};`,
    `\\begin{axis}[\n${options.map((option) => `  ${option},\n`).join("")}]`,
    ...plotsOf(figure),
    ...legend.flatMap((entry) => [
      `\\addlegendimage{${strokeOf(entry)}${entry.shape ? `, ${markOf(entry.shape, entry.colour)}` : ""}}`,
      `\\addlegendentry{${block(entry.lines)}}`,
    ]),
    "\\end{axis}",
    ...node(`anchor=north, align=center, font=${font(TEXT.title, TEXT.titleLine)}`, place(width / 2, margin), title),
    ...node(
      `anchor=north west, align=left, black!67, font=${font(TEXT.note, TEXT.noteLine)}`,
      place(margin, notes.top - TEXT.noteLine / 2),
      notes.lines,
    ),
    "\\end{tikzpicture}%",
    "\\end{document}",
  ].join("\n")}\n`;
}
