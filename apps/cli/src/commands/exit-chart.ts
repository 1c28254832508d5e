import { exitChartLines, exitChartPlot, withDefaults } from "@polarweave/report/internal";
import { exitChart, type LinkSpec } from "@polarweave/sim";
import { filesOf } from "../link-files.js";
import { checkOutputs, writePlot } from "../output/files.js";
import { print, printJson, say } from "../output/terminal.js";
import { pluginModules } from "../plugin-modules.js";

interface ExitChartFlags extends LinkSpec {
  seed?: number;
  plugin?: string[];
  plot?: string;
  title?: string;
  json?: boolean;
}

export async function runExitChart({ seed, plugin = [], plot, title, json, ...given }: ExitChartFlags): Promise<void> {
  const link = withDefaults(given);
  checkOutputs({ plot }, [...plugin, ...filesOf(link)]);
  const chart = await exitChart({ plugins: await pluginModules(plugin), link, seed, onNotice: say });
  if (json) printJson(chart);
  else print(exitChartLines(chart));
  if (plot) await writePlot(plot, exitChartPlot(chart, { title }));
}
