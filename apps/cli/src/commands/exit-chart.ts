import { exitChartPlot, exitChartTable, withDefaults } from "@polarweave/report/lite";
import { exitChart, type LinkSpec, RunError } from "@polarweave/sim";
import { launch, type RunFlags } from "../launch.js";
import { filesOf } from "../link-files.js";
import { checkFigure } from "../output/figure.js";
import { checkOutputs, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";

interface ExitChartFlags extends LinkSpec, RunFlags {
  seed?: number;
  plot?: string;
  title?: string;
  size?: [number, number];
  json?: boolean;
}

export async function runExitChart(flags: ExitChartFlags): Promise<void> {
  const [{ seed, plugin = [], plot, title, size }, link] = [flags, withDefaults(flags)];
  checkOutputs({ plot }, [...plugin, ...filesOf(link)]);
  checkFigure({ plot, size });
  const { outcome, isInterrupted } = await launch({ links: [link] }, flags, (options) =>
    exitChart({ ...options, link, seed }),
  );
  if (outcome instanceof RunError) throw outcome;
  if (flags.json) printJson(outcome);
  else printTable(exitChartTable(outcome));
  if (plot) await writePlot(plot, exitChartPlot(outcome, { title, size }), size);
  if (isInterrupted) say("Interrupted. The figures are of the frames so far.");
}
