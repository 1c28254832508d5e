import { basename } from "node:path";
import { decodeText, within } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import { type PlotChoice, type Series, seriesIn } from "@polarweave/report/lite";
import { MAX_RESULTS_BYTES } from "@polarweave/sim";
import { checkFigure, writeFigure } from "../output/figure.js";
import { checkOutputs } from "../output/files.js";
import { say } from "../output/terminal.js";

function readSeries(path: string): Series[] {
  const content = readInput(path, MAX_RESULTS_BYTES);
  const warn = (message: string): void => say(`${path}: ${message}`);
  return within(path, () => seriesIn(decodeText(content, MAX_RESULTS_BYTES, warn), basename(path), warn));
}

export async function runPlot(paths: string[], flags: PlotChoice & { plot: string }): Promise<void> {
  checkOutputs({ plot: flags.plot }, paths, true);
  checkFigure(flags);
  const all = paths.flatMap((path) => readSeries(path).map((series) => ({ ...series, file: basename(path) })));
  const isShared = ({ label, file }: (typeof all)[number]): boolean =>
    all.some((other) => other.label === label && other.file !== file);
  const named = all.map((series) =>
    isShared(series) ? { ...series, label: `${series.label} (${series.file})` } : series,
  );
  await writeFigure(flags.plot, named, flags);
}
