import { InputError } from "@polarweave/core";
import type { Distance } from "@polarweave/sim";
import type { Axis, Mark, Spec } from "vega-typings";
import { count } from "../numbers.js";
import { findingOf, floorOf, nameOfLink, wholeEbn0Below } from "../tables/distance.js";
import { heading, styled } from "./style.js";

const [WIDTH, HEIGHT, GAP] = [300, 300, 80];
const [HIGHEST_FER, LOWEST_FER] = [1e-2, 1e-14];
const STEPS = 60;
const MOST_LABELS = 10;
const COLOURS = { FER: "#0072b2", BER: "#d55e00" };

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

/** The spectrum beside the floor that it makes, as a Vega specification. */
export function distancePlot(found: Distance, { title }: { title?: string } = {}): Spec {
  const { spectrum, distance, maxWeight } = found;
  if (distance === null) throw new InputError("No word was found, so there is nothing to plot.");
  const stems = spectrum.map((line) => ({
    x: line.weight,
    y: line.count,
    label: line.count < 1e5 ? count(line.count) : "",
  }));
  const counts = decades(1, 2 * stems.reduce((most, { y }) => Math.max(most, y), 1), "Codewords", "~s");
  counts.domain[0] /= 2;
  const right = Math.max(2, wholeEbn0Below(found, LOWEST_FER));
  const left = Math.max(0, Math.min(right - 2, wholeEbn0Below(found, HIGHEST_FER) - 1));
  const floor = Array.from({ length: STEPS + 1 }, (_, i) => left + ((right - left) * i) / STEPS).map((x) => ({
    x,
    ...floorOf(found)(x),
  }));
  const rates = decades(floor[STEPS].ber, floor[0].fer, "Floor, with BPSK on awgn", ".0e");
  const [from, blue] = [{ data: "stems" }, { value: COLOURS.FER }];
  const labels: Mark = {
    type: "text",
    from,
    encode: { enter: { ...at, dy: { value: -8 }, align: { value: "center" }, text: { field: "label" } } },
  };
  const lines = Object.entries(COLOURS).flatMap(([name, colour]): Mark[] => {
    const field = name === "FER" ? "fer" : "ber";
    const [y, middle] = [{ scale: "y", field }, floor[STEPS / 2]];
    const stroke = {
      stroke: { value: colour },
      strokeWidth: { value: 2 },
      strokeDash: { value: name === "FER" ? [1, 0] : [6, 3] },
    };
    const place = {
      x: { scale: "x", value: middle.x, offset: name === "FER" ? 12 : -34 },
      y: { scale: "y", value: middle[field] },
    };
    return [
      { type: "line", from: { data: "floor" }, encode: { enter: { ...at, y, ...stroke } } },
      { type: "text", encode: { enter: { ...place, text: { value: name }, fill: { value: colour } } } },
    ];
  });
  return styled({
    width: 2 * WIDTH + GAP,
    height: HEIGHT,
    title: heading(title ?? "Light codewords, and their floor", nameOfLink(found), findingOf(found)),
    data: [
      { name: "stems", values: stems },
      { name: "floor", values: floor },
    ],
    marks: [
      panel(0, [distance - 1, maxWeight + 1], "Weight", counts, [
        {
          type: "rule",
          from,
          encode: { enter: { ...at, y2: { value: HEIGHT }, stroke: blue, strokeWidth: { value: 2 } } },
        },
        { type: "symbol", from, encode: { enter: { ...at, fill: blue, size: { value: 40 } } } },
        ...(maxWeight - distance < MOST_LABELS ? [labels] : []),
      ]),
      panel(WIDTH + GAP, [left, right], "Eb/N0 (dB)", rates, lines),
    ],
  });
}
