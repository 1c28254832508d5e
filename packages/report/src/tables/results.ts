import type { Curve, Place, Point, Results } from "@polarweave/sim";
import { count, decibels, duration, interval, rate, significant } from "../numbers.js";
import { columns, plain } from "../text.js";
import { verdictLines } from "./verdict.js";

const placeCells = ({ esn0, ebn0, p }: Place): string[] =>
  p === undefined ? [decibels(esn0), decibels(ebn0)] : [String(p)];

const estimate = (value: number, bounds: readonly number[]): string[] => [
  value === 0 ? `< ${rate(bounds[1])}` : rate(value),
  interval(bounds),
];

function pointCells(point: Point, isClustered: boolean): string[] {
  const counts = [point.frames, ...(isClustered ? [point.failedPeriods] : []), point.frameErrors, point.bitErrors];
  const estimates = [...estimate(point.fer, point.ferInterval), ...estimate(point.ber, point.berInterval)];
  return [...placeCells(point), ...counts.map(count), ...estimates, duration(point.seconds)];
}

function curveLines({ label, rate, link, points, skipped = [] }: Curve): string[] {
  const title = `${label}  (rate ${significant(rate)}, ${link.channel})`;
  const axes = points[0]?.p === undefined ? ["Es/N0", "Eb/N0"] : ["p"];
  const isClustered = link.code === undefined;
  const heading = [
    [...axes.map(() => ""), "", ...(isClustered ? ["failed"] : []), "frame", "bit", "", "", "", "", ""],
    [
      ...axes,
      "frames",
      ...(isClustered ? ["periods"] : []),
      "errors",
      "errors",
      "FER",
      "95% interval",
      "BER",
      "95% interval",
      "time",
    ],
  ];
  const table =
    points.length > 0
      ? columns([...heading, ...points.map((point) => pointCells(point, isClustered))])
      : ["  Nothing has been counted."];
  const places = skipped.map((place) => placeCells(place)[0]).join(", ");
  return [
    title,
    ...table,
    ...(places ? [`  Skipped, since a worse channel gave no errors: ${axes[0]} = ${places}`] : []),
    "",
  ];
}

export function resultLines(results: Results): string[] {
  return [...results.curves.flatMap(curveLines), ...verdictLines(results)];
}

/** A table for each curve and then the verdict, as the command line prints them. */
export const resultsTable = (results: Results): string => `${resultLines(results).map(plain).join("\n")}\n`;
