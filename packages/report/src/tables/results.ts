import type { Curve, Place, Point, Prediction, Results } from "@polarweave/sim";
import { count, decibels, duration, interval, rate, roughInterval, significant } from "../numbers.js";
import { textOf } from "../text.js";
import { isOnProbability, rawBerCell, verdictLines } from "./verdict.js";
import { type Column, columnOf, divided, fits, ifAny, linesOf, wrapped } from "./width.js";

type Row = Point | Prediction;

const MEASURES = ["fer", "ber"] as const;

const placeCell = ({ esn0, p }: Place): string => (p === undefined ? decibels(esn0) : significant(p, 6));

function placeColumns(rows: readonly Row[], curve: Curve): Column[] {
  const place = isOnProbability(curve)
    ? [columnOf("p", rows, placeCell)]
    : [columnOf("Es/N0", rows, placeCell), columnOf("Eb/N0", rows, ({ ebn0 }) => decibels(ebn0))];
  return [...place, ...ifAny("raw BER", rows, ({ rawBer }) => rawBerCell(curve, rawBer))];
}

const rateColumn = (rows: readonly Row[], measure: "fer" | "ber"): Column =>
  columnOf(measure.toUpperCase(), rows, (row) => {
    const [, most] = row[`${measure}Interval`];
    return row[measure] === 0 && most > 0 ? `< ${rate(most)}` : rate(row[measure]);
  });

const estimateColumns = (rows: readonly Row[], format: typeof interval): Column[] =>
  MEASURES.flatMap((measure) => [
    rateColumn(rows, measure),
    columnOf("95% interval", rows, (row) => format(row[`${measure}Interval`])),
  ]);

/** A table that is too wide loses a digit of its intervals, and then the `spare` columns one by one. */
function narrowed(tableWith: (format: typeof interval) => Column[], spare: readonly Column[]): string[] {
  let table = tableWith(interval);
  if (!fits(table)) table = tableWith(roughInterval);
  for (const column of spare) if (!fits(table)) table = table.filter((other) => other !== column);
  return linesOf(table);
}

function pointLines(curve: Curve): string[] {
  const { points, link } = curve;
  if (points.length === 0) return ["  Nothing has been counted."];
  const lowered = (table: Column[]): Column[] => table.map((column) => ["", ...column]);
  const frames = columnOf(["", "frames"], points, ({ frames }) => count(frames));
  const periods = ifAny(["failed", "periods"], points, ({ failedPeriods }) =>
    link.code || (link.join && !link.channelInterleaver) ? "" : count(failedPeriods),
  );
  const frameErrors = columnOf(["frame", "errors"], points, ({ frameErrors }) => count(frameErrors));
  const bitErrors = columnOf(["bit", "errors"], points, ({ bitErrors }) => count(bitErrors));
  const time = columnOf(["", "time"], points, ({ seconds }) => duration(seconds));
  const rounds = ifAny(["mean", "rounds"], points, ({ meanRounds }) => meanRounds?.toFixed(1) ?? "");
  // With a turbo receiver the iterations are the rounds.
  const iterations = ifAny(
    ["mean", "iter."],
    rounds.length > 0 ? [] : points,
    ({ meanIterations }) => meanIterations?.toFixed(2) ?? "",
  );
  return narrowed(
    (format) => [
      ...lowered(placeColumns(points, curve)),
      ...[frames, ...periods, frameErrors, bitErrors],
      ...lowered(estimateColumns(points, format)),
      ...[time, ...rounds, ...iterations],
    ],
    [time, bitErrors, ...periods, frames],
  );
}

function effortColumns(rows: readonly Prediction[]): Column[] {
  if (rows.every(({ decodes }) => decodes !== undefined))
    return [
      columnOf("decodes", rows, ({ decodes = 0 }) => count(decodes)),
      columnOf("ladder", rows, ({ ladder = "" }) => ladder),
    ];
  // Bounds are computed with no sample, and yet are not exact.
  if (rows.every(({ blocks }) => blocks === 0)) return [];
  return [
    columnOf("blocks", rows, ({ blocks }) => count(blocks)),
    columnOf("failed", rows, ({ failedBlocks }) => count(failedBlocks)),
    ...ifAny("replays", rows, ({ replays }) => (replays > 0 ? count(replays) : "")),
  ];
}

const DOUBTS = {
  laddersDisagree: "the ladders disagree, as they do where a floor sets in, and the higher is given",
  hasCollapsed: "the particles fell to a few ancestors, so the interval is widened",
} as const;

const doubtLines = (rows: readonly Prediction[]): string[] =>
  (Object.keys(DOUBTS) as (keyof typeof DOUBTS)[]).flatMap((doubt) => {
    const places = rows.filter((row) => row[doubt]).map(({ ebn0 }) => decibels(ebn0));
    return places.length > 0 ? wrapped(`At Eb/N0 = ${places.join(", ")} dB ${DOUBTS[doubt]}.`) : [];
  });

function sampledLines(rows: readonly Prediction[], curve: Curve): string[] {
  if (rows.length === 0) return [];
  const sample = effortColumns(rows);
  const outdated = rows.filter(({ method }) => method === undefined).length;
  const advice = `  ${outdated} of these came from a method that has been corrected. A run with --predict makes them again.`;
  return [
    `  Predicted, not counted${rows.some(({ method }) => method === "splitting") ? ", by splitting" : ""}:`,
    ...narrowed(
      (format) => [...placeColumns(rows, curve), ...sample, ...estimateColumns(rows, format)],
      sample.toReversed(),
    ),
    ...doubtLines(rows),
    ...(outdated > 0 ? [advice] : []),
  ];
}

function exactLines(rows: readonly Prediction[], curve: Curve): string[] {
  if (rows.length === 0) return [];
  const rates = MEASURES.map((measure) => rateColumn(rows, measure));
  return ["  Predicted, not counted, and exact:", ...linesOf([...placeColumns(rows, curve), ...rates])];
}

/** A column for each place, and a row for each number of wrong symbols. */
function histogramLines(curve: Curve): string[] {
  const { points, predictions = [] } = curve;
  const places = [...points, ...predictions].flatMap((row, i) => {
    const kind = i < points.length ? "counted" : "exact" in row ? "exact" : "predicted";
    return row.histogram ? [[columnOf([placeCell(row), kind], row.histogram, rate)]] : [];
  });
  if (places.length === 0) return [];
  const bins = Array.from({ length: places[0][0].length - 2 }, (_, wrong) => wrong);
  const wrongs = columnOf([isOnProbability(curve) ? "p" : "Es/N0", "wrong symbols"], bins, (wrong) =>
    wrong === bins.length - 1 ? `${wrong} or more` : String(wrong),
  );
  return [
    "  Shares of the words that reach the decoder:",
    ...divided([wrongs], places).flatMap((table) => linesOf(table)),
  ];
}

function curveLines(curve: Curve, hasHistograms: boolean): string[] {
  const { label, rate, link, skipped = [], predictions = [] } = curve;
  const places = `${isOnProbability(curve) ? "p" : "Es/N0"} = ${skipped.map(placeCell).join(", ")}`;
  return [
    ...wrapped(`${label}  (rate ${significant(rate)}, ${link.channel})`, ""),
    ...pointLines(curve),
    ...(skipped.length > 0 ? wrapped(`Skipped, since a worse channel gave no errors: ${places}`) : []),
    ...sampledLines(
      predictions.filter(({ exact }) => !exact),
      curve,
    ),
    ...exactLines(
      predictions.filter(({ exact }) => exact),
      curve,
    ),
    ...(hasHistograms ? histogramLines(curve) : []),
    "",
  ];
}

/** A table for each curve and then the verdict, as the command line prints them. `histograms` adds those of wrong symbols. */
export const resultsTable = (results: Results, { histograms = false }: { histograms?: boolean } = {}): string =>
  textOf([...results.curves.flatMap((curve) => curveLines(curve, histograms)), ...verdictLines(results)]);
