import { InputError } from "@polarweave/core";
import type { Distance } from "@polarweave/sim";
import type { Axis, Mark, Spec, Title } from "vega-typings";
import { count } from "../numbers.js";
import { findingOf, floorOf, nameOfLink, type Weighed, wholeEbn0Below } from "../tables/distance.js";
import { heading, styled } from "./style.js";

const [WIDTH, HEIGHT, GAP] = [300, 300, 80];
const [HIGHEST_FER, LOWEST_FER] = [1e-2, 1e-14];
const STEPS = 60;
const MOST_LABELS = 10;
const COLOURS = ["#0072b2", "#d55e00"];

const grid = { grid: true, gridColor: "#e8e8e8" };
const at = { x: { scale: "x", field: "x" }, y: { scale: "y", field: "y" } };

/** A logarithmic scale over whole decades, with its axis. */
function decades(low: number, high: number, title: string, format: string): { domain: number[]; axis: Axis } {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.ceil((last - first) / 16) || 1;
  const values = Array.from({ length: (last - first) / stride + 1 }, (_, i) => Number(`1e${first + i * stride}`));
  return { domain: [10 ** first, 10 ** last], axis: { ...grid, orient: "left", scale: "y", values, title, format } };
}

function panel(left: number, across: number[], title: string, up: ReturnType<typeof decades>, marks: Mark[]): Mark {
  const size = { width: { value: WIDTH }, height: { value: HEIGHT } };
  const tickCount = Math.min(8, across[1] - across[0]);
  return {
    type: "group",
    encode: { enter: { x: { value: left }, ...size } },
    signals: [
      { name: "width", value: WIDTH },
      { name: "height", value: HEIGHT },
    ],
    scales: [
      { name: "x", type: "linear", domain: across, range: [0, WIDTH], zero: false },
      { name: "y", type: "log", domain: up.domain, range: [HEIGHT, 0] },
    ],
    axes: [{ ...grid, orient: "bottom", scale: "x", title, tickCount, tickMinStep: 1, format: "d" }, up.axis],
    marks,
  };
}

/** One spectrum of a plot, with the rates of its floor that are drawn. */
interface Drawn {
  found: Weighed;
  lines: { name: string; measure: "fer" | "ber" }[];
}

function stemMarks(data: string, colour: string, dx: number, hasLabels: boolean): Mark[] {
  const [from, paint, place] = [{ data }, { value: colour }, { ...at, x: { ...at.x, offset: dx } }];
  const label = { ...place, dy: { value: -8 }, align: { value: "center" }, text: { field: "label" } } as const;
  return [
    {
      type: "rule",
      from,
      encode: { enter: { ...place, y2: { value: HEIGHT }, stroke: paint, strokeWidth: { value: 2 } } },
    },
    { type: "symbol", from, encode: { enter: { ...place, fill: paint, size: { value: 40 } } } },
    ...(hasLabels ? [{ type: "text", from, encode: { enter: label } } as Mark] : []),
  ];
}

/** Spectra beside the floors that they make. The second line of all is dashed, and is named on its left. */
export function spectraPlot(drawn: readonly Drawn[], title: Title): Spec {
  const [all, counted] = [drawn.map(({ found }) => found), drawn.flatMap(({ found }) => found.spectrum)];
  const [lightest, heaviest] = [
    Math.min(...counted.map(({ weight }) => weight)),
    Math.max(...all.map(({ maxWeight }) => maxWeight)),
  ];
  const counts = decades(1, 2 * counted.reduce((most, line) => Math.max(most, line.count), 1), "Codewords", "~s");
  counts.domain[0] /= 2;
  const right = Math.max(2, ...all.map((found) => wholeEbn0Below(found, LOWEST_FER)));
  const left = Math.max(0, Math.min(right - 2, ...all.map((found) => wholeEbn0Below(found, HIGHEST_FER) - 1)));
  const floors = drawn.flatMap(({ found, lines }) =>
    lines.map(({ name, measure }) => {
      const places = Array.from({ length: STEPS + 1 }, (_, i) => left + ((right - left) * i) / STEPS);
      return { name, values: places.map((x) => ({ x, y: floorOf(found)(x)[measure] })) };
    }),
  );
  const rates = floors.flatMap(({ values }) => values.map(({ y }) => y));
  const up = decades(Math.min(...rates), Math.max(...rates), "Floor, with BPSK on awgn", ".0e");
  const lines = floors.flatMap(({ name, values }, i): Mark[] => {
    const [colour, middle] = [{ value: COLOURS[i] }, values[STEPS / 2]];
    const stroke = { stroke: colour, strokeWidth: { value: 2 }, strokeDash: { value: i ? [6, 3] : [1, 0] } };
    const place = { x: { scale: "x", value: middle.x, offset: i ? -12 : 12 }, y: { scale: "y", value: middle.y } };
    const words = { text: { value: name }, fill: colour, align: { value: i ? "right" : "left" } } as const;
    return [
      { type: "line", from: { data: name }, encode: { enter: { ...at, ...stroke } } },
      { type: "text", encode: { enter: { ...place, ...words } } },
    ];
  });
  const stems = all.map(({ spectrum }, i) => ({
    name: `stems ${i}`,
    values: spectrum.map((line) => ({
      x: line.weight,
      y: line.count,
      label: line.count < 1e5 ? count(line.count) : "",
    })),
  }));
  const hasLabels = heaviest - lightest < MOST_LABELS;
  const marks = stems.flatMap(({ name }, i) => stemMarks(name, COLOURS[i], 4 * i - 2 * (all.length - 1), hasLabels));
  return styled({
    width: 2 * WIDTH + GAP,
    height: HEIGHT,
    title,
    data: [...stems, ...floors],
    marks: [
      panel(0, [lightest - 1, heaviest + 1], "Weight", counts, marks),
      panel(WIDTH + GAP, [left, right], "Eb/N0 (dB)", up, lines),
    ],
  });
}

/** The spectrum beside the floor that it makes, as a Vega specification. */
export function distancePlot(found: Distance, { title }: { title?: string } = {}): Spec {
  if (found.distance === null) throw new InputError("No word was found, so there is nothing to plot.");
  const lines = (["fer", "ber"] as const).map((measure) => ({ name: measure.toUpperCase(), measure }));
  return spectraPlot(
    [{ found, lines }],
    heading(title ?? "Light codewords, and their floor", nameOfLink(found), findingOf(found)),
  );
}
