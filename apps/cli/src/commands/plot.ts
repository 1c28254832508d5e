import { basename } from "node:path";
import { decodeText, within } from "@polarweave/core/internal";
import { MAX_RESULTS_BYTES, parseResults, readInput } from "@polarweave/sim/internal";
import { checkOutputs } from "../output/files.js";
import { say } from "../output/terminal.js";
import { plotCurves } from "../plots/curves.js";
import { type PlotChoice, type Series, seriesOf, seriesOfTrace } from "../plots/series.js";
import { parseTrace } from "../trace.js";

function readSeries(path: string): Series[] {
  const content = readInput(path, MAX_RESULTS_BYTES);
  const warn = (message: string): void => say(`${path}: ${message}`);
  return within(path, () => {
    const text = decodeText(content, MAX_RESULTS_BYTES, warn);
    if (text.trimStart().startsWith("{")) return parseResults(text).curves.map(seriesOf);
    const runs = parseTrace(text, warn);
    return runs.map(({ title, points }, i) => {
      const isShared = runs.some((other, j) => j !== i && other.title === title);
      return seriesOfTrace(`AFF3CT: ${title ?? basename(path)}${isShared ? `, run ${i + 1}` : ""}`, points);
    });
  });
}

export async function runPlot(paths: string[], flags: PlotChoice & { plot: string }): Promise<void> {
  checkOutputs({ plot: flags.plot }, paths);
  const all = paths.flatMap((path) => readSeries(path).map((series) => ({ ...series, file: basename(path) })));
  const isShared = ({ label, file }: (typeof all)[number]): boolean =>
    all.some((other) => other.label === label && other.file !== file);
  await plotCurves(
    all.map((series) => (isShared(series) ? { ...series, label: `${series.label} (${series.file})` } : series)),
    flags,
    flags.plot,
  );
}
