import { realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { pathFrom } from "@polarweave/core/internal/node";
import { type PlotChoice, resultsTable, seriesOf } from "@polarweave/report/lite";
import { movePaths, type Results } from "@polarweave/sim";
import { writeFigure } from "./figure.js";
import { attemptAll, writeOutput } from "./files.js";
import { printJson, printTable } from "./terminal.js";

export interface ReportFlags extends PlotChoice {
  json?: boolean;
  csv?: string;
  plot?: string;
}

/** That of the file to which stdout is redirected, where the system tells, and else the working directory. */
function folderOfStdout(): string {
  try {
    const path = realpathSync("/proc/self/fd/1");
    return statSync(path).isFile() ? dirname(path) : process.cwd();
  } catch {
    return process.cwd();
  }
}

/** Prints results, and writes the files that were asked for. One that fails does not hold the other back. */
export async function report(results: Results, flags: ReportFlags): Promise<void> {
  if (flags.json) printJson(movePaths(results, (path) => pathFrom(folderOfStdout(), path)));
  else printTable(resultsTable(results, { histograms: flags.y === "histogram" }));
  await attemptAll(
    async () => flags.csv && writeOutput(flags.csv, (await import("@polarweave/report")).resultsCsv(results)),
    () => flags.plot && writeFigure(flags.plot, seriesOf(results), flags),
  );
}
