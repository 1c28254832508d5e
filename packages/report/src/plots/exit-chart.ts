import type { ExitChart } from "@polarweave/sim";
import type { Mark, Spec } from "vega-typings";
import { partsOf, settingOf, tunnelOf } from "../tables/exit-chart.js";
import { heading, INK, styled } from "./style.js";

const SIDE = 420;
const LINES = { inner: "Inner decoder", outer: "Outer decoder, axes swapped", trajectory: "The real receiver" };

/** Both curves, and the receiver's steps between them, as a Vega specification. */
export function exitChartPlot(chart: ExitChart, { title }: { title?: string } = {}): Spec {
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
  const axis = { grid: true, gridColor: "#e8e8e8", tickCount: 10 };
  return styled({
    width: SIDE,
    height: SIDE,
    title: heading(title ?? `EXIT chart ${settingOf(chart)}`, partsOf(chart), tunnelOf(chart)),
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
      { ...axis, orient: "bottom", scale: "x", title: "Information from the outer decoder to the inner (bits)" },
      { ...axis, orient: "left", scale: "y", title: "Information from the inner decoder to the outer (bits)" },
    ],
    legends: [
      {
        stroke: "colour",
        strokeDash: "dash",
        symbolSize: 600,
        orient: "bottom",
        direction: "horizontal",
        symbolType: "stroke",
        labelLimit: 0,
      },
    ],
    marks: lines,
  });
}
