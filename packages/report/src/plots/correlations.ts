import type { Coupling } from "@polarweave/sim";
import type { Spec } from "vega-typings";
import { conditionsOf } from "../tables/coupling.js";
import { heading, INK, styled } from "./style.js";

const SIZE = 440;
const MOST_LABELS = 22;

/** The correlations between the errors of information bits, as a heat map. A bit that was never wrong stays grey. */
export function couplingPlot(coupling: Coupling): Spec {
  const [{ indices = [], matrix = [] } = {}, bits] = [coupling.correlations, coupling.columns.length];
  const notes = [
    coupling.code,
    conditionsOf(coupling),
    ...(indices.length < bits ? [`${indices.length} of ${bits} bits, evenly spaced`] : []),
  ];
  const all = matrix.flatMap((values, a) => values.map((value, b) => ({ row: indices[a], column: indices[b], value })));
  const cells = all.filter(({ value }) => Number.isFinite(value));
  const lowest = cells.reduce((least, { value }) => Math.min(least, value), 0);
  const labelled = indices.filter((_, i) => i % Math.ceil(indices.length / MOST_LABELS) === 0);
  const axis = { scale: "bit", values: labelled, title: "Information bit (index in u)", labelFontSize: 9.5 };
  const side = { scale: "bit", band: 1, offset: 0.3 };
  const cell = { x: { scale: "bit", field: "column" }, y: { scale: "bit", field: "row" }, width: side, height: side };
  const square = { width: { value: SIZE }, height: { value: SIZE } };
  return styled({
    width: SIZE,
    height: SIZE,
    title: heading(
      "Correlation between bit errors",
      ...notes,
      ...(cells.length < all.length ? ["Grey bits were never wrong."] : []),
    ),
    data: [{ name: "cells", values: cells }],
    scales: [
      { name: "bit", type: "band", domain: indices, range: [0, SIZE] },
      { name: "value", type: "linear", domain: [lowest, 1], range: { scheme: "viridis" } },
    ],
    axes: [
      {
        ...axis,
        orient: "bottom",
        ...(indices.length > 12 && { labelAngle: -90, labelAlign: "right", labelBaseline: "middle" }),
      },
      { ...axis, orient: "left" },
    ],
    legends: [{ fill: "value", gradientLength: SIZE }],
    marks: [
      { type: "rect", encode: { enter: { ...square, fill: { value: "#dddddd" } } } },
      {
        type: "rect",
        from: { data: "cells" },
        encode: { enter: { ...cell, fill: { scale: "value", field: "value" } } },
      },
      { type: "rect", encode: { enter: { ...square, stroke: { value: INK } } } },
    ],
  });
}
