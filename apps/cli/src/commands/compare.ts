import { dirname } from "node:path";
import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import type { Experiment } from "@polarweave/report";
import {
  chooseAxis,
  type LinkFlags,
  linksOf,
  MAX_EXPERIMENT_BYTES,
  presetNamed,
  toCompareOptions,
} from "@polarweave/report/internal";
import { compare, type LinkSpec, RunError, type Shard, type Sweep } from "@polarweave/sim";
import { hasSweep } from "@polarweave/sim/internal";
import { readInput } from "@polarweave/sim/internal/node";
import { launch, type RunFlags, sayInterrupted } from "../launch.js";
import { anchored, filesOf } from "../link-files.js";
import { attemptAll, checkOutputs } from "../output/files.js";
import { type ReportFlags, report } from "../output/report.js";
import { say } from "../output/terminal.js";
import { locatePlugin } from "../plugin-modules.js";

/** The flags that replace an experiment's setting of the same name. */
const OVERRIDING = [
  "minErrors",
  "maxFrames",
  "maxBlocks",
  "maxTime",
  "targetBer",
  "targetFer",
  "precision",
  "predict",
  "seed",
] as const;

interface CompareFlags extends LinkFlags, ReportFlags, RunFlags, Pick<Experiment, (typeof OVERRIDING)[number]> {
  preset?: string;
  shard?: Shard;
}

async function chooseExperiment(file: string | undefined, preset: string | undefined): Promise<Partial<Experiment>> {
  if (file === undefined) return preset === undefined ? {} : presetNamed(preset);
  if (preset !== undefined) throw new InputError("Give an experiment file or --preset, not both.");
  if (/^rediss?:/.test(file)) throw new InputError("A Redis URL goes after --redis.");
  const [content, { parseExperiment }] = [readInput(file, MAX_EXPERIMENT_BYTES), await import("@polarweave/report")];
  return within(file, () => parseExperiment(content, (message) => say(`${file}: ${message}`)));
}

/** The axes that a link's points will have, with the swept one first. */
function axesOf(link: LinkSpec, shared: Sweep): ("esn0" | "ebn0" | "p")[] {
  const { ebn0, p } = hasSweep(link) ? link : shared;
  if (p !== undefined) return ["p"];
  return ebn0 === undefined ? ["esn0", "ebn0"] : ["ebn0", "esn0"];
}

function overridden(experiment: Partial<Experiment>, flags: CompareFlags): Partial<Experiment> {
  const overrides = OVERRIDING.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]]));
  return {
    ...experiment,
    ...((flags.targetBer ?? flags.targetFer) !== undefined && { targetBer: undefined, targetFer: undefined }),
    // A preset adds points to its own sweeps, and not to the user's.
    ...(flags.preset !== undefined && hasSweep(flags) && { precision: undefined }),
    ...Object.fromEntries(overrides),
  };
}

export async function runCompare(file: string | undefined, flags: CompareFlags): Promise<void> {
  const experiment = await chooseExperiment(file, flags.preset);
  const directory = file === undefined ? undefined : dirname(file);
  const links = linksOf(
    experiment.links?.map((link) => ({ ...link, directory })),
    flags,
    directory === undefined ? undefined : anchored,
  );
  checkOutputs({ out: flags.out, csv: flags.csv, plot: flags.plot }, [
    file,
    ...(flags.plugin ?? []),
    ...links.flatMap(filesOf),
  ]);
  // The axes of a link with no sweep depend on its channel, and the plot finds them out.
  const isSwept = links.every((link) => hasSweep(link) || hasSweep(experiment));
  const x =
    flags.plot && isSwept
      ? chooseAxis(
          links.map((link) => axesOf(link, experiment)),
          flags.x,
        )
      : flags.x;
  const ownPlugins = await Promise.all((experiment.plugins ?? []).map((name) => locatePlugin(name, directory)));
  const options = toCompareOptions({ ...overridden(experiment, flags), links });
  const { outcome, isInterrupted } = await launch(flags, options.maxSeconds, (run) =>
    compare({ ...options, ...run, plugins: [...run.plugins, ...ownPlugins], shard: flags.shard }),
  );

  const results = outcome instanceof RunError ? outcome.results : outcome;
  const hasCounts = results.curves.some(({ points, predictions }) => points.length > 0 || predictions);
  const shown = { ...flags, x, title: flags.title ?? experiment.title, plot: hasCounts ? flags.plot : undefined };
  await attemptAll(
    () => outcome instanceof RunError && Promise.reject(outcome),
    () => (hasCounts || !(outcome instanceof RunError)) && report(results, shown),
  );
  if (!hasCounts && flags.plot) say(`${flags.plot} was not written, since nothing has been counted.`);
  if (isInterrupted) sayInterrupted(flags);
  else if (!hasCounts && flags.shard && options.maxSeconds === undefined)
    say("This shard has no batches: there are more shards than --max-frames fills.");
}
