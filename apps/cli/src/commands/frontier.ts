import { conclusionOf, frontierPlot, frontierTable, toFrontierOptions } from "@polarweave/report/lite";
import { frontier, RunError } from "@polarweave/sim";
import { type ExperimentFlags, experimentOf } from "../experiment.js";
import { launch, sayInterrupted } from "../launch.js";
import { checkFigure } from "../output/figure.js";
import { attemptAll, writeOutput, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";
import { frontierIn } from "../rerun/rerun.js";

export async function runFrontier(file: string | undefined, flags: ExperimentFlags): Promise<void> {
  const experiment = (await frontierIn(file, flags)) ?? (await experimentOf(file, flags, true));
  checkFigure(flags);
  const { outcome, isInterrupted } = await launch(experiment, flags, (options) =>
    frontier({ ...toFrontierOptions(experiment), ...options }),
  );
  if (outcome instanceof RunError) throw outcome;

  const { csv, plot } = flags;
  const { results: _, ...found } = outcome;
  if (flags.json) printJson({ ...found, conclusion: conclusionOf(outcome) });
  else printTable(frontierTable(outcome));
  const isEmpty = outcome.candidates.length === 0;
  await attemptAll(
    async () => csv && writeOutput(csv, (await import("@polarweave/report")).frontierCsv(outcome)),
    () =>
      plot &&
      !isEmpty &&
      writePlot(plot, frontierPlot(outcome, { title: experiment.title, size: flags.size }), flags.size),
  );
  if (plot && isEmpty) say(`${plot} was not written, since no link has been placed.`);
  if (isInterrupted) sayInterrupted(flags);
}
