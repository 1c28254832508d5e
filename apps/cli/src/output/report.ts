import type { Results } from "@polarweave/sim";
import type { PlotChoice } from "../plots/series.js";
import { attemptAll, writeOutput } from "./files.js";
import { resultLines } from "./table.js";
import { print, printJson } from "./terminal.js";

export interface ReportFlags extends PlotChoice {
  json?: boolean;
  csv?: string;
  plot?: string;
}

/** Prints results, and writes the files that were asked for. One that fails does not hold the other back. */
export async function report(results: Results, flags: ReportFlags): Promise<void> {
  if (flags.json) printJson(results);
  else print(resultLines(results));
  const writeCsv = async (path: string): Promise<void> =>
    writeOutput(path, (await import("./csv.js")).resultsCsv(results));
  const writePlot = async (path: string): Promise<void> => {
    const [{ plotCurves }, { seriesOf }] = await Promise.all([
      import("../plots/curves.js"),
      import("../plots/series.js"),
    ]);
    await plotCurves(results.curves.map(seriesOf), flags, path);
  };
  await attemptAll(
    () => flags.csv && writeCsv(flags.csv),
    () => flags.plot && writePlot(flags.plot),
  );
}
