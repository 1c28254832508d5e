import { InputError } from "@polarweave/core";
import { distancePlot, distanceTable, withDefaults } from "@polarweave/report/lite";
import { type DistanceOptions, distance, type LinkSpec, RunError } from "@polarweave/sim";
import { launch, type RunFlags } from "../launch.js";
import { filesOf } from "../link-files.js";
import { checkOutputs, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";

interface DistanceFlags extends LinkSpec, RunFlags, Pick<DistanceOptions, "maxWeight" | "tries" | "seed"> {
  maxTime?: number;
  plot?: string;
  title?: string;
  json?: boolean;
}

export async function runDistance(flags: DistanceFlags): Promise<void> {
  if (!(flags.code ?? flags.outer ?? flags.inner ?? flags.interleaver))
    throw new InputError("distance needs --code SPEC, or a link: --outer, --interleaver and --inner.");
  const [{ maxWeight, tries, seed, maxTime, plugin = [], plot, title }, link] = [flags, withDefaults(flags)];
  checkOutputs({ plot }, [...plugin, ...filesOf(link)]);
  const { outcome, isInterrupted } = await launch(
    { links: [link], maxTime },
    flags,
    (options) => distance({ ...options, link, maxWeight, tries, seed, maxSeconds: maxTime }),
    ({ activity = "" }) => activity,
  );
  if (outcome instanceof RunError) throw outcome;
  if (flags.json) printJson(outcome);
  else printTable(distanceTable(outcome));
  if (plot && outcome.distance === null) say(`${plot} was not written, since no word was found.`);
  else if (plot) await writePlot(plot, distancePlot(outcome, { title }));
  if (!outcome.isFinished)
    say(`${isInterrupted ? "Interrupted" : "The time ran out"}. The figures are of the search so far.`);
}
