import type { Curve, Place, Point, Prediction, Results } from "@polarweave/sim";
import { count, decibels, duration, interval, rate, significant } from "../numbers.js";
import { columns, textOf } from "../text.js";
import { isOnProbability, verdictLines } from "./verdict.js";

const placeCells = ({ esn0, ebn0, p }: Place): string[] =>
  p === undefined ? [decibels(esn0), decibels(ebn0)] : [String(p)];

const estimate = (value: number, bounds: readonly number[]): string[] => [
  value === 0 ? `< ${rate(bounds[1])}` : rate(value),
  interval(bounds),
];

function pointCells(point: Point, isClustered: boolean): string[] {
  const counts = [point.frames, ...(isClustered ? [point.failedPeriods] : []), point.frameErrors, point.bitErrors];
  const estimates = [...estimate(point.fer, point.ferInterval), ...estimate(point.ber, point.berInterval)];
  return [
    ...placeCells(point),
    ...counts.map(count),
    ...estimates,
    duration(point.seconds),
    point.meanRounds?.toFixed(1) ?? "",
  ];
}

function predictionLines(predictions: readonly Prediction[], axes: string[]): string[] {
  if (predictions.length === 0) return [];
  const rows = predictions.map((prediction) => [
    ...placeCells(prediction),
    ...[prediction.blocks, prediction.failedBlocks, prediction.replays].map(count),
    ...estimate(prediction.fer, prediction.ferInterval),
    ...estimate(prediction.ber, prediction.berInterval),
  ]);
  const heading = [...axes, "blocks", "failed", "replays", "FER", "95% interval", "BER", "95% interval"];
  const outdated = predictions.filter(({ method }) => method === undefined).length;
  const advice = `  ${outdated} of these came from a method that has been corrected. A run with --predict makes them again.`;
  return ["  Predicted, not counted:", ...columns([heading, ...rows]), ...(outdated > 0 ? [advice] : [])];
}

function curveLines(curve: Curve): string[] {
  const { label, rate, link, points, skipped = [], predictions = [] } = curve;
  const title = `${label}  (rate ${significant(rate)}, ${link.channel})`;
  const axes = isOnProbability(curve) ? ["p"] : ["Es/N0", "Eb/N0"];
  const isClustered = link.code === undefined;
  const hasRounds = points.some(({ meanRounds }) => meanRounds !== undefined);
  const heading = [
    [
      ...axes.map(() => ""),
      "",
      ...(isClustered ? ["failed"] : []),
      "frame",
      "bit",
      "",
      "",
      "",
      "",
      "",
      hasRounds ? "mean" : "",
    ],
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
      hasRounds ? "rounds" : "",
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
    ...predictionLines(predictions, axes),
    "",
  ];
}

/** A table for each curve and then the verdict, as the command line prints them. */
export const resultsTable = (results: Results): string =>
  textOf([...results.curves.flatMap(curveLines), ...verdictLines(results)]);
