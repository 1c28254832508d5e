import type { ExitChart } from "@polarweave/sim";
import type { Mark, Spec } from "vega-typings";
import { partsOf, settingOf, tunnelOf } from "../tables/exit-chart.js";
import type { PlotChoice } from "./choice.js";
import { panelOf } from "./frame.js";
import { INK, styled } from "./style.js";

const SIDE = 420;
/** That of a legend with one line for each curve. */
const LEGEND_HEIGHT = 60;
const LINES = { inner: "Inner decoder", outer: "Outer decoder, axes swapped", trajectory: "The real receiver" };

/** Both curves, and the receiver's steps between them, as a Vega specification. */
export function exitChartPlot(chart: ExitChart, { title, size }: Pick<PlotChoice, "title" | "size"> = {}): Spec {
  const { inner, outer, trajectory } = chart;
  const points = {
    inner: inner.map(({ prior, extrinsic }) => ({ x: prior, y: extrinsic })),
    outer: outer.map(({ prior, extrinsic }) => ({ x: extrinsic, y: prior })),
    trajectory: trajectory.flatMap(({ prior, extrinsic }, round) => [
      { x: prior, y: trajectory[round - 1]?.extrinsic ?? 0 },
      { x: prior, y: extrinsic },
    ]),
  };
  const lines = Object.entries(LINES).map(
    ([name, label]): Mark => ({
      type: "line",
      from: { data: name },
      encode: {
        enter: {
          x: { scale: "x", field: "x" },
          y: { scale: "y", field: "y" },
          stroke: { scale: "colour", value: label },
          strokeDash: { scale: "dash", value: label },
          strokeWidth: { value: name === "trajectory" ? 1 : 2 },
        },
      },
    }),
  );
  const axis = { grid: true, gridColor: "#e8e8e8", tickCount: size ? 5 : 10 };
  return styled({
    ...panelOf(
      [SIDE, SIDE],
      size,
      [title ?? `EXIT chart ${settingOf(chart)}`, partsOf(chart), tunnelOf(chart)],
      LEGEND_HEIGHT,
    ),
    data: Object.entries(points).map(([name, values]) => ({ name, values })),
    scales: [
      { name: "x", type: "linear", domain: [0, 1], range: "width" },
      { name: "y", type: "linear", domain: [0, 1], range: "height" },
      { name: "colour", type: "ordinal", domain: Object.values(LINES), range: ["#0072b2", "#d55e00", INK] },
      {
        name: "dash",
        type: "ordinal",
        domain: Object.values(LINES),
        range: [
          [1, 0],
          [6, 3],
          [1, 0],
        ],
      },
    ],
    axes: [
      {
        ...axis,
        orient: "bottom",
        scale: "x",
        title: size ? "Outer to inner (bits)" : "Information from the outer decoder to the inner (bits)",
      },
      {
        ...axis,
        orient: "left",
        scale: "y",
        title: size ? "Inner to outer (bits)" : "Information from the inner decoder to the outer (bits)",
      },
    ],
    legends: [
      {
        stroke: "colour",
        strokeDash: "dash",
        symbolSize: 600,
        orient: "bottom",
        ...(size ? { direction: "vertical", offset: 2, rowPadding: -12 } : { direction: "horizontal" }),
        symbolType: "stroke",
        labelLimit: 0,
      },
    ],
    marks: lines,
  });
}
