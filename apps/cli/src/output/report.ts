import { type PlotChoice, resultsTable, seriesOf } from "@polarweave/report/lite";
import type { Results } from "@polarweave/sim";
import { writeFigure } from "./figure.js";
import { attemptAll, writeOutput } from "./files.js";
import { printJson, printTable } from "./terminal.js";

export interface ReportFlags extends PlotChoice {
  json?: boolean;
  csv?: string;
  plot?: string;
}

/** Prints results, and writes the files that were asked for. One that fails does not hold the other back. */
export async function report(results: Results, flags: ReportFlags): Promise<void> {
  if (flags.json) printJson(results);
  else printTable(resultsTable(results, { histograms: flags.y === "histogram" }));
  await attemptAll(
    async () => flags.csv && writeOutput(flags.csv, (await import("@polarweave/report")).resultsCsv(results)),
    () => flags.plot && writeFigure(flags.plot, seriesOf(results), flags),
  );
}
