import { dirname } from "node:path";
import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import type { Experiment } from "@polarweave/report";
import {
  chooseAxis,
  hasSweep,
  type LinkFlags,
  linksOf,
  MAX_EXPERIMENT_BYTES,
  presetNamed,
  toCompareOptions,
} from "@polarweave/report/internal";
import { compare, type LinkSpec, RunError, type Shard, type Sweep } from "@polarweave/sim";
import { readInput } from "@polarweave/sim/internal/node";
import { loadCluster, redisAddress } from "../cluster.js";
import { interruption } from "../interrupt.js";
import { anchored, filesOf } from "../link-files.js";
import { attemptAll, checkOutputs } from "../output/files.js";
import { progressDisplay } from "../output/progress.js";
import { type ReportFlags, report } from "../output/report.js";
import { say } from "../output/terminal.js";
import { locatePlugin, pluginModules } from "../plugin-modules.js";

/** The flags that replace an experiment's setting of the same name. */
const OVERRIDING = ["minErrors", "maxFrames", "maxTime", "targetBer", "seed"] as const;

interface CompareFlags extends LinkFlags, ReportFlags, Pick<Experiment, (typeof OVERRIDING)[number]> {
  preset?: string;
  plugin?: string[];
  threads?: number;
  shard?: Shard;
  redis?: string | true;
  out?: string;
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

export async function runCompare(file: string | undefined, flags: CompareFlags): Promise<void> {
  const { signal, arm } = interruption();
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
  const x = flags.plot
    ? chooseAxis(
        links.map((link) => axesOf(link, experiment)),
        flags.x,
      )
    : undefined;
  const ownPlugins = await Promise.all((experiment.plugins ?? []).map((name) => locatePlugin(name, directory)));
  const overrides = OVERRIDING.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]]));
  const options = toCompareOptions({ ...experiment, ...Object.fromEntries(overrides), links });
  const { maxSeconds } = options;
  const display = await progressDisplay(maxSeconds);

  const outcome = await compare({
    ...options,
    plugins: [...(await pluginModules(flags.plugin)), ...ownPlugins],
    shard: flags.shard,
    threads: flags.threads,
    backend: flags.redis === undefined ? undefined : (await loadCluster()).redisBackend(redisAddress(flags.redis)),
    out: flags.out,
    signal,
    onProgress(progress) {
      arm();
      display.update(progress);
    },
    onNotice: display.notice,
  }).catch((error) => {
    if (error instanceof RunError) return error;
    throw error;
  });
  display.clear();

  const results = outcome instanceof RunError ? outcome.results : outcome;
  const hasCounts = results.curves.some(({ points }) => points.length > 0);
  const shown = { ...flags, x, title: flags.title ?? experiment.title, plot: hasCounts ? flags.plot : undefined };
  await attemptAll(
    () => outcome instanceof RunError && Promise.reject(outcome),
    () => (hasCounts || !(outcome instanceof RunError)) && report(results, shown),
  );
  if (!hasCounts && flags.plot) say(`${flags.plot} was not written, since nothing has been counted.`);
  if (signal.aborted)
    say(
      `Interrupted. ${flags.out ? "Run the same command again to continue." : "With --out FILE, a run can be continued."}`,
    );
  else if (!hasCounts && flags.shard && maxSeconds === undefined)
    say("This shard has no batches: there are more shards than --max-frames fills.");
}
