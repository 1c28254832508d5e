import { InputError } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import type { Candidate, Frontier } from "@polarweave/sim";
import { nameOfTarget, targetOf } from "@polarweave/sim";
import { nameOfTime } from "@polarweave/sim/fields";
import type { Mark, Spec } from "vega-typings";
import { leastEbn0 } from "../normal-approximation.js";
import { budgetOf } from "../tables/frontier.js";
import { plain } from "../text.js";
import type { PlotChoice } from "./choice.js";
import { panelOf } from "./frame.js";
import { INK, styled } from "./style.js";

const AREA = [560, 380] as const;
const [ON, OFF, BOUND] = ["#0072b2", "#767676", "#d55e00"];
const LABEL = { height: 12, width: 6, longest: 40 };
const BOUND_STEPS = 24;

interface Spot {
  x: number;
  y: number;
  low: number;
  high: number;
  label: string;
  colour: string;
  fill: string;
}

/** The curve of the bound, at the best link's rate, if the channel is the one that it holds for. */
function boundOf(frontier: Frontier, [from, to]: number[], bitsPerUnit: number): { x: number; y: number }[] {
  const { best, results } = frontier;
  const isPlain = results.curves.every(({ link }) => {
    const { name, given } = parseSpec(link.channel);
    return name === "awgn" && (given.modulation ?? "bpsk") === "bpsk";
  });
  if (!best || !isPlain) return [];
  return Array.from({ length: BOUND_STEPS + 1 }, (_, i) => {
    const x = from * (to / from) ** (i / BOUND_STEPS);
    return { x, y: leastEbn0(x * bitsPerUnit, best.rate, targetOf(frontier).rate) };
  });
}

/**
 * Where each label goes, in pixels. Nothing lies below and to the left of the frontier, so its labels go there, and the
 * others go the opposite way. One that meets another moves further out.
 */
function placeLabels(
  spots: readonly Spot[],
  toPixels: (spot: Spot) => number[],
  area?: { width: number; height: number },
): object[] {
  const taken: { left: number; right: number; y: number }[] = [];
  const inOrder = [
    ...spots.filter(({ colour }) => colour === ON),
    ...spots.filter(({ colour }) => colour === OFF).reverse(),
  ];
  return inOrder.map((spot) => {
    const [[fromX, fromY], side] = [toPixels(spot), spot.colour === ON ? -1 : 1];
    const width = spot.label.length * LABEL.width;
    // A figure with a size cannot grow around a label.
    const beside = fromX + 10 * side;
    const toX = !area ? beside : side > 0 ? Math.min(beside, area.width - width) : Math.max(beside, width + 2);
    const box = {
      left: Math.min(toX, toX + side * width),
      right: Math.max(toX, toX + side * width),
      y: fromY - 11 * side,
    };
    const clashes = (other: typeof box): boolean =>
      other.left < box.right + 8 && box.left < other.right + 8 && Math.abs(other.y - box.y) < LABEL.height;
    while (taken.some(clashes)) box.y -= 2 * side;
    const isOutside = (): boolean =>
      area !== undefined && Math.abs(box.y - area.height / 2) > (area.height - LABEL.height) / 2;
    if (isOutside()) {
      box.y = fromY + 11 * side;
      while (taken.some(clashes)) box.y += 2 * side;
    }
    taken.push(box);
    return { ...spot, fromX, fromY, toX, toY: box.y, align: side > 0 ? "left" : "right", gap: 2 * side };
  });
}

function marks(): Mark[] {
  const at = { x: { scale: "x", field: "x" }, y: { scale: "y", field: "y" } };
  const [spots, labels, colour] = [{ data: "spots" }, { data: "labels" }, { field: "colour" }];
  const line = (data: string, stroke: string, more: object): Mark => ({
    type: "line",
    from: { data },
    encode: { enter: { ...at, stroke: { value: stroke }, strokeWidth: { value: 1.5 }, ...more } },
  });
  const [from, to] = [
    { x: { field: "fromX" }, y: { field: "fromY" } },
    { x: { field: "toX" }, y: { field: "toY" } },
  ];
  return [
    line("bound", BOUND, { strokeDash: { value: [2, 2.5] } }),
    line("steps", ON, { interpolate: { value: "step-after" } }),
    { type: "rule", from: labels, encode: { enter: { ...from, x2: to.x, y2: to.y, stroke: { value: "#c4c4c4" } } } },
    {
      type: "rule",
      from: spots,
      encode: { enter: { ...at, y: { scale: "y", field: "low" }, y2: { scale: "y", field: "high" }, stroke: colour } },
    },
    {
      type: "symbol",
      from: spots,
      encode: { enter: { ...at, size: { value: 42 }, stroke: colour, fill: { field: "fill" } } },
    },
    {
      type: "text",
      from: labels,
      encode: {
        enter: {
          ...to,
          dx: { field: "gap" },
          align: { field: "align" },
          text: { field: "label" },
          fill: colour,
          fontSize: { value: 10 },
          baseline: { value: "middle" },
        },
      },
    },
    {
      type: "rect",
      encode: { enter: { width: { signal: "width" }, height: { signal: "height" }, stroke: { value: INK } } },
    },
  ];
}

/** What each candidate needs, against what it costs, as a Vega specification. */
export function frontierPlot(frontier: Frontier, { title, size }: Pick<PlotChoice, "title" | "size"> = {}): Spec {
  const { candidates, maxLatency, maxLatencySeconds, bitRate } = frontier;
  if (candidates.length === 0) throw new InputError("There are no candidates to plot.");
  const isInBits = new Set(candidates.map(({ latency, latencyBits }) => latencyBits / latency)).size > 1;
  const latency = bitRate ? "latencySeconds" : isInBits ? "latencyBits" : "latency";
  const cost = (maxLatency ?? maxLatencySeconds) === undefined ? "buffer" : latency;
  // Times are in the unit that suits the quickest link.
  const quickest = candidates[0].latencySeconds ?? 1;
  const [figure, unit] = nameOfTime(quickest).split(" ");
  const scale = cost === "latencySeconds" ? 10 ** Math.round(Math.log10(Number(figure) / quickest)) : 1;
  const isProbability = candidates[0].p !== undefined;
  const spotOf = (candidate: Candidate): Spot => {
    const [y, colour] = [candidate.ebn0 ?? candidate.p ?? 0, candidate.onFrontier ? ON : OFF];
    const [low, high] = candidate.interval.map((end) => end ?? y);
    const label =
      [...plain(candidate.label)].slice(0, LABEL.longest).join("") +
      (candidate.interval.includes(null) ? " (unsure)" : "");
    return {
      x: (candidate[cost] ?? 0) * scale,
      y,
      low,
      high,
      label,
      colour,
      fill: candidate.predicted ? "white" : colour,
    };
  };
  const spots = candidates.map(spotOf);

  // The margins hold labels.
  const [cheapest, dearest] = [spots[0].x, spots[spots.length - 1].x];
  const room = Math.max(1.5, (dearest / cheapest) ** (size ? 0.8 : 0.33));
  const xs = [cheapest / room, dearest * room];
  const bitsPerUnit = candidates[0].latencyBits / cheapest;
  const bound =
    cost === "buffer" || cost === "latencyBits"
      ? []
      : boundOf(frontier, [Math.max(xs[0], cheapest / 1.3), xs[1]], bitsPerUnit);
  // A better link is lower down, so an axis of p runs downward.
  const warp = (y: number): number => (isProbability ? -Math.log(y) : y);
  const unwarp = (height: number): number => (isProbability ? Math.exp(-height) : height);
  const heights = [...spots.flatMap(({ low, high }) => [low, high]), ...bound.map(({ y }) => y)].map((y) => warp(y));
  const margin = 0.1 * (Math.max(...heights) - Math.min(...heights)) + 0.02;
  const ys = [Math.min(...heights) - (bound.length > 0 ? margin / 2 : 2 * margin), Math.max(...heights) + margin];
  const notes = [
    `Steps are the frontier. Bars are 95% intervals.${candidates.some(({ predicted }) => predicted) ? " Hollow markers are predicted, not counted." : ""}`,
    ...(bound.length > 0
      ? ["Dotted: the least that any code of that rate and latency needs (normal approximation)."]
      : []),
  ];
  const panel = panelOf(AREA, size, [
    title ?? `${nameOfTarget(targetOf(frontier))} within ${budgetOf(frontier)}`,
    ...notes,
  ]);
  const toPixels = ({ x, y }: Spot): number[] => [
    (panel.width * Math.log(x / xs[0])) / Math.log(xs[1] / xs[0]),
    (panel.height * (ys[1] - warp(y))) / (ys[1] - ys[0]),
  ];
  const titles = {
    buffer: "Buffer (bits)",
    latency: "Latency (blocks)",
    latencyBits: "Latency (channel bits)",
    latencySeconds: `Latency (${unit})`,
  };
  return styled({
    ...panel,
    data: [
      { name: "spots", values: spots },
      { name: "steps", values: spots.filter((_, i) => candidates[i].onFrontier) },
      { name: "labels", values: placeLabels(spots, toPixels, size && panel) },
      { name: "bound", values: bound },
    ],
    scales: [
      { name: "x", type: "log", domain: xs, range: "width" },
      {
        name: "y",
        type: isProbability ? "log" : "linear",
        domain: ys.map((y) => unwarp(y)),
        range: "height",
        zero: false,
      },
    ] as Spec["scales"],
    axes: [
      {
        orient: "bottom",
        scale: "x",
        grid: true,
        gridColor: "#efefef",
        labelOverlap: "greedy",
        labelSeparation: 8,
        title: titles[cost],
      },
      {
        orient: "left",
        scale: "y",
        grid: true,
        gridColor: "#efefef",
        labelOverlap: "greedy",
        title: isProbability ? "The highest p that will do" : "Eb/N0 needed (dB)",
      },
    ],
    marks: marks(),
  });
}
