import { couplingPlot, couplingTable } from "@polarweave/report/lite";
import { type CouplingOptions, coupling, RunError, type Sweep } from "@polarweave/sim";
import { launch, type RunFlags } from "../launch.js";
import { filesOf } from "../link-files.js";
import { checkOutputs, writePlot } from "../output/files.js";
import { printJson, printTable, say } from "../output/terminal.js";

interface CouplingFlags extends Sweep, RunFlags, Pick<CouplingOptions, "code" | "channel" | "maxFrames" | "seed"> {
  plot?: string;
  json?: boolean;
}

/** A longer message is sampled evenly for the plot, whose cells would be too small to see. */
const PLOTTED_BITS = 128;

export async function runCoupling(flags: CouplingFlags): Promise<void> {
  const { code, channel, plot } = flags;
  checkOutputs({ plot }, [...(flags.plugin ?? []), ...filesOf({ code, channel })]);
  const { outcome, isInterrupted } = await launch({ links: [{ code }] }, flags, (options) =>
    coupling({ ...flags, ...options, correlatedBits: plot ? PLOTTED_BITS : 0 }),
  );
  if (outcome instanceof RunError) throw outcome;
  if (flags.json) printJson({ ...outcome, correlations: undefined });
  else printTable(couplingTable(outcome));
  if (plot) await writePlot(plot, couplingPlot(outcome));
  if (isInterrupted) say("Interrupted. The figures are of the frames so far.");
}
