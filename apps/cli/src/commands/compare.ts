import { InputError } from "@polarweave/core";
import type { Experiment } from "@polarweave/report";
import { type ChannelAxis, chooseAxis, type PlotChoice, toCompareOptions } from "@polarweave/report/lite";
import { compare, type LinkSpec, RunError, type Shard, valueAtPath } from "@polarweave/sim";
import { hasSweep } from "@polarweave/sim/fields";
import { type ExperimentFlags, experimentOf } from "../experiment.js";
import { launch, sayInterrupted } from "../launch.js";
import { checkFigure } from "../output/figure.js";
import { attemptAll } from "../output/files.js";
import { report } from "../output/report.js";
import { say } from "../output/terminal.js";
import { rerunOf } from "../rerun/rerun.js";

/** The plot's axis, checked before any work. Without a sweep it depends on the channel, and the plot finds it out. */
function axisOf(experiment: Experiment, asked?: ChannelAxis): PlotChoice["x"] {
  const sweeps = experiment.links.map((link) => (hasSweep(link) ? link : experiment));
  if (!sweeps.every(hasSweep)) return asked;
  return chooseAxis(
    sweeps.map(({ ebn0, p }) => (p !== undefined ? ["p"] : ebn0 === undefined ? ["esn0", "ebn0"] : ["ebn0", "esn0"])),
    asked,
  );
}

/** A setting has a default, but an option that no link is given has no value to draw. */
function checkPath({ links, channel }: Experiment, path: string): string {
  const has = (link: LinkSpec): boolean =>
    path.includes(".") ? valueAtPath({ channel, ...link }, path) !== undefined : link.code === undefined;
  if (!links.some(has))
    throw new InputError(`--x ${path}: no link is given a value for it. Add --vary ${path}=VALUES.`);
  return path;
}

export async function runCompare(file: string | undefined, flags: ExperimentFlags & { shard?: Shard }): Promise<void> {
  const rerun = await rerunOf(file, flags);
  const experiment = rerun?.experiment ?? (await experimentOf(file, flags));
  const path = checkFigure(flags);
  const x = flags.plot && (path ? checkPath(experiment, path) : axisOf(experiment, flags.x as ChannelAxis | undefined));
  const { outcome, isInterrupted } = await launch(experiment, flags, (options) =>
    (rerun?.compare ?? compare)({
      ...toCompareOptions(experiment),
      ...options,
      shard: flags.shard,
      floors: flags.bound?.includes("floor"),
    }),
  );

  const results = outcome instanceof RunError ? outcome.results : outcome;
  const hasCounts = results.curves.some(({ points, predictions }) => points.length > 0 || predictions);
  const shown = { ...flags, x, title: experiment.title, plot: hasCounts ? flags.plot : undefined };
  await attemptAll(
    () => outcome instanceof RunError && Promise.reject(outcome),
    () => (hasCounts || !(outcome instanceof RunError)) && report(results, shown),
  );
  if (!hasCounts && flags.plot) say(`${flags.plot} was not written, since nothing has been counted.`);
  if (isInterrupted) sayInterrupted(flags);
  else if (!hasCounts && flags.shard && experiment.maxTime === undefined)
    say("This shard has no batches: there are more shards than --max-frames fills.");
}
