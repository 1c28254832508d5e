import type { ExitChart } from "@polarweave/sim";
import { decibels } from "../numbers.js";
import { columns, textOf } from "../text.js";

export const settingOf = ({ link, ebn0, p }: ExitChart): string =>
  `on ${link.channel} at ${p === undefined ? `Eb/N0 = ${decibels(ebn0)} dB` : `p = ${p}`}`;

export const partsOf = ({ link: { outer, interleaver, inner, join } }: ExitChart): string =>
  `${[outer, interleaver, inner].filter(Boolean).join(" + ")}${join ? `, ${join}` : ""}`;

export function tunnelOf({ isOpen, trajectory }: ExitChart): string {
  const { prior } = trajectory[trajectory.length - 1];
  return `The tunnel is ${isOpen ? "open" : "closed"}. The real receiver gets to ${prior.toFixed(3)} bits by round ${trajectory.length}.`;
}

/** An EXIT chart, as the command line prints it. */
export function exitChartTable(chart: ExitChart): string {
  const { inner, outer } = chart;
  const rows = inner.map(({ prior, extrinsic }, i) => [
    prior.toFixed(2),
    extrinsic.toFixed(3),
    outer[i].extrinsic.toFixed(3),
  ]);
  return textOf([
    `${partsOf(chart)}, ${settingOf(chart)}`,
    "The extrinsic information that each decoder gives for a prior, in bits:",
    ...columns([["prior", "inner", "outer"], ...rows]),
    tunnelOf(chart),
  ]);
}
